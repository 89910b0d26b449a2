package org.deskmates.survey.charts.seating;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.deskmates.model.Approach;
import org.deskmates.model.Change;
import org.deskmates.model.Effort;
import org.deskmates.model.Goal;
import org.deskmates.model.Layout;
import org.deskmates.model.Method;
import org.deskmates.model.Pairing;
import org.deskmates.model.PlanRequest;
import org.deskmates.model.Publication;
import org.deskmates.model.Room;
import org.deskmates.model.Rule;
import org.deskmates.survey.charts.ChartPath;
import org.deskmates.survey.charts.ChartRepository;
import org.deskmates.survey.charts.ChartVersion;
import org.deskmates.survey.charts.Charts;
import org.deskmates.survey.charts.ClassChart;
import org.deskmates.survey.charts.Refusal;
import org.deskmates.survey.charts.settings.FlatRule;
import org.deskmates.survey.charts.settings.Obstacles;
import org.deskmates.survey.charts.steps.Arrangement;
import org.deskmates.survey.charts.steps.Edit;
import org.deskmates.survey.charts.steps.History;
import org.deskmates.survey.charts.steps.Step;
import org.deskmates.survey.plans.Plans;
import org.deskmates.survey.plans.lessons.Holdings;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.surveys.SurveyEnded;
import org.deskmates.survey.surveys.answers.ExpiredAnswers;

/** Sends a stored class through the pipeline, and makes the plan one of its charts. */
@Singleton
public class ClassSeating {
    /** A week each for a year. They all travel in one record on {@code seating.lessons}. */
    private static final int MOST_AHEAD = 60;

    private final Charts charts;
    private final Goals goals;
    private final History history;
    private final Plans plans;
    private final ExpiredAnswers expired;
    private final ChartRepository repository;
    private final Holdings holdings;

    ClassSeating(
            Charts charts,
            Goals goals,
            History history,
            Plans plans,
            ExpiredAnswers expired,
            ChartRepository repository,
            Holdings holdings) {
        this.charts = charts;
        this.goals = goals;
        this.history = history;
        this.plans = plans;
        this.expired = expired;
        this.repository = repository;
        this.holdings = holdings;
    }

    /**
     * Seats a chart for a new term by its settings, room and locks, and returns the plan's id, or none for a chart that
     * is kept. It joins the caller's transaction, and before it writes anything refuses a chart that cannot be made or
     * whose answers have expired.
     */
    public Optional<String> startTerm(Caller caller, ChartPath path, boolean publish, boolean keepEdited) {
        return charts.locked(path, chart -> {
            if (keepEdited && chart.isMadeBy(Step.Made.HAND)) {
                return Optional.empty();
            }
            if (expired.outweighTheRest(chart.stored(), chart.choices())) {
                throw Refusal.SURVEY_EXPIRED.exception();
            }
            return Optional.of(seat(
                    caller,
                    chart,
                    Reseating.REST,
                    publish ? asBefore(chart) : Publication.DRAFT,
                    Step.Made.TERM_START));
        });
    }

    /** A timetabling system's references outlast a chart; its dates do not. */
    private Publication asBefore(ClassChart chart) {
        return history.latestIn(chart.path(), chart.room())
                .map(latest -> new Publication(
                        false, null, null, latest.plan().request().publication().references()))
                .orElse(Publication.DEFAULT);
    }

    /** A closed survey gives a new draft to the main chart, and a first one to each chart that has none. */
    void draftAfter(@Observes SurveyEnded survey) {
        draftIfPossible(survey.caller(), charts.get(ChartPath.main(survey.path())))
                .ifPresent(survey.started());
        for (ChartRepository.Row row : repository.of(survey.path())) {
            ChartPath path = ChartPath.of(survey.path(), row.id());
            if (!path.isMain() && charts.progress(path).isEmpty()) {
                draftIfPossible(survey.caller(), charts.get(path));
            }
        }
    }

    /** For a locked class. Where the chart cannot be made, its page explains. */
    public Optional<String> draftIfPossible(Caller caller, ClassChart chart) {
        return Obstacles.first(chart).isEmpty()
                ? Optional.of(seat(caller, chart, Reseating.REST, Publication.DRAFT, Step.Made.SEARCH))
                : Optional.empty();
    }

    /** An update leaves most of a teacher's moves in place, so the chart stays theirs. */
    public void draft(Caller caller, ChartVersion seen, Reseating how) {
        charts.change(
                seen,
                chart -> seat(
                        caller,
                        chart,
                        how,
                        Publication.DRAFT,
                        how == Reseating.UPDATE && chart.isMadeBy(Step.Made.HAND) ? Step.Made.HAND : Step.Made.SEARCH));
    }

    private String seat(Caller caller, ClassChart chart, Reseating how, Publication publication, Step.Made made) {
        Obstacles.refuse(chart);
        Goal goal = goals.of(chart, how);
        Optional<Arrangement> locked = chart.shown()
                .map(ClassChart.Shown::arrangement)
                .filter(seats -> !seats.locked().isEmpty());
        Optional<Arrangement> staying = goal.change() == Change.FEWEST_MOVES ? goals.seatsToKeep(chart, how) : locked;
        // A version is never given out twice, which makes it a fresh seed.
        long seed = how == Reseating.ANOTHER ? chart.version() + 1 : seed(chart);
        return search(caller, chart, new Search(roomFor(chart, staying), locked, goal, seed, made), publication);
    }

    /** Makes seats that another class had this chart's draft, as far as its room and pupils allow. */
    public void adopt(Caller caller, ClassChart chart, Arrangement seats) {
        Goal goal = Goals.heeding(chart, Change.FEWEST_MOVES, List.of(seats.layout()));
        search(
                caller,
                chart,
                new Search(roomFor(chart, Optional.of(seats)), Optional.of(seats), goal, 0, Step.Made.SEARCH),
                Publication.DRAFT);
    }

    /** A preset for one more pupil may have another shape, so where pupils are to stay, their room grows instead. */
    private static Room roomFor(ClassChart chart, Optional<Arrangement> staying) {
        return staying.map(seats -> chart.furniture()
                        .keeping(seats.room(), chart.stored().pupils().size()))
                .orElse(chart.room());
    }

    private record Search(Room room, Optional<Arrangement> locked, Goal goal, long seed, Step.Made made) {
        List<Edit> locks(boolean there) {
            return locked.map(seats -> seats.locks(room, there)).orElse(List.of());
        }
    }

    private String search(Caller caller, ClassChart chart, Search search, Publication publication) {
        Approach approach = new Approach(Method.BEST, chart.settings().pairing(), Effort.NORMAL, search.seed());
        String plan = submit(
                caller, chart, request(chart, search.room(), search.locks(true), search.goal(), approach, publication));
        charts.await(chart, new Step(plan, search.room(), search.made(), search.locks(true), search.locks(false)));
        return plan;
    }

    /** Publishes the seats as they are: a rule for each pupil leaves the pipeline nothing to choose. */
    public void publish(Caller caller, ChartVersion seen, Publication publication) {
        charts.change(seen, chart -> {
            ClassChart.Shown shown = chart.editable();
            Arrangement seats = shown.arrangement();
            if (chart.stored().pupils().isEmpty()) {
                throw Refusal.NO_PUPILS.exception();
            }
            if (!chart.unseated(seats).isEmpty()) {
                throw Refusal.PUPILS_UNSEATED.exception();
            }
            List<Integer> broken = chart.judge(seats).brokenRules();
            if (!broken.isEmpty()) {
                throw Refusal.RULES_BROKEN.naming(broken);
            }
            refuseTooManyAhead(chart.path(), publication);
            List<Edit> everyone = seats.editsTo(new Layout(List.of()));
            Approach approach = new Approach(Method.BEST, Pairing.WEIGHTED, Effort.QUICK, seed(chart));
            String plan = submit(
                    caller,
                    chart,
                    request(
                            chart,
                            seats.room(),
                            everyone,
                            Goal.of(chart.settings().aim()),
                            approach,
                            publication));
            charts.addStep(
                    chart,
                    new Step(
                            plan,
                            seats.room(),
                            chart.isMadeBy(Step.Made.HAND) ? Step.Made.HAND : Step.Made.SEARCH,
                            seats.locks(seats.room(), true),
                            List.of()));
        });
    }

    /** One without dates replaces them all, and is always possible. */
    private void refuseTooManyAhead(ChartPath path, Publication publication) {
        boolean dated = publication.validFrom() != null || publication.validUntil() != null;
        if (dated
                && holdings.from(path.school(), path.classId(), LocalDate.now(ZoneId.systemDefault()))
                                .getOrDefault(path.chart(), List.of())
                                .size()
                        >= MOST_AHEAD) {
            throw Refusal.TOO_MANY_AHEAD.exception();
        }
    }

    private static long seed(ClassChart chart) {
        return chart.shown()
                .map(shown -> shown.basis().plan().request().approach().seed())
                .orElse(0L);
    }

    private static PlanRequest request(
            ClassChart chart, Room room, List<Edit> fixed, Goal goal, Approach approach, Publication publication) {
        List<Rule> rules = new ArrayList<>();
        chart.rules().forEach(rule -> FlatRule.of(rule).within(room).rule().ifPresent(rules::add));
        fixed.forEach(edit -> rules.add(new Rule.InSeat(
                List.of(edit.pupil()), edit.seat().row(), edit.seat().column())));
        StoredClass stored = chart.stored();
        return new PlanRequest(
                stored.school(),
                stored.id(),
                room,
                stored.unnamed(),
                chart.choices(),
                rules,
                goal,
                approach,
                publication);
    }

    private String submit(Caller caller, ClassChart chart, PlanRequest request) {
        return plans.submit(
                caller, chart.path().chart(), request, chart.stored().names());
    }
}

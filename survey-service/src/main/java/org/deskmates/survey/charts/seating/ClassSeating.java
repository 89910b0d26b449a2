package org.deskmates.survey.charts.seating;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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
import org.deskmates.survey.charts.ChartVersion;
import org.deskmates.survey.charts.Charts;
import org.deskmates.survey.charts.ClassChart;
import org.deskmates.survey.charts.Refusal;
import org.deskmates.survey.charts.settings.FlatRule;
import org.deskmates.survey.charts.settings.Obstacles;
import org.deskmates.survey.charts.steps.Arrangement;
import org.deskmates.survey.charts.steps.Edit;
import org.deskmates.survey.charts.steps.History;
import org.deskmates.survey.charts.steps.Seated;
import org.deskmates.survey.plans.Plans;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.surveys.SurveyEnded;
import org.deskmates.survey.surveys.answers.ExpiredAnswers;

/** Sends a stored class through the pipeline, and makes the plan its chart. */
@Singleton
public class ClassSeating {

    /** How many published layouts "new partners" looks back on. */
    private static final int REMEMBERED = 10;

    private final Charts charts;
    private final History history;
    private final Plans plans;
    private final ExpiredAnswers expired;

    ClassSeating(Charts charts, History history, Plans plans, ExpiredAnswers expired) {
        this.charts = charts;
        this.history = history;
        this.plans = plans;
        this.expired = expired;
    }

    /**
     * Seats a class by its saved settings, room and locks, and returns the plan's id. It joins the caller's
     * transaction, and before it writes anything refuses a class that cannot be seated or whose answers have expired.
     */
    public String seat(Caller caller, String school, String classId, boolean publish) {
        return charts.locked(new ClassPath(school, classId), chart -> {
            if (expired.outweighTheRest(chart.stored(), chart.choices())) {
                throw Refusal.SURVEY_EXPIRED.exception();
            }
            return seat(caller, chart, Reseating.REST, publish ? asBefore(chart) : Publication.DRAFT);
        });
    }

    /** A closed survey starts a draft, unless the class cannot be seated, as the chart's page then explains. */
    void draftAfter(@Observes SurveyEnded survey) {
        ClassChart chart = charts.get(survey.path());
        if (Obstacles.first(chart.stored(), chart.settings()).isEmpty()) {
            survey.started().accept(seat(survey.caller(), chart, Reseating.REST, Publication.DRAFT));
        }
    }

    /** A timetabling system's references outlast a chart; its dates do not. */
    private Publication asBefore(ClassChart chart) {
        return history.latestIn(chart.stored(), chart.stored().room())
                .map(latest -> new Publication(
                        false, null, null, latest.plan().request().publication().references()))
                .orElse(Publication.DEFAULT);
    }

    public void draft(Caller caller, ChartVersion seen, Reseating how) {
        charts.change(seen, chart -> seat(caller, chart, how, Publication.DRAFT));
    }

    private String seat(Caller caller, ClassChart chart, Reseating how, Publication publication) {
        Room room = chart.stored().room();
        Obstacles.refuse(chart.stored(), chart.settings());
        List<Edit> locks =
                chart.shown().map(shown -> shown.arrangement().locksIn(room)).orElse(List.of());
        // A version is never given out twice, which makes it a fresh seed.
        long seed = how == Reseating.ANOTHER ? chart.version() + 1 : seed(chart);
        Approach approach = new Approach(Method.BEST, chart.settings().pairing(), Effort.NORMAL, seed);
        return submit(caller, chart, request(chart, room, locks, goal(chart, how), approach, publication), locks);
    }

    /** Makes seats that another class had this chart's draft, as far as its room and pupils allow. */
    public void adopt(Caller caller, ClassChart chart, Arrangement seats) {
        Room room = chart.stored().room();
        List<Edit> locks = seats.locksIn(room);
        Approach approach = new Approach(Method.BEST, chart.settings().pairing(), Effort.NORMAL, 0);
        submit(
                caller,
                chart,
                request(
                        chart,
                        room,
                        locks,
                        goal(chart, Change.FEWEST_MOVES, List.of(seats.layout())),
                        approach,
                        Publication.DRAFT),
                locks);
    }

    /** Publishes the seats as they are: a rule for each pupil leaves the pipeline nothing to choose. */
    public void publish(Caller caller, ChartVersion seen, Publication publication) {
        charts.change(seen, chart -> {
            Arrangement seats = chart.editable().arrangement();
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
            List<Edit> everyone = seats.editsTo(new Layout(List.of()));
            Approach approach = new Approach(Method.BEST, Pairing.WEIGHTED, Effort.QUICK, seed(chart));
            PlanRequest request = request(
                    chart, seats.room(), everyone, Goal.of(chart.settings().aim()), approach, publication);
            submit(caller, chart, request, seats.locksIn(seats.room()));
        });
    }

    private static long seed(ClassChart chart) {
        return chart.shown()
                .map(shown -> shown.basis().plan().request().approach().seed())
                .orElse(0L);
    }

    private Goal goal(ClassChart chart, Reseating how) {
        Change change =
                how == Reseating.UPDATE ? Change.FEWEST_MOVES : chart.settings().change();
        if (how == Reseating.ANOTHER && change == Change.ANY) {
            return partingAPair(chart);
        }
        List<Layout> previous = switch (change) {
            case ANY -> List.of();
            case NEW_PARTNERS -> partnersToLeave(chart);
            case FEWEST_MOVES -> seatsToKeep(chart, how).stream().toList();
            case SAME_PARTNERS -> partnersToLeave(chart);
        };
        return goal(chart, change, previous);
    }

    private static Goal partingAPair(ClassChart chart) {
        Optional<Layout> pair = chart.shown()
                .map(ClassChart.Shown::arrangement)
                .filter(seats -> seats.isIn(chart.stored().room()))
                .flatMap(seats -> WeakPair.in(chart, seats, chart.version()));
        return goal(chart, Change.NEW_PARTNERS, pair.stream().toList());
    }

    private static Goal goal(ClassChart chart, Change change, List<Layout> previous) {
        return new Goal(chart.settings().aim(), Map.of(), previous.isEmpty() ? Change.ANY : change, previous);
    }

    /** The published layouts or, before there are any, the draft. */
    private List<Layout> partnersToLeave(ClassChart chart) {
        List<Layout> published = history.latest(chart.stored(), REMEMBERED).stream()
                .map(Seated::layout)
                .toList();
        return published.isEmpty()
                ? chart.shown().map(shown -> shown.arrangement().layout()).stream()
                        .toList()
                : published;
    }

    /** Pupils sit as was last published in this room, unless it is the draft that is being updated. */
    private Optional<Layout> seatsToKeep(ClassChart chart, Reseating how) {
        Room room = chart.stored().room();
        Optional<Arrangement> published = how == Reseating.UPDATE
                ? Optional.empty()
                : history.latestIn(chart.stored(), room).map(latest -> latest.arrange(List.of(), chart.stored()));
        return Stream.concat(published.stream(), chart.shown().map(ClassChart.Shown::arrangement).stream())
                .filter(seats -> seats.isIn(room))
                .map(Arrangement::layout)
                .findFirst();
    }

    private static PlanRequest request(
            ClassChart chart, Room room, List<Edit> fixed, Goal goal, Approach approach, Publication publication) {
        List<Rule> rules = new ArrayList<>();
        chart.settings()
                .rules()
                .forEach(rule -> FlatRule.of(rule).within(room).rule().ifPresent(rules::add));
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

    private String submit(Caller caller, ClassChart chart, PlanRequest request, List<Edit> locks) {
        String plan = plans.submit(caller, request, chart.stored().names());
        charts.addStep(chart, plan, locks);
        return plan;
    }
}

package org.deskmates.survey.charts.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.deskmates.model.ProblemException;
import org.deskmates.model.Publication;
import org.deskmates.survey.charts.ChartEdits;
import org.deskmates.survey.charts.ChartPath;
import org.deskmates.survey.charts.ChartResult;
import org.deskmates.survey.charts.ChartResults;
import org.deskmates.survey.charts.ChartVersion;
import org.deskmates.survey.charts.Charts;
import org.deskmates.survey.charts.ClassChart;
import org.deskmates.survey.charts.Refusal;
import org.deskmates.survey.charts.groups.ShownPupil;
import org.deskmates.survey.charts.groups.TodaysSeats;
import org.deskmates.survey.charts.prints.ChartFiles;
import org.deskmates.survey.charts.seating.ClassSeating;
import org.deskmates.survey.charts.seating.GoodSeats;
import org.deskmates.survey.charts.seating.Reseating;
import org.deskmates.survey.charts.settings.Obstacles;
import org.deskmates.survey.charts.steps.History;
import org.deskmates.survey.charts.steps.Step;
import org.deskmates.survey.plans.PlanStatus;
import org.deskmates.survey.platform.Today;
import org.deskmates.survey.platform.access.Access;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.access.ShowsAnswers;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.pages.Form;
import org.deskmates.survey.platform.pages.Page;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.school.classes.StoredClass;

/** The page on which a teacher makes, changes and publishes a chart. */
@Path(ChartPath.PAGES)
@Allowed(value = Role.TEACHER, access = Access.CHARTS)
public class ChartPages {

    /** What the page's forms ask for, in their field {@code do}. */
    private enum Action {
        AIM,
        ADD_RULE,
        REMOVE_RULE,
        TURN_RULE,
        WIDEN_RULE,
        SEAT,
        MOVE,
        LOCK,
        UNLOCK,
        KEEP_EMPTY,
        FREE_SEAT,
        TAKE_TURNS,
        WITHDRAW_GOOD_SEAT,
        UNDO,
        PUBLISH
    }

    @CheckedTemplate(basePath = "charts")
    static class Templates {
        static native TemplateInstance chart(
                StoredClass cls,
                Headings.ChartHeading heading,
                String here,
                ChartResult chart,
                ChartView view,
                FairnessView fair,
                List<ShownPupil> absent,
                boolean replaced,
                LocalDate today,
                boolean otherToday,
                List<Publication.Reference> references);

        static native TemplateInstance phases(PlanStatus status);
    }

    private final Charts charts;
    private final ChartResults results;
    private final ChartEdits edits;
    private final RuleChanges rules;
    private final ClassSeating seating;
    private final History history;
    private final CurrentCaller caller;
    private final Pages pages;
    private final Texts texts;
    private final Database database;
    private final Headings headings;
    private final TodaysSeats todaysSeats;
    private final ChartFiles files;
    private final GoodSeats goodSeats;

    ChartPages(
            Charts charts,
            ChartResults results,
            ChartEdits edits,
            RuleChanges rules,
            ClassSeating seating,
            History history,
            CurrentCaller caller,
            Pages pages,
            Texts texts,
            Database database,
            Headings headings,
            TodaysSeats todaysSeats,
            ChartFiles files,
            GoodSeats goodSeats) {
        this.charts = charts;
        this.results = results;
        this.edits = edits;
        this.rules = rules;
        this.seating = seating;
        this.history = history;
        this.caller = caller;
        this.pages = pages;
        this.texts = texts;
        this.database = database;
        this.headings = headings;
        this.todaysSeats = todaysSeats;
        this.files = files;
        this.goodSeats = goodSeats;
    }

    /** Whoever may not change this chart gets its seats. */
    @GET
    @ShowsAnswers
    @Allowed(value = Role.TEACHER, access = Access.SEATS)
    public Response show(@BeanParam ChartPath path) {
        return caller.access().includes(Access.CHARTS)
                ? page(path).ok()
                : pages.redirect(path.address() + "/print?date=" + Today.date());
    }

    /** Polled while a plan runs. It shows no answers, so it adds nothing to the audit log. */
    @GET
    @Path("progress")
    public Response progress(@BeanParam ChartPath path) {
        return charts.progress(path)
                .filter(status -> !status.hasEnded())
                .map(status -> pages.of(Templates.phases(status)).ok())
                .orElseGet(() ->
                        Response.noContent().header("HX-Trigger", "plan-ended").build());
    }

    @POST
    @ShowsAnswers
    public Response change(@BeanParam ChartPath path, InputStream body) {
        Form form = Form.read(body);
        try {
            apply(new ChartVersion(path, form.number("version")), new ChartForm(form, texts));
            return page(path).ok();
        } catch (ProblemException refusal) {
            return Refusal.shownOn(page(path), refusal, texts);
        }
    }

    /** One click on the class's other pages. Where the chart cannot be made, its page explains. */
    @POST
    @Path("start")
    @ShowsAnswers
    public Response start(@BeanParam ChartPath path, InputStream body) {
        ChartForm asked = new ChartForm(Form.read(body), texts);
        try {
            Reseating how = asked.constant(Reseating.class, "how");
            if (Obstacles.first(charts.get(path)).isEmpty()) {
                seating.draft(caller.get(), path, how, texts.locale());
            }
            return pages.redirect(path.address());
        } catch (ProblemException refusal) {
            return Refusal.shownOn(page(path), refusal, texts);
        }
    }

    private void apply(ChartVersion seen, ChartForm asked) {
        String pupil = asked.form().text("pupil");
        switch (asked.constant(Action.class, "do")) {
            case AIM -> edits.changeSettings(seen, chart -> asked.withAim(chart.settings()));
            case ADD_RULE -> rules.add(seen, asked.form());
            case REMOVE_RULE -> rules.remove(seen, asked.form());
            case TURN_RULE -> rules.turn(seen, asked.form());
            case WIDEN_RULE -> rules.widen(seen, asked.form());
            case SEAT -> seating.draft(caller.get(), seen, asked.constant(Reseating.class, "how"), texts.locale());
            case TAKE_TURNS -> seating.takeTurns(caller.get(), seen);
            case WITHDRAW_GOOD_SEAT ->
                goodSeats.withdraw(caller.get(), seen.path().ofClass(), pupil);
            case MOVE -> edits.move(seen, pupil, asked.seat());
            case LOCK -> edits.lock(seen, pupil, true);
            case UNLOCK -> edits.lock(seen, pupil, false);
            case KEEP_EMPTY -> edits.lock(seen, asked.seat(), true);
            case FREE_SEAT -> edits.lock(seen, asked.seat(), false);
            case UNDO -> edits.undo(seen);
            case PUBLISH -> seating.publish(caller.get(), seen, asked.publication());
        }
    }

    private Page page(ChartPath path) {
        return database.inSnapshot(() -> {
            ClassChart chart = charts.get(path);
            ChartResult result = results.of(chart, caller.access());
            ChartView view = new ChartView(
                    caller.access().includes(Access.WISHES) ? chart : chart.withoutWishes(), result, texts.language());
            return pages.of(Templates.chart(
                    chart.stored(),
                    headings.of(chart.stored(), path),
                    path.address(),
                    result,
                    view,
                    new FairnessView(
                            chart,
                            result,
                            view.wording(),
                            history.latestIn(path, chart.room()).isPresent()),
                    todaysSeats.absent(chart),
                    chart.isMadeBy(Step.Made.TERM_START)
                            && charts.before(chart)
                                    .filter(earlier -> earlier.step().made() == Step.Made.HAND)
                                    .isPresent(),
                    Today.date(),
                    othersHoldToday(chart),
                    references(chart)));
        });
    }

    /** Whether the class sits by a publication today whose seats are not those on the page. */
    private boolean othersHoldToday(ClassChart chart) {
        Optional<String> onPage = chart.shown()
                .flatMap(shown -> results.publication(chart, shown.arrangement()))
                .map(published -> published.plan().id());
        return files.holding(chart.path(), Today.date())
                .filter(plan -> !onPage.equals(Optional.of(plan)))
                .isPresent();
    }

    /** Those of the room's last publication, which a new revision usually keeps, and an empty one to fill in. */
    private List<Publication.Reference> references(ClassChart chart) {
        List<Publication.Reference> references = new ArrayList<>();
        chart.shown()
                .flatMap(shown ->
                        history.latestIn(chart.path(), shown.arrangement().room()))
                .ifPresent(latest ->
                        references.addAll(latest.plan().request().publication().references()));
        references.add(new Publication.Reference("", "", ""));
        return references;
    }
}

package org.deskmates.survey.charts.web;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.deskmates.model.ProblemException;
import org.deskmates.model.Publication;
import org.deskmates.survey.charts.ChartEdits;
import org.deskmates.survey.charts.ChartResult;
import org.deskmates.survey.charts.ChartResults;
import org.deskmates.survey.charts.ChartVersion;
import org.deskmates.survey.charts.Charts;
import org.deskmates.survey.charts.ClassChart;
import org.deskmates.survey.charts.Refusal;
import org.deskmates.survey.charts.seating.ClassSeating;
import org.deskmates.survey.charts.seating.Reseating;
import org.deskmates.survey.charts.steps.History;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.access.ShowsAnswers;
import org.deskmates.survey.platform.pages.Form;
import org.deskmates.survey.platform.pages.Page;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.school.classes.ClassPath;

/** The page on which a teacher makes, changes and publishes a chart. */
@Path(ClassPath.PAGES + "/chart")
@Allowed(Role.TEACHER)
public class ChartPages {

    /** What the page's forms ask for, in their field {@code do}. */
    private enum Action {
        AIM,
        ADD_RULE,
        REMOVE_RULE,
        SEAT,
        MOVE,
        LOCK,
        UNLOCK,
        UNDO,
        PUBLISH
    }

    private final Charts charts;
    private final ChartResults results;
    private final ChartEdits edits;
    private final ClassSeating seating;
    private final History history;
    private final CurrentCaller caller;
    private final Pages pages;
    private final Texts texts;

    ChartPages(
            Charts charts,
            ChartResults results,
            ChartEdits edits,
            ClassSeating seating,
            History history,
            CurrentCaller caller,
            Pages pages,
            Texts texts) {
        this.charts = charts;
        this.results = results;
        this.edits = edits;
        this.seating = seating;
        this.history = history;
        this.caller = caller;
        this.pages = pages;
        this.texts = texts;
    }

    @GET
    @ShowsAnswers
    public Response show(@BeanParam ClassPath path) {
        return page(path).ok();
    }

    /** Polled while a plan runs. It shows no answers, so it adds nothing to the audit log. */
    @GET
    @Path("progress")
    public Response progress(@BeanParam ClassPath path) {
        return charts.progress(path)
                .filter(status -> !status.hasEnded())
                .map(status ->
                        pages.page("charts/phases").with("status", status).ok())
                .orElseGet(() ->
                        Response.noContent().header("HX-Trigger", "plan-ended").build());
    }

    @POST
    @ShowsAnswers
    public Response change(@BeanParam ClassPath path, InputStream body) {
        Form form = Form.read(body);
        try {
            apply(new ChartVersion(path, form.number("version")), new ChartForm(form, texts));
            return page(path).ok();
        } catch (ProblemException refusal) {
            return page(path).refused(refusal.problem().status(), Refusal.explain(refusal.problem(), texts));
        }
    }

    private void apply(ChartVersion seen, ChartForm asked) {
        String pupil = asked.form().text("pupil");
        switch (asked.constant(Action.class, "do")) {
            case AIM -> edits.changeSettings(seen, chart -> asked.withAim(chart.settings()));
            case ADD_RULE -> edits.changeSettings(seen, asked::withRule);
            case REMOVE_RULE -> edits.changeSettings(seen, chart -> asked.withoutRule(chart.settings()));
            case SEAT -> seating.draft(caller.get(), seen, asked.constant(Reseating.class, "how"));
            case MOVE -> edits.move(seen, pupil, asked.seat());
            case LOCK -> edits.lock(seen, pupil, true);
            case UNLOCK -> edits.lock(seen, pupil, false);
            case UNDO -> edits.undo(seen);
            case PUBLISH -> seating.publish(caller.get(), seen, asked.publication());
        }
    }

    private Page page(ClassPath path) {
        ClassChart chart = charts.get(path);
        ChartResult result = results.of(chart);
        return pages.page("charts/chart")
                .with("cls", chart.stored())
                .with("here", chart.stored().path() + "/chart")
                .with("chart", result)
                .with("view", new ChartView(chart, result, texts.language()))
                .with("references", references(chart));
    }

    /** Those of the room's last publication, which a new revision usually keeps, and an empty one to fill in. */
    private List<Publication.Reference> references(ClassChart chart) {
        List<Publication.Reference> references = new ArrayList<>();
        chart.shown()
                .flatMap(shown ->
                        history.latestIn(chart.stored(), shown.arrangement().room()))
                .ifPresent(latest ->
                        references.addAll(latest.plan().request().publication().references()));
        references.add(new Publication.Reference("", "", ""));
        return references;
    }
}

package org.deskmates.survey.charts.web;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.ZoneId;
import org.deskmates.model.ProblemException;
import org.deskmates.survey.charts.ChartEdits;
import org.deskmates.survey.charts.ChartVersion;
import org.deskmates.survey.charts.Charts;
import org.deskmates.survey.charts.ClassChart;
import org.deskmates.survey.charts.Refusal;
import org.deskmates.survey.charts.steps.History;
import org.deskmates.survey.charts.steps.PublishedChart;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.pages.Form;
import org.deskmates.survey.platform.pages.Page;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.platform.rest.Paging;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.rooms.Rooms;
import org.deskmates.survey.school.rooms.SavedRoom;
import org.jspecify.annotations.Nullable;

/** The page of a class's published charts. */
@Path(ClassPath.PAGES + "/chart/history")
@Allowed(Role.TEACHER)
public class HistoryPages {

    private static final String PER_PAGE = "12";

    public record Entry(
            PublishedChart chart, LocalDate day, @Nullable String roomName) {}

    private final Charts charts;
    private final ChartEdits edits;
    private final History history;
    private final Rooms rooms;
    private final Pages pages;
    private final Texts texts;

    HistoryPages(Charts charts, ChartEdits edits, History history, Rooms rooms, Pages pages, Texts texts) {
        this.charts = charts;
        this.edits = edits;
        this.history = history;
        this.rooms = rooms;
        this.pages = pages;
        this.texts = texts;
    }

    @GET
    public Response list(@BeanParam ClassPath path, @QueryParam("after") @Nullable String after) {
        return page(path, after).ok();
    }

    @POST
    public Response restore(@BeanParam ClassPath path, InputStream body) {
        Form form = Form.read(body);
        try {
            edits.restore(new ChartVersion(path, form.number("version")), form.text("plan"));
            return pages.redirect(path.address() + "/chart", "charts_done_restored");
        } catch (ProblemException refusal) {
            return page(path, null).refused(refusal.problem().status(), Refusal.explain(refusal.problem(), texts));
        }
    }

    private Page page(ClassPath path, @Nullable String after) {
        ClassChart chart = charts.get(path);
        return pages.page("charts/history")
                .with("cls", chart.stored())
                .with("version", chart.version())
                .with(
                        "history",
                        history.page(chart.stored(), Paging.of(after, PER_PAGE))
                                .map(seated -> new Entry(
                                        PublishedChart.of(seated),
                                        LocalDate.ofInstant(seated.plan().createdAt(), ZoneId.systemDefault()),
                                        rooms.find(path.school(), seated.room().id())
                                                .map(SavedRoom::name)
                                                .orElse(null))));
    }
}

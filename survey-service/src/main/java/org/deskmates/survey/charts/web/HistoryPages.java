package org.deskmates.survey.charts.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.LocalDateTime;
import java.time.ZoneId;
import org.deskmates.model.ProblemException;
import org.deskmates.survey.charts.ChartEdits;
import org.deskmates.survey.charts.ChartPath;
import org.deskmates.survey.charts.ChartVersion;
import org.deskmates.survey.charts.Charts;
import org.deskmates.survey.charts.ClassChart;
import org.deskmates.survey.charts.Refusal;
import org.deskmates.survey.charts.steps.History;
import org.deskmates.survey.charts.steps.PublishedChart;
import org.deskmates.survey.platform.access.Access;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.pages.Form;
import org.deskmates.survey.platform.pages.Page;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.platform.rest.Paging;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.rooms.Rooms;
import org.deskmates.survey.school.rooms.SavedRoom;
import org.jspecify.annotations.Nullable;

/** The page of a chart's publications. */
@Path(ChartPath.PAGES + "/history")
@Allowed(value = Role.TEACHER, access = Access.CHARTS)
public class HistoryPages {

    private static final String PER_PAGE = "12";

    public record Entry(
            PublishedChart chart,
            LocalDateTime when,
            @Nullable String roomName) {}

    @CheckedTemplate(basePath = "charts")
    static class Templates {
        static native TemplateInstance history(
                StoredClass cls, Headings.ChartHeading heading, long version, Paging.Page<Entry> history);
    }

    private final Charts charts;
    private final ChartEdits edits;
    private final History history;
    private final Rooms rooms;
    private final Pages pages;
    private final Texts texts;
    private final Headings headings;
    private final CurrentCaller caller;

    HistoryPages(
            Charts charts,
            ChartEdits edits,
            History history,
            Rooms rooms,
            Pages pages,
            Texts texts,
            Headings headings,
            CurrentCaller caller) {
        this.charts = charts;
        this.edits = edits;
        this.history = history;
        this.rooms = rooms;
        this.pages = pages;
        this.texts = texts;
        this.headings = headings;
        this.caller = caller;
    }

    @GET
    public Response list(@BeanParam ChartPath path, @QueryParam("after") @Nullable String after) {
        return page(path, after).ok();
    }

    @POST
    public Response restore(@BeanParam ChartPath path, InputStream body) {
        Form form = Form.read(body);
        try {
            edits.restore(new ChartVersion(path, form.number("version")), form.text("plan"));
            return pages.redirect(path.address(), "charts_done_restored");
        } catch (ProblemException refusal) {
            return Refusal.shownOn(page(path, null), refusal, texts);
        }
    }

    private Page page(ChartPath path, @Nullable String after) {
        ClassChart chart = charts.get(path);
        return pages.of(Templates.history(
                chart.stored(),
                headings.of(chart.stored(), path),
                chart.version(),
                history.page(path, Paging.of(after, PER_PAGE))
                        .map(seated -> new Entry(
                                PublishedChart.of(seated, caller.access()),
                                LocalDateTime.ofInstant(seated.plan().createdAt(), ZoneId.systemDefault()),
                                rooms.find(path.school(), seated.room().id())
                                        .map(SavedRoom::name)
                                        .orElse(null)))));
    }
}

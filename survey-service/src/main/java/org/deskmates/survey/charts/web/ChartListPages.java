package org.deskmates.survey.charts.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import org.deskmates.model.ProblemException;
import org.deskmates.survey.charts.ChartList;
import org.deskmates.survey.charts.ChartPath;
import org.deskmates.survey.charts.Refusal;
import org.deskmates.survey.charts.prints.ChartFiles;
import org.deskmates.survey.charts.prints.Print;
import org.deskmates.survey.platform.Today;
import org.deskmates.survey.platform.access.Access;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.pages.Form;
import org.deskmates.survey.platform.pages.Page;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.rooms.Preset;
import org.deskmates.survey.school.rooms.RoomChoice;
import org.deskmates.survey.school.rooms.Rooms;
import org.deskmates.survey.school.rooms.SavedRoom;

/** The page of all a class's charts. */
@Path(ClassPath.PAGES)
@Allowed(value = Role.TEACHER, access = Access.SEATS)
public class ChartListPages {
    @CheckedTemplate(basePath = "charts")
    static class Templates {
        static native TemplateInstance list(
                StoredClass cls,
                boolean wholeClass,
                boolean mayEdit,
                List<Line> lines,
                String week,
                List<Preset> presets,
                List<SavedRoom> rooms);
    }

    private final Pages pages;
    private final Texts texts;
    private final Classes classes;
    private final Rooms rooms;
    private final ChartList list;
    private final ChartFiles files;
    private final CurrentCaller caller;

    ChartListPages(
            Pages pages,
            Texts texts,
            Classes classes,
            Rooms rooms,
            ChartList list,
            ChartFiles files,
            CurrentCaller caller) {
        this.pages = pages;
        this.texts = texts;
        this.classes = classes;
        this.rooms = rooms;
        this.list = list;
        this.files = files;
        this.caller = caller;
    }

    public record Line(ChartList.ChartSummary chart, String address, boolean removable) {}

    @GET
    @Path("charts")
    public Response show(@BeanParam ClassPath path) {
        return page(path).ok();
    }

    @POST
    @Path("charts")
    @Allowed(value = Role.TEACHER, access = Access.CHARTS)
    public Response change(@BeanParam ClassPath path, InputStream body) {
        Form form = Form.read(body);
        try {
            return change(path, form);
        } catch (ProblemException refusal) {
            return Refusal.shownOn(page(path), refusal, texts);
        }
    }

    private Response change(ClassPath path, Form form) {
        if (form.has("remove")) {
            list.remove(caller.get(), caller.access(), ChartPath.of(path, form.text("remove")));
            return pages.redirect(path.address() + "/charts", "charts_done_removed");
        }
        String[] room = form.text("room").split(":", 2);
        RoomChoice choice = room.length == 2 && room[0].equals("room")
                ? new RoomChoice(room[1], null)
                : new RoomChoice(
                        null, Preset.named(room[room.length - 1]).orElseThrow(() -> texts.invalid("charts_bad_form")));
        return pages.redirect(ChartPath.of(
                        path, list.add(path, null, form.text("name"), choice).id())
                .address());
    }

    @GET
    @Path("charts.pdf")
    public Response printAll(@BeanParam ClassPath path) {
        try {
            return files.downloadAll(
                    list.of(classes.get(path)).stream()
                            .map(chart -> ChartPath.of(path, chart.id()))
                            .toList(),
                    Today.date(),
                    Print.View.PUPILS,
                    texts.language());
        } catch (ProblemException refusal) {
            return Refusal.shownOn(page(path), refusal, texts);
        }
    }

    private Page page(ClassPath path) {
        StoredClass stored = classes.get(path);
        boolean mayEdit = caller.access().includes(Access.CHARTS);
        return pages.of(Templates.list(
                stored,
                caller.access().includes(Access.WISHES),
                mayEdit,
                list.of(stored).stream()
                        .map(chart -> new Line(
                                chart,
                                ChartPath.of(path, chart.id()).address(),
                                mayEdit && !ChartPath.of(path, chart.id()).isMain()))
                        .toList(),
                Pages.path("schools", path.school(), "lessons") + "?class=" + Pages.encode(path.id()),
                List.of(Preset.values()),
                mayEdit ? rooms.all(path.school()) : List.of()));
    }
}

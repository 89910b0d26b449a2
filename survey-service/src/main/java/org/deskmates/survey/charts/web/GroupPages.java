package org.deskmates.survey.charts.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.deskmates.model.ProblemException;
import org.deskmates.model.WireName;
import org.deskmates.survey.charts.ChartPath;
import org.deskmates.survey.charts.Charts;
import org.deskmates.survey.charts.ClassChart;
import org.deskmates.survey.charts.Refusal;
import org.deskmates.survey.charts.groups.GroupSize;
import org.deskmates.survey.charts.groups.Groups;
import org.deskmates.survey.charts.groups.Regrouping;
import org.deskmates.survey.charts.groups.TodaysSeats;
import org.deskmates.survey.charts.prints.NameChoice;
import org.deskmates.survey.platform.access.Access;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.pages.Form;
import org.deskmates.survey.platform.pages.Page;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.school.absences.Absences;
import org.deskmates.survey.school.classes.DistinctNames;

/** The page on which a teacher ticks off absent pupils and makes groups, and the groups for the board. */
@Path(ChartPath.PAGES + "/groups")
@Allowed(value = Role.TEACHER, access = Access.CHARTS)
public class GroupPages {
    /** What the page's forms ask for, in their field {@code do}. */
    private enum Action {
        MARK,
        GROUP,
        CLEAR,
        SEAT,
        UNSEAT
    }

    @CheckedTemplate(basePath = "groups")
    static class Templates {
        static native TemplateInstance groups(Headings.ChartHeading heading, GroupsView view);

        static native TemplateInstance board(Headings.ChartHeading heading, GroupsView view);
    }

    private interface Template {
        TemplateInstance of(Headings.ChartHeading heading, GroupsView view);
    }

    private final Database database;
    private final Charts charts;
    private final Groups groups;
    private final TodaysSeats seats;
    private final Absences absences;
    private final NameChoice nameChoice;
    private final Headings headings;
    private final CurrentCaller caller;
    private final Pages pages;
    private final Texts texts;

    GroupPages(
            Database database,
            Charts charts,
            Groups groups,
            TodaysSeats seats,
            Absences absences,
            NameChoice nameChoice,
            Headings headings,
            CurrentCaller caller,
            Pages pages,
            Texts texts) {
        this.database = database;
        this.charts = charts;
        this.groups = groups;
        this.seats = seats;
        this.absences = absences;
        this.nameChoice = nameChoice;
        this.headings = headings;
        this.caller = caller;
        this.pages = pages;
        this.texts = texts;
    }

    /** Whoever may not make groups gets the lists. */
    @GET
    @Allowed(value = Role.TEACHER, access = Access.SEATS)
    public Response show(@BeanParam ChartPath path) {
        return caller.access().includes(Access.CHARTS)
                ? page(Templates::groups, path).ok()
                : pages.redirect(path.address() + "/groups/board");
    }

    @GET
    @Path("board")
    @Allowed(value = Role.TEACHER, access = Access.SEATS)
    public Response board(@BeanParam ChartPath path) {
        return page(Templates::board, path).ok();
    }

    @POST
    public Response change(@BeanParam ChartPath path, InputStream body) {
        Form form = Form.read(body);
        try {
            switch (constant(Action.class, form.text("do"))) {
                case MARK -> absences.mark(path.ofClass(), form.text("pupil"), form.has("absent"));
                case GROUP ->
                    groups.make(
                            caller.get(),
                            path,
                            new GroupSize(constant(GroupSize.By.class, form.text("by")), form.number("number")),
                            constant(Regrouping.class, form.text("how")),
                            form.has("loosen"));
                case CLEAR -> groups.clear(path);
                case SEAT -> seats.make(caller.get(), path);
                case UNSEAT -> seats.clear(path);
            }
            return page(Templates::groups, path).ok();
        } catch (ProblemException refusal) {
            return Refusal.shownOn(page(Templates::groups, path), refusal, texts);
        }
    }

    private <E extends Enum<E>> E constant(Class<E> type, String name) {
        return WireName.parse(type, name).orElseThrow(() -> texts.invalid("groups_bad_form"));
    }

    private Page page(Template template, ChartPath path) {
        return database.inSnapshot(() -> {
            ClassChart chart = charts.get(path);
            return pages.of(template.of(
                    headings.of(chart.stored(), path),
                    new GroupsView(
                            texts.language(),
                            nameChoice.shown(DistinctNames.of(chart.stored())),
                            chart.settings().aim(),
                            groups.of(path, caller.access()),
                            seats.of(path).orElse(null))));
        });
    }
}

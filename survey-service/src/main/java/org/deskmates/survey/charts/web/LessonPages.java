package org.deskmates.survey.charts.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import org.deskmates.model.ProblemException;
import org.deskmates.survey.charts.ChartList;
import org.deskmates.survey.charts.ChartPath;
import org.deskmates.survey.charts.Refusal;
import org.deskmates.survey.charts.lessons.ChartedLesson;
import org.deskmates.survey.charts.lessons.LessonCharts;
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
import org.jspecify.annotations.Nullable;

/** The page on which a teacher says which chart their lesson has. */
@Path(ClassPath.PAGES + "/lesson")
@Allowed(value = Role.TEACHER, access = Access.SEATS)
public class LessonPages {
    @CheckedTemplate(basePath = "charts")
    static class Templates {
        static native TemplateInstance lesson(
                StoredClass cls, ChartedLesson lesson, List<ChartList.ChartSummary> charts);
    }

    private final Pages pages;
    private final Texts texts;
    private final Classes classes;
    private final ChartList list;
    private final LessonCharts lessons;
    private final CurrentCaller caller;

    LessonPages(Pages pages, Texts texts, Classes classes, ChartList list, LessonCharts lessons, CurrentCaller caller) {
        this.pages = pages;
        this.texts = texts;
        this.classes = classes;
        this.list = list;
        this.lessons = lessons;
        this.caller = caller;
    }

    @GET
    public Response show(
            @BeanParam ClassPath path,
            @QueryParam("subject") @DefaultValue("") String subject,
            @QueryParam("room") @Nullable String room) {
        return room == null
                ? pages.redirect(path.address() + "/charts")
                : page(path, new LessonCharts.Course(subject, room)).ok();
    }

    @POST
    public Response change(@BeanParam ClassPath path, InputStream body) {
        Form form = Form.read(body);
        LessonCharts.Course course = new LessonCharts.Course(form.text("subject"), form.text("room"));
        try {
            String chart = form.has("own")
                    ? lessons.giveOwn(caller.get(), path, course, null).id()
                    : form.text("chart");
            if (!form.has("own")) {
                lessons.point(caller.get(), path, course, chart);
            }
            return pages.redirect(ChartPath.of(path, chart).address(), "lessons_done_chosen");
        } catch (ProblemException refusal) {
            return Refusal.shownOn(page(path, course), refusal, texts);
        }
    }

    private Page page(ClassPath path, LessonCharts.Course course) {
        StoredClass stored = classes.get(path);
        return pages.of(Templates.lesson(stored, lessons.get(caller.get(), path, course), list.of(stored)));
    }
}

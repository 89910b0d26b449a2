package org.deskmates.survey.surveys.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.deskmates.model.Question;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.access.ShowsAnswers;
import org.deskmates.survey.platform.pages.Form;
import org.deskmates.survey.platform.pages.Page;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.surveys.Survey;
import org.deskmates.survey.surveys.Surveys;
import org.deskmates.survey.surveys.slips.Slips;
import org.jspecify.annotations.Nullable;

/** The second step: asking the class. */
@Path(ClassPath.PAGES + "/survey")
@Allowed(Role.TEACHER)
public class SurveyPages {
    @CheckedTemplate(basePath = "surveys")
    static class Templates {
        static native TemplateInstance survey(
                StoredClass cls, Survey survey, boolean unreachable, List<Question> questions, int mostNames);

        static native TemplateInstance slips(
                StoredClass cls, Survey survey, boolean unreachable, List<Slips.Slip> slips, String address);

        static native TemplateInstance progress(StoredClass cls, Survey survey);
    }

    private final Pages pages;
    private final Classes classes;
    private final Surveys surveys;
    private final Slips slips;
    private final CurrentCaller caller;

    SurveyPages(Pages pages, Classes classes, Surveys surveys, Slips slips, CurrentCaller caller) {
        this.pages = pages;
        this.classes = classes;
        this.surveys = surveys;
        this.slips = slips;
        this.caller = caller;
    }

    @GET
    public Response show(@BeanParam ClassPath path) {
        return surveyPage(path).ok();
    }

    /** Who has answered; no content while the class is still at the version that the page shows. */
    @GET
    @Path("progress")
    public Response progress(@BeanParam ClassPath path, @QueryParam("version") @Nullable String shown) {
        StoredClass stored = classes.get(path);
        slips.expectPupils(path);
        return String.valueOf(stored.version()).equals(shown)
                ? Response.noContent().build()
                : pages.of(Templates.progress(stored, surveys.of(stored))).ok();
    }

    @POST
    public Response ask(@BeanParam ClassPath path, InputStream body) {
        Form form = Form.read(body);
        List<Question> questions = Stream.of(Question.values())
                .filter(question -> form.all("question").contains(question.toString()))
                .toList();
        return pages.attempt(
                () -> {
                    surveys.ask(path, questions, form.number("names"), form.number("points"));
                    return form.has("open") ? open(path) : pages.redirect(address(path), "survey_done_saved");
                },
                () -> surveyPage(path));
    }

    @POST
    @Path("open")
    public Response open(@BeanParam ClassPath path) {
        surveys.open(path);
        return pages.redirect(address(path), "survey_done_opened");
    }

    @POST
    @Path("close")
    public Response close(@BeanParam ClassPath path) {
        surveys.close(caller.get(), path);
        return pages.redirect(path.address() + "/chart");
    }

    @POST
    @Path("restart")
    public Response restart(@BeanParam ClassPath path) {
        surveys.restart(path);
        return pages.redirect(address(path), "survey_done_restarted");
    }

    /** A code opens its pupil's answer, so seeing the slips counts as seeing answers. */
    @GET
    @Path("slips")
    @ShowsAnswers
    public Response slips(@BeanParam ClassPath path, @QueryParam("pupil") @Nullable String pupil) {
        StoredClass stored = classes.get(path);
        return pages.of(Templates.slips(
                        stored,
                        surveys.of(stored),
                        slips.reachOnlyThisComputer(),
                        slips.of(path).stream()
                                .filter(slip -> pupil == null || slip.pupil().equals(pupil))
                                .toList(),
                        slips.formAddress()))
                .ok();
    }

    @POST
    @Path("slips/{pupil}/renew")
    public Response renew(@BeanParam ClassPath path, @PathParam("pupil") String pupil) {
        slips.renew(path, pupil);
        return pages.redirect(address(path) + "/slips?pupil=" + Pages.encode(pupil), "survey_done_renewed");
    }

    static String address(ClassPath path) {
        return path.address() + "/survey";
    }

    private Page surveyPage(ClassPath path) {
        StoredClass stored = classes.get(path);
        return pages.of(Templates.survey(
                stored,
                surveys.of(stored),
                slips.reachOnlyThisComputer(),
                List.of(Question.values()),
                Survey.MOST_NAMES));
    }
}

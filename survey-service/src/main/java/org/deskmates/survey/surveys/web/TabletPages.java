package org.deskmates.survey.surveys.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.deskmates.survey.platform.access.Open;
import org.deskmates.survey.platform.pages.Form;
import org.deskmates.survey.platform.pages.Page;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.platform.rest.BodyLimit;
import org.deskmates.survey.platform.rest.PrivateCookie;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.school.classes.DistinctNames;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.classes.StoredPupil;
import org.deskmates.survey.surveys.Survey;
import org.deskmates.survey.surveys.Surveys;
import org.deskmates.survey.surveys.answers.Nomination;
import org.deskmates.survey.surveys.tablets.TabletRepository;
import org.deskmates.survey.surveys.tablets.Tablets;
import org.jspecify.annotations.Nullable;

/** What pupils see on the class tablet. No response holds an answer that has been saved. */
@Path(TabletPages.ADDRESS)
@Open
public class TabletPages {
    static final String ADDRESS = "/tablet";

    @CheckedTemplate(basePath = "answer")
    static class Templates {
        static native TemplateInstance tablet(
                List<StoredPupil> waiting, boolean ended, boolean thanks, boolean unlocking);
    }

    private final Pages pages;
    private final Texts texts;
    private final Classes classes;
    private final Surveys surveys;
    private final Tablets tablets;

    TabletPages(Pages pages, Texts texts, Classes classes, Surveys surveys, Tablets tablets) {
        this.pages = pages;
        this.texts = texts;
        this.classes = classes;
        this.surveys = surveys;
        this.tablets = tablets;
    }

    @GET
    public Response show(
            @CookieParam(Tablets.COOKIE) @DefaultValue("") String secret,
            @QueryParam("thanks") @Nullable String thanks) {
        return onTablet(secret, tablet -> names(tablet, thanks != null, false).ok());
    }

    /** Opens an empty form for a pupil, or saves the answer that comes with it. */
    @POST
    @BodyLimit(PupilPages.FORM_BYTES)
    public Response answer(@CookieParam(Tablets.COOKIE) @DefaultValue("") String secret, InputStream body) {
        Form form = Form.read(body, PupilPages.FORM_BYTES);
        return onTablet(
                secret, tablet -> pages.attempt(() -> answer(secret, tablet, form), () -> names(tablet, false, false)));
    }

    @POST
    @Path("unlock")
    @BodyLimit(PupilPages.FORM_BYTES)
    public Response unlock(
            @CookieParam(Tablets.COOKIE) @DefaultValue("") String secret, RoutingContext request, InputStream body) {
        String pin = Form.read(body, PupilPages.FORM_BYTES).text("pin").strip();
        return onTablet(
                secret,
                tablet -> pages.attempt(
                        () -> {
                            tablets.unlock(secret, pin);
                            PrivateCookie.set(request, Tablets.COOKIE, "", Tablets.LIFETIME);
                            return pages.redirect("/", "tablet_done_unlocked");
                        },
                        () -> names(tablet, false, true)));
    }

    private Response onTablet(String secret, Function<TabletRepository.Tablet, Response> action) {
        return tablets.find(secret).map(action).orElseGet(() -> pages.redirect("/"));
    }

    private Response answer(String secret, TabletRepository.Tablet tablet, Form form) {
        ClassPath path = tablet.answering();
        if (path == null) {
            throw texts.conflict("answer_closed");
        }
        StoredClass stored = classes.get(path);
        Survey survey = surveys.of(stored);
        StoredPupil pupil = tablets.waiting(stored, form.text("pupil"));
        List<Nomination> named = AnswerForm.read(form, pupil.id(), survey);
        Supplier<Page> again = () -> pages.of(PupilPages.form(
                Respondent.atTablet(pupil),
                AnswerForm.shuffled(stored, survey, pupil.id(), secret + pupil.id(), named)));
        if (!form.has("save")) {
            return again.get().ok();
        }
        return pages.attempt(
                () -> {
                    tablets.answer(secret, path, pupil.id(), named);
                    return pages.redirect(ADDRESS + "?thanks=1");
                },
                again);
    }

    private Page names(TabletRepository.Tablet tablet, boolean thanks, boolean unlocking) {
        ClassPath path = tablet.answering();
        return pages.of(Templates.tablet(path == null ? List.of() : waiting(path), path == null, thanks, unlocking));
    }

    private List<StoredPupil> waiting(ClassPath path) {
        return DistinctNames.pupils(classes.get(path)).stream()
                .filter(pupil -> !pupil.answered())
                .sorted(Comparator.comparing(StoredPupil::name, Collator.getInstance(texts.locale())))
                .toList();
    }
}

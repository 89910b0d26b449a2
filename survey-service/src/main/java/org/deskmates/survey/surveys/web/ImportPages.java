package org.deskmates.survey.surveys.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.deskmates.model.Choice;
import org.deskmates.model.Question;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.pages.Form;
import org.deskmates.survey.platform.pages.Page;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.platform.pages.Uploads;
import org.deskmates.survey.platform.rest.BodyLimit;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.surveys.answers.AnswerImport;
import org.deskmates.survey.surveys.reading.AnswersPreview;
import org.deskmates.survey.surveys.reading.ListedPupil;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Answers from a file. Until the teacher confirms, the file travels with the form and nothing is stored. */
@Path(ClassPath.PAGES + "/survey/file")
@Allowed(Role.TEACHER)
public class ImportPages {
    /** What the file says that one pupil chose. */
    public record Reading(String name, boolean answered, boolean added, List<NamedChoice> choices) {}

    public record NamedChoice(String name, Question question, int points) {}

    @CheckedTemplate(basePath = "surveys")
    static class Templates {
        static native TemplateInstance upload(StoredClass cls);

        static native TemplateInstance preview(
                StoredClass cls,
                AnswersPreview read,
                List<Reading> readings,
                long replaced,
                Map<String, String> fixes,
                String file);
    }

    private final Pages pages;
    private final Texts texts;
    private final Classes classes;
    private final AnswerImport files;

    ImportPages(Pages pages, Texts texts, Classes classes, AnswerImport files) {
        this.pages = pages;
        this.texts = texts;
        this.classes = classes;
        this.files = files;
    }

    @GET
    public Response show(@BeanParam ClassPath path) {
        return upload(classes.get(path)).ok();
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @BodyLimit(Uploads.FORM_BYTES)
    public Response read(@BeanParam ClassPath path, @RestForm @Nullable FileUpload file) {
        StoredClass stored = classes.get(path);
        return pages.attempt(
                () -> preview(stored, Uploads.bytes(file, texts), Map.of()).ok(), () -> upload(stored));
    }

    /** Stores the file only where the teacher has seen it without doubts, and otherwise shows it with the fixes. */
    @POST
    @Path("confirm")
    @BodyLimit(Uploads.FORM_BYTES)
    public Response confirm(@BeanParam ClassPath path, InputStream body) {
        Form form = Form.read(body, Uploads.FORM_BYTES);
        StoredClass stored = classes.get(path);
        Map<String, String> fixes = new LinkedHashMap<>();
        form.all("doubt").stream()
                .filter(key -> !form.text("fix." + key).isBlank())
                .forEach(key -> fixes.put(key, form.text("fix." + key)));
        return pages.attempt(
                () -> {
                    byte[] file = carried(form.text("file"));
                    if (!form.has("store")
                            || !files.preview(stored, file, fixes).doubts().isEmpty()) {
                        return preview(stored, file, fixes).ok();
                    }
                    files.store(path, file, fixes);
                    return pages.redirect(SurveyPages.address(path), "survey_done_imported");
                },
                () -> upload(stored));
    }

    private byte[] carried(String base64) {
        try {
            return Base64.getUrlDecoder().decode(base64);
        } catch (IllegalArgumentException e) {
            throw texts.invalid("pages_detail_400");
        }
    }

    private Page upload(StoredClass stored) {
        return pages.of(Templates.upload(stored));
    }

    private Page preview(StoredClass stored, byte[] file, Map<String, String> fixes) {
        AnswersPreview read = files.preview(stored, file, fixes);
        Map<String, String> names =
                read.pupils().stream().collect(Collectors.toMap(ListedPupil::id, ListedPupil::name));
        Map<String, List<NamedChoice>> chosen = read.choices().stream()
                .collect(Collectors.groupingBy(
                        Choice::from,
                        Collectors.mapping(
                                choice -> new NamedChoice(
                                        names.getOrDefault(choice.to(), ""), choice.question(), choice.points()),
                                Collectors.toList())));
        List<Reading> readings = read.pupils().stream()
                .map(pupil -> new Reading(
                        pupil.name(),
                        read.answered().contains(pupil.id()),
                        stored.pupil(pupil.id()).isEmpty(),
                        chosen.getOrDefault(pupil.id(), List.of())))
                .toList();
        return pages.of(Templates.preview(
                stored,
                read,
                readings,
                stored.pupils().stream()
                        .filter(pupil -> pupil.answered() && read.answered().contains(pupil.id()))
                        .count(),
                fixes,
                Base64.getUrlEncoder().encodeToString(file)));
    }
}

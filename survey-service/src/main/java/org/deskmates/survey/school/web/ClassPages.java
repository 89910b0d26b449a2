package org.deskmates.survey.school.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.deskmates.survey.platform.access.Access;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.pages.Form;
import org.deskmates.survey.platform.pages.Page;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.platform.pages.Uploads;
import org.deskmates.survey.platform.rest.BodyLimit;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.ClassRepository;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.school.classes.Pupils;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.classes.StoredPupil;
import org.deskmates.survey.school.joining.Joining;
import org.deskmates.survey.school.lists.ClassListPreview;
import org.deskmates.survey.school.lists.ClassListPreview.Entry;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The first step: who is in the class. */
@Path(ClassPath.PAGES)
@Allowed(Role.TEACHER)
public class ClassPages {
    private static final String PUPIL = "pupils/{pupil}";

    @CheckedTemplate(basePath = "classes")
    static class Templates {
        static native TemplateInstance pupils(
                StoredClass cls,
                boolean owner,
                boolean archived,
                Joining.JoinProposal join,
                String namesakes,
                String names);

        static native TemplateInstance pupil(
                StoredClass cls, StoredPupil pupil, @Nullable String name, @Nullable String group);

        static native TemplateInstance review(StoredClass cls, ListReview review);
    }

    private final Pages pages;
    private final Texts texts;
    private final Classes classes;
    private final ClassRepository repository;
    private final Pupils pupils;
    private final Joining joining;
    private final CurrentCaller caller;
    private final Database database;

    ClassPages(
            Pages pages,
            Texts texts,
            Classes classes,
            ClassRepository repository,
            Pupils pupils,
            Joining joining,
            CurrentCaller caller,
            Database database) {
        this.joining = joining;
        this.caller = caller;
        this.pages = pages;
        this.texts = texts;
        this.classes = classes;
        this.repository = repository;
        this.pupils = pupils;
        this.database = database;
    }

    /** Whoever has only a class's charts or seats starts at those. */
    @GET
    @Allowed(value = Role.TEACHER, access = Access.SEATS)
    public Response show(@BeanParam ClassPath path) {
        return caller.access().includes(Access.WISHES)
                ? classPage(path, "").ok()
                : pages.redirect(path.address() + "/charts");
    }

    @POST
    @Path("name")
    public Response rename(@BeanParam ClassPath path, InputStream body) {
        String name = Form.read(body).text("name");
        return pages.attempt(
                () -> pages.redirect(classes.rename(path, name).path(), "classes_done_saved"),
                () -> classPage(path, ""));
    }

    @POST
    @Path("list")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @BodyLimit(Uploads.FORM_BYTES)
    public Response readList(
            @BeanParam ClassPath path, @RestForm @DefaultValue("") String names, @RestForm @Nullable FileUpload file) {
        return pages.attempt(
                () -> database.inTransaction(() -> {
                    ClassListPreview list = ListReview.read(names, file, texts);
                    StoredClass stored = repository.lock(path);
                    ListReview review = ListReview.of(list, stored.pupils());
                    return review.isClear()
                            ? add(path, list.entries())
                            : pages.of(Templates.review(stored, review)).ok();
                }),
                () -> classPage(path, names));
    }

    @POST
    @Path("pupils")
    public Response addTicked(@BeanParam ClassPath path, InputStream body) {
        Form form = Form.read(body);
        return pages.attempt(
                () -> database.inTransaction(() -> {
                    List<Entry> entries =
                            ListReview.ticked(form, repository.lock(path).pupils());
                    return entries.isEmpty() && form.has("line") ? pages.redirect(path.address()) : add(path, entries);
                }),
                () -> classPage(path, ""));
    }

    private Response add(ClassPath path, List<Entry> entries) {
        if (entries.isEmpty()) {
            throw texts.invalid("classes_no_names");
        }
        pupils.add(path, pupils.fromList(path.school(), entries));
        return pages.redirect(path.address(), "classes_done_added");
    }

    @GET
    @Path(PUPIL)
    public Response showPupil(@BeanParam ClassPath path, @PathParam("pupil") String id) {
        return pupilPage(path, id, null, null).ok();
    }

    @POST
    @Path(PUPIL)
    public Response changePupil(@BeanParam ClassPath path, @PathParam("pupil") String id, InputStream body) {
        Form form = Form.read(body);
        return pages.attempt(
                () -> {
                    pupils.change(path, id, form.text("name"), form.text("group"));
                    return pages.redirect(path.address(), "classes_done_saved");
                },
                () -> pupilPage(path, id, form.text("name"), form.text("group")));
    }

    @POST
    @Path(PUPIL + "/remove")
    public Response removePupil(@BeanParam ClassPath path, @PathParam("pupil") String id) {
        pupils.remove(path, id);
        return pages.redirect(path.address(), "classes_done_removed");
    }

    private Page classPage(ClassPath path, String typedNames) {
        StoredClass stored = repository.get(path);
        Set<String> seen = new HashSet<>();
        List<String> namesakes = stored.pupils().stream()
                .map(StoredPupil::name)
                .filter(name -> !seen.add(name.toLowerCase(Locale.ROOT)))
                .distinct()
                .toList();
        return pages.of(Templates.pupils(
                stored,
                caller.access() == Access.OWNER,
                classes.isArchived(path),
                joining.propose(caller.get(), stored, null),
                String.join(", ", namesakes),
                typedNames));
    }

    private Page pupilPage(ClassPath path, String id, @Nullable String typedName, @Nullable String typedGroup) {
        StoredClass stored = repository.get(path);
        return pages.of(Templates.pupil(stored, pupils.get(stored, id), typedName, typedGroup));
    }
}

package org.deskmates.survey.school.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.deskmates.model.WireName;
import org.deskmates.survey.platform.access.Access;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.access.StaffDirectory;
import org.deskmates.survey.platform.access.StaffMember;
import org.deskmates.survey.platform.pages.Form;
import org.deskmates.survey.platform.pages.Page;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.teachers.Sharing;
import org.jspecify.annotations.Nullable;

/** The page on which a teacher shares a class with a colleague or a substitute. */
@Path(ClassPath.PAGES + "/shares")
@Allowed(value = Role.TEACHER, access = Access.OWNER)
public class SharingPages {
    @CheckedTemplate(basePath = "classes")
    static class Templates {
        static native TemplateInstance shares(
                StoredClass cls, List<Sharing.Share> shares, List<StaffMember> staff, List<Access> levels);
    }

    private final Pages pages;
    private final Texts texts;
    private final Sharing sharing;
    private final Classes classes;
    private final StaffDirectory directory;
    private final CurrentCaller caller;

    SharingPages(
            Pages pages,
            Texts texts,
            Sharing sharing,
            Classes classes,
            StaffDirectory directory,
            CurrentCaller caller) {
        this.pages = pages;
        this.texts = texts;
        this.sharing = sharing;
        this.classes = classes;
        this.directory = directory;
        this.caller = caller;
    }

    @GET
    public Response show(@BeanParam ClassPath path) {
        return page(path).ok();
    }

    @POST
    public Response change(@BeanParam ClassPath path, InputStream body) {
        Form form = Form.read(body);
        return pages.attempt(() -> change(path, form), () -> page(path));
    }

    private Response change(ClassPath path, Form form) {
        if (form.has("remove")) {
            sharing.end(caller.get(), path, form.text("remove"));
        } else {
            Access access = WireName.parse(Access.class, form.text("access"))
                    .orElseThrow(() -> texts.invalid("sharing_bad_access"));
            sharing.share(caller.get(), path, form.text("account"), access, until(form.text("until")));
        }
        return pages.redirect(path.address() + "/shares", "classes_done_saved");
    }

    private @Nullable LocalDate until(String text) {
        try {
            return text.isBlank() ? null : LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw texts.invalid("sharing_bad_until");
        }
    }

    private Page page(ClassPath path) {
        return pages.of(Templates.shares(
                classes.get(path),
                sharing.of(path),
                directory.of(path.school()).members(),
                List.of(Access.SEATS, Access.CHARTS, Access.WISHES)));
    }
}

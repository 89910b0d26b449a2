package org.deskmates.survey.school.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import org.deskmates.survey.platform.access.Access;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.pages.Form;
import org.deskmates.survey.platform.pages.Page;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.ClassRepository;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.joining.Joining;
import org.jspecify.annotations.Nullable;

/** The page on which a teacher says who is who, before what was made by hand is joined to the roster. */
@Path(ClassPath.PAGES + "/join")
@Allowed(value = Role.TEACHER, access = Access.OWNER)
public class JoinPages {
    @CheckedTemplate(basePath = "classes")
    static class Templates {
        static native TemplateInstance join(StoredClass cls, Joining.JoinProposal join);
    }

    private final Pages pages;
    private final Joining joining;
    private final ClassRepository classes;
    private final CurrentCaller caller;

    JoinPages(Pages pages, Joining joining, ClassRepository classes, CurrentCaller caller) {
        this.pages = pages;
        this.joining = joining;
        this.classes = classes;
        this.caller = caller;
    }

    @GET
    public Response show(@BeanParam ClassPath path, @QueryParam("into") @Nullable String into) {
        return page(path, into, null).ok();
    }

    @POST
    public Response join(@BeanParam ClassPath path, InputStream body) {
        Form form = Form.read(body);
        List<Joining.Twin> twins = form.all("pupil").stream()
                .map(pupil -> new Joining.Twin(pupil, form.text("twin." + pupil)))
                .filter(pair -> !pair.twin().isEmpty())
                .toList();
        return pages.attempt(
                () -> pages.redirect(
                        joining.join(caller.get(), path, form.text("into"), twins)
                                .path(),
                        "classes_done_joined"),
                () -> page(path, form.text("into"), twins));
    }

    private Page page(ClassPath path, @Nullable String into, @Nullable List<Joining.Twin> chosen) {
        StoredClass stored = classes.get(path);
        Joining.JoinProposal found = joining.propose(caller.get(), stored, into);
        return pages.of(Templates.join(
                stored,
                chosen == null
                        ? found
                        : new Joining.JoinProposal(
                                found.classes(), found.into(), found.pupils(), found.candidates(), chosen)));
    }
}

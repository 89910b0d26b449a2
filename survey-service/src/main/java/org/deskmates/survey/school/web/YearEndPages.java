package org.deskmates.survey.school.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.deskmates.survey.platform.access.Access;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.pages.Form;
import org.deskmates.survey.platform.pages.Page;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.classes.YearEnd;

/** The page for the end of a class's year. */
@Path(ClassPath.PAGES + "/year-end")
@Allowed(value = Role.TEACHER, access = Access.OWNER)
public class YearEndPages {
    @CheckedTemplate(basePath = "classes", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    static class Templates {
        static native TemplateInstance yearEnd(StoredClass cls, boolean archived);
    }

    private final Pages pages;
    private final YearEnd yearEnd;
    private final Classes classes;
    private final CurrentCaller caller;

    YearEndPages(Pages pages, YearEnd yearEnd, Classes classes, CurrentCaller caller) {
        this.pages = pages;
        this.yearEnd = yearEnd;
        this.classes = classes;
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
        if (form.has("name")) {
            return pages.redirect(
                    yearEnd.moveUp(caller.get(), path, null, form.text("name")).path(), "classes_done_moved_up");
        }
        yearEnd.archive(caller.get(), path, form.has("archive"));
        return pages.redirect(path.address(), "classes_done_saved");
    }

    private Page page(ClassPath path) {
        return pages.of(Templates.yearEnd(classes.get(path), classes.isArchived(path)));
    }
}

package org.deskmates.survey.school.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.access.StaffDirectory;
import org.deskmates.survey.platform.access.StaffMember;
import org.deskmates.survey.platform.pages.Form;
import org.deskmates.survey.platform.pages.Page;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.ClassRepository;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.teachers.ClassTeachers;
import org.deskmates.survey.school.teachers.ClassTeachers.ClassTeacher;
import org.jspecify.annotations.Nullable;

/** The page of a class's teachers, which they can see and an administrator can change. */
@Path(ClassPath.PAGES + "/teachers")
@Allowed(Role.TEACHER)
public class ClassTeacherPages {
    @CheckedTemplate(basePath = "classes")
    static class Templates {
        static native TemplateInstance teachers(
                String name,
                @Nullable String back,
                List<ClassTeacher> teachers,
                boolean anyUnconfirmed,
                boolean mayChange,
                List<StaffMember> others);
    }

    private final Pages pages;
    private final ClassTeachers teachers;
    private final ClassRepository classes;
    private final StaffDirectory directory;
    private final CurrentCaller caller;

    ClassTeacherPages(
            Pages pages,
            ClassTeachers teachers,
            ClassRepository classes,
            StaffDirectory directory,
            CurrentCaller caller) {
        this.pages = pages;
        this.teachers = teachers;
        this.classes = classes;
        this.directory = directory;
        this.caller = caller;
    }

    @GET
    public Response show(@BeanParam ClassPath path) {
        return page(path).ok();
    }

    @POST
    @Allowed(Role.SCHOOL_ADMIN)
    public Response change(@BeanParam ClassPath path, InputStream body) {
        Form form = Form.read(body);
        return pages.attempt(() -> change(path, form), () -> page(path));
    }

    private Response change(ClassPath path, Form form) {
        if (form.has("remove")) {
            teachers.remove(caller.get(), path, form.text("remove"));
        } else {
            teachers.assign(caller.get(), path, form.text("account"));
        }
        return pages.redirect(path.address() + "/teachers", "staff_done_teachers");
    }

    private Page page(ClassPath path) {
        List<ClassTeacher> present = teachers.of(path);
        boolean mayChange = caller.get().administers(path.school());
        StoredClass stored = classes.find(path.school(), path.id()).orElse(null);
        return pages.of(Templates.teachers(
                stored == null ? path.id() : stored.name(),
                stored == null ? null : stored.path(),
                present,
                present.stream().anyMatch(teacher -> !teacher.confirmed()),
                mayChange,
                mayChange ? others(path, present) : List.of()));
    }

    private List<StaffMember> others(ClassPath path, List<ClassTeacher> present) {
        return directory.of(path.school()).members().stream()
                .filter(member -> present.stream().noneMatch(teacher -> member.goesBy(teacher.account())))
                .toList();
    }
}

package org.deskmates.survey.school.web;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.rest.Paging;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.teachers.ClassTeachers;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** A class's teachers over REST. */
@Path(ClassPath.API + "/teachers")
@Allowed(Role.SCHOOL_ADMIN)
@Produces(MediaType.APPLICATION_JSON)
public class ClassTeacherResource {
    private final ClassTeachers teachers;
    private final CurrentCaller caller;

    ClassTeacherResource(ClassTeachers teachers, CurrentCaller caller) {
        this.teachers = teachers;
        this.caller = caller;
    }

    @GET
    @Allowed(Role.TEACHER)
    @Operation(summary = "List a class's teachers")
    public Paging.Page<ClassTeachers.ClassTeacher> list(@BeanParam ClassPath path) {
        return new Paging.Page<>(teachers.of(path), null);
    }

    @PUT
    @Path("{account}")
    @Operation(summary = "Give a class to a teacher, or confirm the one who first used its id")
    public ClassTeachers.ClassTeacher assign(@BeanParam ClassPath path, @PathParam("account") String account) {
        return teachers.assign(caller.get(), path, account);
    }

    @DELETE
    @Path("{account}")
    @Operation(summary = "Take a class from a teacher")
    public void remove(@BeanParam ClassPath path, @PathParam("account") String account) {
        teachers.remove(caller.get(), path, account);
    }
}

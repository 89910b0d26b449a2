package org.deskmates.survey.privacy.web;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.privacy.ClassErasure;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Erasing a class over REST. */
@Path("/api/v1/schools/{school}/classes/{class}")
@Allowed(Role.TEACHER)
public class ClassErasureResource {
    private final ClassErasure erasure;
    private final CurrentCaller caller;
    private final ExactQuery query;

    ClassErasureResource(ClassErasure erasure, CurrentCaller caller, ExactQuery query) {
        this.erasure = erasure;
        this.caller = caller;
        this.query = query;
    }

    @DELETE
    @Operation(summary = "Erase a class with its answers, plans and layouts")
    public void erase(@PathParam("school") String school, @PathParam("class") String classId) {
        query.none();
        erasure.erase(caller.get(), school, classId);
    }
}

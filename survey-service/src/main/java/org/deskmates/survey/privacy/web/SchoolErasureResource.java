package org.deskmates.survey.privacy.web;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.privacy.ClassErasure;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Erasing a school over REST. */
@Path("/api/v1/schools/{school}")
@Allowed(Role.DISTRICT_ADMIN)
public class SchoolErasureResource {
    private final ClassErasure erasure;
    private final CurrentCaller caller;
    private final ExactQuery query;

    SchoolErasureResource(ClassErasure erasure, CurrentCaller caller, ExactQuery query) {
        this.erasure = erasure;
        this.caller = caller;
        this.query = query;
    }

    @DELETE
    @Operation(summary = "Erase a school with its classes, rooms, plans and layouts")
    public void erase(@PathParam("school") String school) {
        query.none();
        erasure.erase(caller.get(), school, null);
    }
}

package org.deskmates.survey.platform.web;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.AuditLog;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.rest.Paging;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The audit log over REST. */
@Path("/api/v1/schools/{school}/audit-log")
@Allowed(Role.SCHOOL_ADMIN)
public class AuditResource {
    private final AuditLog audit;

    AuditResource(AuditLog audit) {
        this.audit = audit;
    }

    @GET
    @Operation(summary = "List who saw answers, published or erased, the newest first")
    public Paging.Page<AuditLog.AuditEntry> list(
            @PathParam("school") String school,
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable String limit) {
        return audit.of(school, Paging.of(after, limit));
    }
}

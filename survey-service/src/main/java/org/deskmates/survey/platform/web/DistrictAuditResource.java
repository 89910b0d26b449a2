package org.deskmates.survey.platform.web;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.AuditLog;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.rest.Paging;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The part of the audit log that is about no one school, over REST. */
@Path("/api/v1/audit-log")
@Allowed(Role.DISTRICT_ADMIN)
public class DistrictAuditResource {
    private final AuditLog audit;

    DistrictAuditResource(AuditLog audit) {
        this.audit = audit;
    }

    @GET
    @Operation(summary = "List who changed the district's administrators, the newest first")
    public Paging.Page<AuditLog.AuditEntry> list(
            @QueryParam("after") @Nullable String after, @QueryParam("limit") @Nullable String limit) {
        return audit.of(null, Paging.of(after, limit));
    }
}

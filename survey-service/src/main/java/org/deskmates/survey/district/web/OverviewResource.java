package org.deskmates.survey.district.web;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.deskmates.survey.district.Overview;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.rest.Paging;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The administrator's overview over REST. */
@Path("/api/v1/overview")
@Allowed(Role.SCHOOL_ADMIN)
public class OverviewResource {
    private final Overview overview;
    private final CurrentCaller caller;

    OverviewResource(Overview overview, CurrentCaller caller) {
        this.overview = overview;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "Count the classes, surveys and published charts of each of the caller's schools")
    public Paging.Page<Overview.SchoolProgress> schools(
            @QueryParam("after") @Nullable String after, @QueryParam("limit") @Nullable String limit) {
        return overview.schools(caller.get(), Paging.of(after, limit));
    }

    @GET
    @Path("{school}")
    @Operation(summary = "Show the survey and the chart of each class of a school")
    public Paging.Page<Overview.ClassProgress> classes(
            @PathParam("school") String school,
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable String limit) {
        return overview.classes(school, Paging.of(after, limit));
    }
}

package org.deskmates.survey.plans.web;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.deskmates.survey.plans.PlanRepository;
import org.deskmates.survey.plans.PlanSummary;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Permissions;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.rest.Paging;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** One class's plans over REST. */
@Path("/api/v1/schools/{school}/classes/{class}/plans")
@Allowed(Role.TEACHER)
public class ClassPlansResource {
    private final PlanRepository repository;
    private final Permissions permissions;
    private final CurrentCaller current;

    ClassPlansResource(PlanRepository repository, Permissions permissions, CurrentCaller current) {
        this.repository = repository;
        this.permissions = permissions;
        this.current = current;
    }

    @GET
    @Operation(summary = "List a class's plans, the newest first")
    public Paging.Page<PlanSummary> list(
            @PathParam("school") String school,
            @PathParam("class") String classId,
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable String limit) {
        Caller caller = current.get();
        String sender = permissions.readsEveryPlan(caller, school, classId) ? null : caller.subject();
        return repository.of(school, classId, sender, Paging.of(after, limit));
    }
}

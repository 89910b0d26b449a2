package org.deskmates.survey.school.web;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.rest.Paging;
import org.deskmates.survey.school.classes.ClassDirectory;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The list on the home page, over REST. */
@Path("/api/v1/classes")
@Allowed(Role.TEACHER)
@Produces(MediaType.APPLICATION_JSON)
public class OwnClassesResource {
    private final ClassDirectory directory;
    private final CurrentCaller caller;

    OwnClassesResource(ClassDirectory directory, CurrentCaller caller) {
        this.directory = directory;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "List the caller's classes in all their schools, by name")
    public Paging.Page<ClassDirectory.ClassSummary> own(
            @QueryParam("search") @Nullable String search,
            @QueryParam("archived") @DefaultValue("false") boolean archived,
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable String limit) {
        return directory.of(caller.get(), null, search, archived, Paging.of(after, limit));
    }
}

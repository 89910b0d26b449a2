package org.deskmates.survey.charts;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.deskmates.survey.access.Allowed;
import org.deskmates.survey.access.Role;
import org.deskmates.survey.classes.ClassPath;
import org.deskmates.survey.classes.ClassRepository;
import org.deskmates.survey.rest.Paging;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** A class's published layouts over REST. */
@Path(ClassPath.API + "/chart/history")
@Allowed(Role.TEACHER)
@Produces(MediaType.APPLICATION_JSON)
public class HistoryResource {

    private final ClassRepository classes;
    private final History history;

    HistoryResource(ClassRepository classes, History history) {
        this.classes = classes;
        this.history = history;
    }

    @GET
    @Operation(summary = "List the layouts that were published for a class, the newest first")
    public Paging.Page<PublishedChart> list(
            @BeanParam ClassPath path,
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable String limit) {
        return history.page(classes.get(path), Paging.of(after, limit)).map(PublishedChart::of);
    }
}

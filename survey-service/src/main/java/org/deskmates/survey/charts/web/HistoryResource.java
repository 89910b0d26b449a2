package org.deskmates.survey.charts.web;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.deskmates.survey.charts.steps.History;
import org.deskmates.survey.charts.steps.PublishedChart;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.rest.Paging;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.Classes;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** A class's published layouts over REST. */
@Path(ClassPath.API + "/chart/history")
@Allowed(Role.TEACHER)
@Produces(MediaType.APPLICATION_JSON)
public class HistoryResource {

    private final Classes classes;
    private final History history;

    HistoryResource(Classes classes, History history) {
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

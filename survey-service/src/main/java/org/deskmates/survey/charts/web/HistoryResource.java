package org.deskmates.survey.charts.web;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.deskmates.survey.charts.ChartPath;
import org.deskmates.survey.charts.Charts;
import org.deskmates.survey.charts.steps.History;
import org.deskmates.survey.charts.steps.PublishedChart;
import org.deskmates.survey.platform.access.Access;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.rest.Paging;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** A chart's published layouts over REST. */
@Path(ChartPath.API + "/history")
@Allowed(value = Role.TEACHER, access = Access.CHARTS)
@Produces(MediaType.APPLICATION_JSON)
public class HistoryResource {

    private final History history;
    private final Charts charts;
    private final CurrentCaller caller;

    HistoryResource(History history, Charts charts, CurrentCaller caller) {

        this.history = history;
        this.charts = charts;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "List the layouts that were published from a chart, the newest first")
    public Paging.Page<PublishedChart> list(
            @BeanParam ChartPath path,
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable String limit) {
        return history.page(charts.get(path).path(), Paging.of(after, limit))
                .map(seated -> PublishedChart.of(seated, caller.access()));
    }
}

package org.deskmates.survey.charts.web;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.deskmates.survey.charts.ChartPath;
import org.deskmates.survey.charts.prints.ChartFiles;
import org.deskmates.survey.platform.access.Access;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.pages.Texts;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** A chart as a file over REST. */
@Path(ChartPath.API + "/files/{format}")
@Allowed(value = Role.TEACHER, access = Access.SEATS)
public class ChartFileResource {

    private final ChartFiles files;
    private final Texts texts;

    ChartFileResource(ChartFiles files, Texts texts) {
        this.files = files;
        this.texts = texts;
    }

    @GET
    @Operation(
            summary = "Download the chart as pdf, svg, csv or xlsx",
            description =
                    "Names and seats only. The view is pupils or teacher, a plan from the history or the publication that holds on a date stands in for the chart, and Accept-Language chooses English or Dutch.")
    public Response download(
            @BeanParam ChartPath path,
            @PathParam("format") String format,
            @QueryParam("view") @Nullable String view,
            @QueryParam("plan") @Nullable String plan,
            @QueryParam("date") @Nullable String date) {
        return ChartFiles.download(
                files.picture(
                        path, new ChartFiles.Moment(plan, Dates.read(date)), ChartFiles.view(view), texts.language()),
                ChartFiles.format(format));
    }
}

package org.deskmates.survey.charts.web;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.deskmates.survey.charts.prints.ChartFiles;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.school.classes.ClassPath;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** A chart as a file over REST. */
@Path(ClassPath.API + "/chart/files/{format}")
@Allowed(Role.TEACHER)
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
                    "Names and seats only. The view is pupils or teacher, a plan from the history stands in for the chart, and Accept-Language chooses English or Dutch.")
    public Response download(
            @BeanParam ClassPath path,
            @PathParam("format") String format,
            @QueryParam("view") @Nullable String view,
            @QueryParam("plan") @Nullable String plan) {
        return ChartFiles.download(
                files.picture(path, plan, ChartFiles.view(view), texts.locale()), ChartFiles.format(format));
    }
}

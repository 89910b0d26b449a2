package org.deskmates.survey.charts.web;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.deskmates.model.Limits;
import org.deskmates.survey.charts.ChartList;
import org.deskmates.survey.charts.lessons.LessonCharts;
import org.deskmates.survey.platform.access.Access;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.rest.Bodies;
import org.deskmates.survey.school.classes.ClassPath;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/** Which chart a class's lessons have, over REST. A lesson is named by its subject and its room. */
@Path(ClassPath.API + "/lesson-charts")
@Allowed(value = Role.TEACHER, access = Access.SEATS)
@Produces(MediaType.APPLICATION_JSON)
public class LessonChartResource {
    private final LessonCharts lessons;
    private final CurrentCaller caller;

    LessonChartResource(LessonCharts lessons, CurrentCaller caller) {
        this.lessons = lessons;
        this.caller = caller;
    }

    public record OwnChart(
            String subject, String room, @Nullable String name) {}

    public record LessonChart(String subject, String room, String chart) {}

    @POST
    @ResponseStatus(201)
    @APIResponseSchema(value = ChartList.ChartSummary.class, responseCode = "201", responseDescription = "Created")
    @Operation(summary = "Give a lesson a chart of its own, and start its draft")
    @RequestBody(
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = OwnChart.class)))
    public ChartList.ChartSummary giveOwn(@BeanParam ClassPath path, InputStream body) {
        OwnChart wanted = Bodies.json(
                body,
                root -> new OwnChart(
                        root.object("subject", "room", "name").get("subject").text(Limits.NAME_LENGTH),
                        root.get("room").id(),
                        root.get("name").isGiven() ? root.get("name").filledText(Limits.NAME_LENGTH) : null));
        return lessons.giveOwn(
                caller.get(), path, new LessonCharts.Course(wanted.subject(), wanted.room()), wanted.name());
    }

    @PUT
    @Operation(summary = "Point a lesson at one of its class's charts")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = LessonChart.class)))
    public void point(@BeanParam ClassPath path, InputStream body) {
        LessonChart wanted = Bodies.json(
                body,
                root -> new LessonChart(
                        root.object("subject", "room", "chart").get("subject").text(Limits.NAME_LENGTH),
                        root.get("room").id(),
                        root.get("chart").id()));
        lessons.point(caller.get(), path, new LessonCharts.Course(wanted.subject(), wanted.room()), wanted.chart());
    }
}

package org.deskmates.survey.charts.web;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import org.deskmates.survey.charts.lessons.ChartedLesson;
import org.deskmates.survey.charts.lessons.LessonRepository;
import org.deskmates.survey.charts.lessons.Lessons;
import org.deskmates.survey.charts.prints.ChartFiles;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.platform.rest.Paging;
import org.deskmates.survey.platform.rest.Problems;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jspecify.annotations.Nullable;

/** Who sits where in a school's lessons, over REST. */
@Path("/api/v1/schools/{school}/lessons")
@Allowed(Role.TEACHER)
@Produces(MediaType.APPLICATION_JSON)
public class LessonResource {
    private final Lessons lessons;
    private final ChartFiles files;
    private final CurrentCaller caller;
    private final Texts texts;

    LessonResource(Lessons lessons, ChartFiles files, CurrentCaller caller, Texts texts) {
        this.lessons = lessons;
        this.files = files;
        this.caller = caller;
        this.texts = texts;
    }

    @GET
    @Operation(summary = "List a row for each lesson and period of the caller's classes, with the seats that hold")
    public Paging.Page<Lessons.SeatedLesson> list(
            @PathParam("school") String school,
            @QueryParam("class") @Nullable String classId,
            @QueryParam("room") @Nullable String room,
            @QueryParam("teacher") @Nullable String teacher,
            @QueryParam("date") @Nullable String date,
            @QueryParam("period") @Nullable String period,
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable String limit) {
        LocalDate day = Dates.orToday(date);
        LessonRepository.Filter filter = new LessonRepository.Filter(
                classId,
                room,
                teacher,
                date == null ? null : day.getDayOfWeek().getValue(),
                period == null ? null : (int) Paging.wholeNumber("period", period, 0, 9999),
                null);
        return lessons.page(caller.get(), school, filter, day, Paging.of(after, limit));
    }

    @GET
    @Path("pdf")
    @Produces("application/pdf")
    @APIResponse(
            responseCode = "200",
            description = "A page for each chart",
            content =
                    @Content(
                            mediaType = "application/pdf",
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(summary = "Download the charts of a teacher's, a class's or a room's week as one PDF")
    public Response pdf(
            @PathParam("school") String school,
            @QueryParam("class") @Nullable String classId,
            @QueryParam("room") @Nullable String room,
            @QueryParam("teacher") @Nullable String teacher,
            @QueryParam("date") @Nullable String date,
            @QueryParam("view") @Nullable String view) {
        if (classId == null && room == null && teacher == null) {
            throw Problems.invalid("teacher", "is missing. Give a teacher, a class or a room.");
        }
        List<ChartedLesson> week = lessons.week(
                caller.get(), school, new LessonRepository.Filter(classId, room, teacher, null, null, null));
        return files.downloadAll(
                ChartedLesson.charts(week), Dates.orToday(date), ChartFiles.view(view), texts.language());
    }
}

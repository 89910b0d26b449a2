package org.deskmates.survey.school.web;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import org.deskmates.model.Limits;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.platform.rest.Bodies;
import org.deskmates.survey.platform.rest.Problems;
import org.deskmates.survey.school.timetable.TimetableReport;
import org.deskmates.survey.school.timetable.Timetables;
import org.deskmates.survey.school.timetable.reading.TimetableFile;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;

/** A school's timetable over REST. */
@Path("/api/v1/schools/{school}/timetable")
@Allowed(Role.SCHOOL_ADMIN)
@Produces(MediaType.APPLICATION_JSON)
public class TimetableResource {
    private final Timetables timetables;
    private final CurrentCaller caller;
    private final Texts texts;

    TimetableResource(Timetables timetables, CurrentCaller caller, Texts texts) {
        this.timetables = timetables;
        this.caller = caller;
        this.texts = texts;
    }

    @POST
    @Operation(
            summary =
                    "Replace a school's lessons by those of an Untis GPU001, CSV or XLSX file, or show what that would change")
    @Parameter(name = "dryRun", in = ParameterIn.QUERY, schema = @Schema(type = SchemaType.BOOLEAN))
    @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM))
    public TimetableReport upload(@PathParam("school") String school, UriInfo address, InputStream body) {
        boolean dryRun = DryRun.isAsked(address);
        return Bodies.read(
                body,
                Limits.BODY_BYTES,
                bytes -> timetables.replace(caller.get(), school, TimetableFile.read(bytes, texts.locale()), dryRun));
    }

    @DELETE
    @Operation(summary = "Remove the lessons that a file brought; rooms and charts stay")
    public void remove(@PathParam("school") String school, UriInfo address) {
        if (DryRun.isAsked(address)) {
            throw Problems.invalid("dryRun", "is only for an import. Leave it out to remove the lessons.");
        }
        timetables.remove(caller.get(), school);
    }
}

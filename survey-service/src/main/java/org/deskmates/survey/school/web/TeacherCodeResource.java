package org.deskmates.survey.school.web;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.deskmates.model.Limits;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.rest.Bodies;
import org.deskmates.survey.platform.rest.Paging;
import org.deskmates.survey.school.timetable.TeacherCodes;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.jspecify.annotations.Nullable;

/** The accounts of a timetable's teachers, over REST. */
@Path("/api/v1/schools/{school}/teacher-codes")
@Allowed(Role.SCHOOL_ADMIN)
@Produces(MediaType.APPLICATION_JSON)
public class TeacherCodeResource {
    private final TeacherCodes codes;
    private final CurrentCaller caller;

    TeacherCodeResource(TeacherCodes codes, CurrentCaller caller) {
        this.codes = codes;
        this.caller = caller;
    }

    /** The account is a subject, an e-mail address or an id in the roster. */
    public record CodeMatch(String account) {}

    @GET
    @Operation(summary = "List the codes of a timetable's teachers, each with its account or with suggestions")
    public Paging.Page<TeacherCodes.TeacherCode> list(
            @PathParam("school") String school,
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable String limit) {
        return codes.page(school, Paging.of(after, limit));
    }

    @PUT
    @Path("{code}")
    @Operation(summary = "Match a teacher's code with an account, which gives it that teacher's lessons")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = CodeMatch.class)))
    public TeacherCodes.TeacherCode match(
            @PathParam("school") String school, @PathParam("code") String code, InputStream body) {
        CodeMatch match = Bodies.json(
                body,
                root -> new CodeMatch(root.object("account").get("account").filledText(Limits.REFERENCE_LENGTH)));
        return codes.match(caller.get(), school, code, match.account());
    }

    @DELETE
    @Path("{code}")
    @Operation(summary = "Take a teacher's code away from its account")
    public void unmatch(@PathParam("school") String school, @PathParam("code") String code) {
        codes.unmatch(caller.get(), school, code);
    }
}

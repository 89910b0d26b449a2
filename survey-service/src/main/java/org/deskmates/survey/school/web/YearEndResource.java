package org.deskmates.survey.school.web;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.deskmates.model.Limits;
import org.deskmates.survey.platform.access.Access;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.rest.Bodies;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.classes.YearEnd;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/** Moving a class up, and archiving it, over REST. */
@Path(ClassPath.API)
@Allowed(value = Role.TEACHER, access = Access.OWNER)
@Produces(MediaType.APPLICATION_JSON)
public class YearEndResource {
    private final YearEnd yearEnd;
    private final CurrentCaller caller;

    YearEndResource(YearEnd yearEnd, CurrentCaller caller) {
        this.yearEnd = yearEnd;
        this.caller = caller;
    }

    /** Without an id, next year's class gets one made from its name. */
    public record NextYear(@Nullable String id, String name) {}

    @POST
    @Path("move-up")
    @ResponseStatus(201)
    @APIResponseSchema(value = StoredClass.class, responseCode = "201", responseDescription = "Created")
    @Operation(summary = "Make next year's class with the same pupils, teachers and rules, and archive this one")
    @RequestBody(
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = NextYear.class)))
    public StoredClass moveUp(@BeanParam ClassPath path, InputStream body) {
        NextYear next = Bodies.json(
                body,
                root -> new NextYear(
                        root.object("id", "name").get("id").isGiven()
                                ? root.get("id").id()
                                : null,
                        root.get("name").filledText(Limits.NAME_LENGTH)));
        return yearEnd.moveUp(caller.get(), path, next.id(), next.name());
    }

    @PUT
    @Path("archive")
    @Operation(summary = "Archive a class: it keeps its data, and leaves the lists, the lessons and term starts")
    public void archive(@BeanParam ClassPath path) {
        yearEnd.archive(caller.get(), path, true);
    }

    @DELETE
    @Path("archive")
    @Operation(summary = "Take a class out of the archive")
    public void restore(@BeanParam ClassPath path) {
        yearEnd.archive(caller.get(), path, false);
    }
}

package org.deskmates.survey.school.web;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.time.LocalDate;
import org.deskmates.json.Field;
import org.deskmates.survey.platform.access.Access;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.rest.Bodies;
import org.deskmates.survey.platform.rest.Paging;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.teachers.Sharing;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.jspecify.annotations.Nullable;

/** The colleagues with whom a class is shared, over REST. */
@Path(ClassPath.API + "/shares")
@Allowed(value = Role.TEACHER, access = Access.OWNER)
@Produces(MediaType.APPLICATION_JSON)
public class SharingResource {
    private final Sharing sharing;
    private final CurrentCaller caller;

    SharingResource(Sharing sharing, CurrentCaller caller) {
        this.sharing = sharing;
        this.caller = caller;
    }

    /** The access is {@code seats}, {@code charts} or {@code wishes}. */
    public record NewShare(Access access, @Nullable LocalDate until) {}

    @GET
    @Operation(summary = "List the colleagues with whom a class is shared")
    public Paging.Page<Sharing.Share> list(@BeanParam ClassPath path) {
        return new Paging.Page<>(sharing.of(path), null);
    }

    @PUT
    @Path("{account}")
    @Operation(summary = "Share a class's seats, its charts, or also its wishes with a colleague")
    @RequestBody(
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = NewShare.class)))
    public Sharing.Share share(@BeanParam ClassPath path, @PathParam("account") String account, InputStream body) {
        NewShare wanted = Bodies.json(body, root -> {
            Field access = root.object("access", "until").get("access");
            if (!access.isGiven()) {
                access.expected("seats, charts or wishes");
            }
            return new NewShare(access.constant(Access.SEATS), root.get("until").optionalDate());
        });
        return sharing.share(caller.get(), path, account, wanted.access(), wanted.until());
    }

    @DELETE
    @Path("{account}")
    @Operation(summary = "Stop sharing a class with a colleague")
    public void end(@BeanParam ClassPath path, @PathParam("account") String account) {
        sharing.end(caller.get(), path, account);
    }
}

package org.deskmates.survey.school.web;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.deskmates.model.Limits;
import org.deskmates.survey.platform.access.Access;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.rest.Bodies;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.ClassRepository;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.joining.Joining;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.jspecify.annotations.Nullable;

/** Joining a class or pupils made by hand to their twins from the roster, over REST. */
@Path(ClassPath.API + "/join")
@Allowed(value = Role.TEACHER, access = Access.OWNER)
@Produces(MediaType.APPLICATION_JSON)
public class JoinResource {
    /** Without {@code into}, pupils are joined within their class. */
    public record Join(@Nullable String into, List<Joining.Twin> twins) {}

    private final Joining joining;
    private final ClassRepository classes;
    private final CurrentCaller caller;

    JoinResource(Joining joining, ClassRepository classes, CurrentCaller caller) {
        this.joining = joining;
        this.classes = classes;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "Suggest twins from the roster for a class, or for its pupils, made by hand")
    public Joining.JoinProposal propose(@BeanParam ClassPath path, @QueryParam("into") @Nullable String into) {
        return joining.propose(caller.get(), classes.get(path), into);
    }

    @POST
    @Operation(summary = "Join a class or pupils made by hand to their twins from the roster, keeping the answers")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Join.class)))
    public StoredClass join(@BeanParam ClassPath path, InputStream body) {
        Join join = Bodies.json(
                body,
                root -> new Join(
                        root.object("into", "twins").get("into").isGiven()
                                ? root.get("into").id()
                                : null,
                        root.get("twins").items(Limits.PUPILS).stream()
                                .map(item -> new Joining.Twin(
                                        item.object("pupil", "twin")
                                                .get("pupil")
                                                .id(),
                                        item.get("twin").id()))
                                .toList()));
        return joining.join(caller.get(), path, Objects.requireNonNullElse(join.into(), path.id()), join.twins());
    }
}

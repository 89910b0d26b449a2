package org.deskmates.survey.school.web;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.deskmates.json.Field;
import org.deskmates.model.Limits;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.rest.Bodies;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.ClassRepository;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.rooms.Preset;
import org.deskmates.survey.school.rooms.RoomChoice;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;

/** A class and its choice of room over REST. */
@Path(ClassPath.API)
@Allowed(Role.TEACHER)
@Produces(MediaType.APPLICATION_JSON)
public class ClassResource {
    public record ClassName(String name) {}

    private final Classes classes;
    private final ClassRepository repository;

    ClassResource(Classes classes, ClassRepository repository) {
        this.classes = classes;
        this.repository = repository;
    }

    @GET
    @Operation(summary = "Show a class with its pupils and its room")
    public StoredClass show(@BeanParam ClassPath path) {
        return repository.get(path);
    }

    @PATCH
    @Operation(summary = "Rename a class")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = ClassName.class)))
    public StoredClass rename(@BeanParam ClassPath path, InputStream body) {
        return classes.rename(
                path, Bodies.json(body, root -> root.object("name").get("name").filledText(Limits.NAME_LENGTH)));
    }

    @PUT
    @Path("room")
    @Operation(summary = "Put a class in one of the school's rooms, or in a preset")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = RoomChoice.class)))
    public StoredClass choose(@BeanParam ClassPath path, InputStream body) {
        return classes.choose(path, Bodies.json(body, ClassResource::choice));
    }

    private static RoomChoice choice(Field body) {
        Field room = body.object("room", "preset").get("room");
        Field preset = body.get("preset");
        if (room.isGiven() == preset.isGiven()) {
            body.reject("needs either a room or a preset. Give one of the two.");
        }
        return room.isGiven() ? new RoomChoice(room.id(), null) : new RoomChoice(null, preset.constant(Preset.PAIRS));
    }
}

package org.deskmates.survey.school.web;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.deskmates.model.Limits;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.rest.Bodies;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.ClassRepository;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.school.classes.StoredClass;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;

/** A class over REST. */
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
}

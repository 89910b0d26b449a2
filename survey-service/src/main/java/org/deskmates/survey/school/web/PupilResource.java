package org.deskmates.survey.school.web;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.deskmates.json.Field;
import org.deskmates.model.Limits;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.rest.Bodies;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.NewPupil;
import org.deskmates.survey.school.classes.Pupils;
import org.deskmates.survey.school.classes.StoredPupil;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/** A class's pupils over REST. The class itself lists them. */
@Path(ClassPath.API + "/pupils")
@Allowed(Role.TEACHER)
@Produces(MediaType.APPLICATION_JSON)
public class PupilResource {
    public record NewPupils(List<NewPupil> pupils) {}

    public record AddedPupils(List<StoredPupil> pupils) {}

    public record PupilChange(String name, @Nullable String group) {}

    private final Pupils pupils;

    PupilResource(Pupils pupils) {
        this.pupils = pupils;
    }

    @POST
    @ResponseStatus(201)
    @APIResponseSchema(value = AddedPupils.class, responseCode = "201", responseDescription = "Created")
    @Operation(summary = "Add pupils to a class")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = NewPupils.class)))
    public AddedPupils add(@BeanParam ClassPath path, InputStream body) {
        return new AddedPupils(pupils.add(
                path,
                Bodies.json(
                        body,
                        root -> newcomers(root.object("pupils").get("pupils").items(Limits.PUPILS)))));
    }

    @PUT
    @Path("{pupil}")
    @Operation(summary = "Set a pupil's name and group")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = PupilChange.class)))
    public StoredPupil change(@BeanParam ClassPath path, @PathParam("pupil") String id, InputStream body) {
        PupilChange change = Bodies.json(
                body,
                root -> new PupilChange(
                        root.object("name", "group").get("name").filledText(Limits.NAME_LENGTH),
                        optionalId(root.get("group"))));
        return pupils.change(path, id, change.name(), change.group());
    }

    @DELETE
    @Path("{pupil}")
    @Operation(summary = "Remove a pupil from a class; earlier charts keep them")
    public void remove(@BeanParam ClassPath path, @PathParam("pupil") String id) {
        pupils.remove(path, id);
    }

    static List<NewPupil> newcomers(List<Field> items) {
        Set<String> ids = new HashSet<>();
        List<NewPupil> newcomers = new ArrayList<>();
        for (Field item : items) {
            Field idField = item.object("id", "name", "group").get("id");
            String id = optionalId(idField);
            if (id != null && !ids.add(id)) {
                idField.reject("repeats the id " + idField.shown() + ". Give each pupil their own.");
            }
            newcomers.add(
                    new NewPupil(id, item.get("name").filledText(Limits.NAME_LENGTH), optionalId(item.get("group"))));
        }
        return newcomers;
    }

    private static @Nullable String optionalId(Field field) {
        return field.isGiven() ? field.id() : null;
    }
}

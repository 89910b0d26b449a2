package org.deskmates.survey.school.web;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import org.deskmates.model.Limits;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.rest.Bodies;
import org.deskmates.survey.platform.rest.Paging;
import org.deskmates.survey.school.classes.ClassDirectory;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.school.classes.NewPupil;
import org.deskmates.survey.school.classes.StoredClass;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** A school's classes over REST. */
@Path("/api/v1/schools/{school}/classes")
@Allowed(Role.TEACHER)
@Produces(MediaType.APPLICATION_JSON)
public class SchoolClassesResource {
    public record NewClass(@Nullable String id, String name, List<NewPupil> pupils) {}

    private final Classes classes;
    private final ClassDirectory directory;
    private final CurrentCaller caller;

    SchoolClassesResource(Classes classes, ClassDirectory directory, CurrentCaller caller) {
        this.classes = classes;
        this.directory = directory;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "List the caller's classes in one school, by name")
    public Paging.Page<ClassDirectory.ClassSummary> list(
            @PathParam("school") String school,
            @QueryParam("search") @Nullable String search,
            @QueryParam("archived") @DefaultValue("false") boolean archived,
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable String limit) {
        return directory.of(caller.get(), school, search, archived, Paging.of(after, limit));
    }

    @POST
    @ResponseStatus(201)
    @APIResponseSchema(value = StoredClass.class, responseCode = "201", responseDescription = "Created")
    @Operation(summary = "Add a class, and its school where that is new")
    @RequestBody(
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = NewClass.class)))
    public RestResponse<StoredClass> create(@PathParam("school") String school, InputStream body) {
        NewClass wanted = Bodies.json(
                body,
                root -> new NewClass(
                        root.object("id", "name", "pupils").get("id").isGiven()
                                ? root.get("id").id()
                                : null,
                        root.get("name").filledText(Limits.NAME_LENGTH),
                        PupilResource.newcomers(root.get("pupils").optionalItems(Limits.PUPILS))));
        StoredClass stored = classes.create(caller.get(), school, wanted.id(), wanted.name(), wanted.pupils());
        return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, stored)
                .header(HttpHeaders.LOCATION, "/api/v1" + stored.path())
                .build();
    }
}

package org.deskmates.survey.school.web;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.deskmates.model.Limits;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.platform.rest.Bodies;
import org.deskmates.survey.school.lists.ClassListFile;
import org.deskmates.survey.school.lists.ClassListPreview;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;

/** Reads a class list as the class page does. */
@Path("/api/v1/class-lists/parse")
@Allowed(Role.TEACHER)
@Produces(MediaType.APPLICATION_JSON)
public class ClassListResource {
    private final Texts texts;

    ClassListResource(Texts texts) {
        this.texts = texts;
    }

    @POST
    @Operation(
            summary = "Read a class list (names, CSV, TSV or XLSX) with its pupil numbers and classes, storing nothing")
    @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM))
    public ClassListPreview parse(InputStream body) {
        return Bodies.read(body, Limits.BODY_BYTES, file -> ClassListFile.read(file, texts.locale()));
    }
}

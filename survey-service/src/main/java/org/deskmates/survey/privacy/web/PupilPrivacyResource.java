package org.deskmates.survey.privacy.web;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.privacy.PupilErasure;
import org.deskmates.survey.privacy.PupilFile;
import org.deskmates.survey.privacy.PupilFiles;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** One pupil's rights over REST, in all of a school's classes or in one. */
@Path("/api/v1/schools/{school}/pupils/{pupil}")
@Allowed(Role.SCHOOL_ADMIN)
public class PupilPrivacyResource {
    private static final String ONE_CLASS = "Keeps to this class, where the id means another pupil elsewhere";

    private final PupilErasure erasure;
    private final PupilFiles files;
    private final CurrentCaller caller;
    private final ExactQuery query;

    PupilPrivacyResource(PupilErasure erasure, PupilFiles files, CurrentCaller caller, ExactQuery query) {
        this.erasure = erasure;
        this.files = files;
        this.caller = caller;
        this.query = query;
    }

    @GET
    @Operation(summary = "Export what is held on a pupil, without classmates' answers")
    public PupilFile export(
            @PathParam("school") String school,
            @PathParam("pupil") String pupil,
            @QueryParam("class") @Parameter(description = ONE_CLASS) @Nullable String classId) {
        query.atMostAClass();
        return files.export(caller.get(), school, classId, pupil);
    }

    @DELETE
    @Operation(summary = "Erase a pupil from every class, plan and layout of the school, or of one class")
    public void erase(
            @PathParam("school") String school,
            @PathParam("pupil") String pupil,
            @QueryParam("class") @Parameter(description = ONE_CLASS) @Nullable String classId) {
        query.atMostAClass();
        erasure.erase(caller.get(), school, classId, pupil);
    }
}

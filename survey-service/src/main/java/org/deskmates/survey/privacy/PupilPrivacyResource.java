package org.deskmates.survey.privacy;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.deskmates.survey.access.Allowed;
import org.deskmates.survey.access.CurrentCaller;
import org.deskmates.survey.access.Role;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** One pupil's rights over REST, across all of a school's classes. */
@Path("/api/v1/schools/{school}/pupils/{pupil}")
@Allowed(Role.SCHOOL_ADMIN)
public class PupilPrivacyResource {
    private final PupilErasure erasure;
    private final PupilFiles files;
    private final CurrentCaller caller;

    PupilPrivacyResource(PupilErasure erasure, PupilFiles files, CurrentCaller caller) {
        this.erasure = erasure;
        this.files = files;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "Export what is held on a pupil, without classmates' answers")
    public PupilFile export(@PathParam("school") String school, @PathParam("pupil") String pupil) {
        return files.export(caller.get(), school, pupil);
    }

    @DELETE
    @Operation(summary = "Erase a pupil from every class, plan and layout of the school")
    public void erase(@PathParam("school") String school, @PathParam("pupil") String pupil) {
        erasure.erase(caller.get(), school, pupil);
    }
}

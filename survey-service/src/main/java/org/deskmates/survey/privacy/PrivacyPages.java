package org.deskmates.survey.privacy;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import org.deskmates.survey.access.Allowed;
import org.deskmates.survey.access.CurrentCaller;
import org.deskmates.survey.access.Role;
import org.deskmates.survey.classes.ClassPath;
import org.deskmates.survey.classes.ClassRepository;
import org.deskmates.survey.district.SchoolPages;
import org.deskmates.survey.pages.Form;
import org.deskmates.survey.pages.Pages;

/** The pages on which a pupil's data is found and exported, and on which an erasure is confirmed. */
@Path("/district/schools/{school}")
@Allowed(Role.SCHOOL_ADMIN)
public class PrivacyPages {
    public record Found(PupilRecords.Match pupil, String path) {}

    private final Pages pages;
    private final PupilRecords pupils;
    private final ClassRepository classes;
    private final PupilFiles files;
    private final PupilErasure pupilErasure;
    private final ClassErasure classErasure;
    private final CurrentCaller caller;

    PrivacyPages(
            Pages pages,
            PupilRecords pupils,
            ClassRepository classes,
            PupilFiles files,
            PupilErasure pupilErasure,
            ClassErasure classErasure,
            CurrentCaller caller) {
        this.pages = pages;
        this.pupils = pupils;
        this.classes = classes;
        this.files = files;
        this.pupilErasure = pupilErasure;
        this.classErasure = classErasure;
        this.caller = caller;
    }

    @GET
    @Path("pupils")
    public Response searchForm(@PathParam("school") String school) {
        return results(school, "");
    }

    /** A name is posted, since an address ends up in traces and in a proxy's log. */
    @POST
    @Path("pupils")
    public Response search(@PathParam("school") String school, InputStream body) {
        return results(school, Form.read(body).text("find").strip());
    }

    private Response results(String school, String text) {
        List<PupilRecords.Match> matches = text.isEmpty() ? List.of() : pupils.search(school, text);
        return pages.page("privacy/pupils")
                .with("back", SchoolPages.address(school))
                .with("find", text)
                .with(
                        "found",
                        matches.stream()
                                .map(match -> new Found(
                                        match, SchoolPages.address(school) + Pages.path("pupils", match.id())))
                                .toList())
                .ok();
    }

    @GET
    @Path("pupils/{pupil}/export")
    public Response export(@PathParam("school") String school, @PathParam("pupil") String pupil) {
        return Response.ok(files.export(caller.get(), school, pupil), MediaType.APPLICATION_JSON)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"pupil.json\"")
                .build();
    }

    @GET
    @Path("pupils/{pupil}/erase")
    public Response confirmPupil(@PathParam("school") String school, @PathParam("pupil") String pupil) {
        String name = pupils.search(school, pupil).stream()
                .filter(match -> match.id().equals(pupil))
                .map(match -> match.name() + " (" + match.classes() + ")")
                .findAny()
                .orElse(pupil);
        return confirm("pupil", name, SchoolPages.address(school) + "/pupils");
    }

    @POST
    @Path("pupils/{pupil}/erase")
    public Response erasePupil(@PathParam("school") String school, @PathParam("pupil") String pupil) {
        pupilErasure.erase(caller.get(), school, pupil);
        return pages.redirect(SchoolPages.address(school) + "/pupils", "privacy_done_erased");
    }

    @GET
    @Path("classes/{class}/erase")
    @Allowed(Role.TEACHER)
    public Response confirmClass(@PathParam("school") String school, @PathParam("class") String classId) {
        return confirm("class", classes.get(school, classId).name(), new ClassPath(school, classId).address());
    }

    @POST
    @Path("classes/{class}/erase")
    @Allowed(Role.TEACHER)
    public Response eraseClass(@PathParam("school") String school, @PathParam("class") String classId) {
        classErasure.erase(caller.get(), school, classId);
        return pages.redirect("/", "privacy_done_erased");
    }

    @GET
    @Path("erase")
    @Allowed(Role.DISTRICT_ADMIN)
    public Response confirmSchool(@PathParam("school") String school) {
        return confirm("school", school, SchoolPages.address(school));
    }

    @POST
    @Path("erase")
    @Allowed(Role.DISTRICT_ADMIN)
    public Response eraseSchool(@PathParam("school") String school) {
        classErasure.erase(caller.get(), school, null);
        return pages.redirect("/district", "privacy_done_erased");
    }

    private Response confirm(String kind, String name, String back) {
        return pages.page("privacy/erase")
                .with("kind", kind)
                .with("name", name)
                .with("back", back)
                .ok();
    }
}

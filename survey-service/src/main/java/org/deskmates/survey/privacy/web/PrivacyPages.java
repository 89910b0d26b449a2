package org.deskmates.survey.privacy.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.pages.Form;
import org.deskmates.survey.platform.pages.Page;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.privacy.ClassErasure;
import org.deskmates.survey.privacy.PupilErasure;
import org.deskmates.survey.privacy.PupilFiles;
import org.deskmates.survey.privacy.PupilSearch;
import org.deskmates.survey.privacy.Reach;
import org.deskmates.survey.school.Schools;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.Classes;
import org.jspecify.annotations.Nullable;

/** The pages on which a pupil's data is found and exported, and on which an erasure is confirmed. */
@Path("/district/schools/{school}")
@Allowed(Role.SCHOOL_ADMIN)
public class PrivacyPages {
    @CheckedTemplate(basePath = "privacy")
    static class Templates {
        static native TemplateInstance pupils(String back, String find, List<Reach> found);

        static native TemplateInstance erase(String kind, String name, String back, @Nullable Reach reach);
    }

    private final Pages pages;
    private final PupilSearch pupils;
    private final Classes classes;
    private final PupilFiles files;
    private final PupilErasure pupilErasure;
    private final ClassErasure classErasure;
    private final CurrentCaller caller;
    private final ExactQuery query;

    PrivacyPages(
            Pages pages,
            PupilSearch pupils,
            Classes classes,
            PupilFiles files,
            PupilErasure pupilErasure,
            ClassErasure classErasure,
            CurrentCaller caller,
            ExactQuery query) {
        this.pages = pages;
        this.pupils = pupils;
        this.classes = classes;
        this.files = files;
        this.pupilErasure = pupilErasure;
        this.classErasure = classErasure;
        this.caller = caller;
        this.query = query;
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
        return pages.of(Templates.pupils(
                        Schools.address(school), text, text.isEmpty() ? List.of() : pupils.find(school, text)))
                .ok();
    }

    @GET
    @Path("pupils/{pupil}/export")
    public Response export(
            @PathParam("school") String school,
            @PathParam("pupil") String pupil,
            @QueryParam("class") @Nullable String classId) {
        query.atMostAClass();
        return Response.ok(files.export(caller.get(), school, classId, pupil), MediaType.APPLICATION_JSON)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"pupil.json\"")
                .build();
    }

    @GET
    @Path("pupils/{pupil}/erase")
    public Response confirmPupil(
            @PathParam("school") String school,
            @PathParam("pupil") String pupil,
            @QueryParam("class") @Nullable String classId) {
        query.atMostAClass();
        Reach everywhere = pupils.reach(school, pupil);
        Reach reach = classId == null ? everywhere : everywhere.in(classId);
        return confirm(
                        classId == null ? "pupil" : "pupil-in-class",
                        reach.title(),
                        Schools.address(school) + "/pupils",
                        reach)
                .ok();
    }

    @POST
    @Path("pupils/{pupil}/erase")
    public Response erasePupil(
            @PathParam("school") String school,
            @PathParam("pupil") String pupil,
            @QueryParam("class") @Nullable String classId) {
        query.atMostAClass();
        pupilErasure.erase(caller.get(), school, classId, pupil);
        return pages.redirect(Schools.address(school) + "/pupils", "privacy_done_erased");
    }

    @GET
    @Path("classes/{class}/erase")
    @Allowed(Role.TEACHER)
    public Response confirmClass(@PathParam("school") String school, @PathParam("class") String classId) {
        return confirm(
                        "class",
                        classes.get(new ClassPath(school, classId)).name(),
                        new ClassPath(school, classId).address(),
                        null)
                .ok();
    }

    @POST
    @Path("classes/{class}/erase")
    @Allowed(Role.TEACHER)
    public Response eraseClass(@PathParam("school") String school, @PathParam("class") String classId) {
        query.none();
        classErasure.erase(caller.get(), school, classId);
        return pages.redirect("/", "privacy_done_erased");
    }

    @GET
    @Path("erase")
    @Allowed(Role.DISTRICT_ADMIN)
    public Response confirmSchool(@PathParam("school") String school) {
        return confirm("school", school, Schools.address(school), null).ok();
    }

    @POST
    @Path("erase")
    @Allowed(Role.DISTRICT_ADMIN)
    public Response eraseSchool(@PathParam("school") String school) {
        query.none();
        classErasure.erase(caller.get(), school, null);
        return pages.redirect("/district", "privacy_done_erased");
    }

    private Page confirm(String kind, String name, String back, @Nullable Reach reach) {
        return pages.of(Templates.erase(kind, name, back, reach));
    }
}

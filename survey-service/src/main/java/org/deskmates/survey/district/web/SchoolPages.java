package org.deskmates.survey.district.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.deskmates.survey.district.Overview;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.pages.Form;
import org.deskmates.survey.platform.pages.Page;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.platform.rest.Paging;
import org.jspecify.annotations.Nullable;

/** The administrator's pages of one school. */
@Path("/district/schools/{school}")
@Allowed(Role.SCHOOL_ADMIN)
public class SchoolPages {
    @CheckedTemplate(basePath = "district")
    static class Templates {
        static native TemplateInstance school(
                String name,
                Paging.Page<Overview.ClassProgress> classes,
                boolean wholeDistrict,
                TermStartCard.Shown termStart);
    }

    private final Pages pages;
    private final Overview overview;
    private final TermStartCard termStart;
    private final AuditPage audit;
    private final CurrentCaller caller;

    SchoolPages(Pages pages, Overview overview, TermStartCard termStart, AuditPage audit, CurrentCaller caller) {
        this.pages = pages;
        this.overview = overview;
        this.termStart = termStart;
        this.audit = audit;
        this.caller = caller;
    }

    @GET
    public Response show(
            @PathParam("school") String school,
            @QueryParam("after") @Nullable String after,
            @QueryParam("failures") @Nullable String failures) {
        return page(school, after, failures).ok();
    }

    @POST
    public Response startTerm(@PathParam("school") String school, InputStream body) {
        return termStart.begin(school, Form.read(body), () -> page(school, null, null));
    }

    @GET
    @Path("audit-log")
    public Response auditLog(@PathParam("school") String school, @QueryParam("after") @Nullable String after) {
        return audit.show(school, after);
    }

    private Page page(String school, @Nullable String after, @Nullable String failures) {
        return pages.of(Templates.school(
                overview.schoolName(school).orElse(school),
                overview.classes(school, Paging.of(after, null)),
                caller.get().has(Role.DISTRICT_ADMIN),
                termStart.latest(school, failures)));
    }
}

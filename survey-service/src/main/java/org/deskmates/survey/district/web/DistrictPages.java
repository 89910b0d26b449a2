package org.deskmates.survey.district.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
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

/** The administrator's page of all their schools. */
@Path("/district")
@Allowed(Role.SCHOOL_ADMIN)
public class DistrictPages {
    @CheckedTemplate(basePath = "district")
    static class Templates {
        static native TemplateInstance schools(
                Paging.Page<Overview.SchoolProgress> schools, TermStartCard.@Nullable Shown termStart);
    }

    private final Pages pages;
    private final Overview overview;
    private final TermStartCard termStart;
    private final AuditPage audit;
    private final CurrentCaller caller;

    DistrictPages(Pages pages, Overview overview, TermStartCard termStart, AuditPage audit, CurrentCaller caller) {
        this.pages = pages;
        this.overview = overview;
        this.termStart = termStart;
        this.audit = audit;
        this.caller = caller;
    }

    @GET
    public Response show(
            @QueryParam("after") @Nullable String after, @QueryParam("failures") @Nullable String failures) {
        return page(after, failures).ok();
    }

    @POST
    @Allowed(Role.DISTRICT_ADMIN)
    public Response startTerm(InputStream body) {
        return termStart.begin(null, Form.read(body), () -> page(null, null));
    }

    @GET
    @Path("audit-log")
    @Allowed(Role.DISTRICT_ADMIN)
    public Response auditLog(@QueryParam("after") @Nullable String after) {
        return audit.show(null, after);
    }

    private Page page(@Nullable String after, @Nullable String failures) {
        return pages.of(Templates.schools(
                overview.schools(caller.get(), Paging.of(after, null)),
                caller.get().has(Role.DISTRICT_ADMIN) ? termStart.latest(null, failures) : null));
    }
}

package org.deskmates.survey.district.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.List;
import org.deskmates.survey.district.StaffList;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.access.StaffDirectory;
import org.deskmates.survey.platform.access.StaffMember;
import org.deskmates.survey.platform.pages.Form;
import org.deskmates.survey.platform.pages.Page;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.school.Schools;
import org.jspecify.annotations.Nullable;

/** The page of one school's staff, and the same page of the district's administrators. */
public abstract class StaffPages {
    @Path("/district/staff")
    @Allowed(Role.DISTRICT_ADMIN)
    public static class OfDistrict extends StaffPages {
        @Inject
        OfDistrict(Pages pages, Texts texts, StaffList list, StaffDirectory directory, CurrentCaller caller) {
            super(pages, texts, list, directory, caller);
        }
    }

    @Path("/district/schools/{school}/staff")
    @Allowed(Role.SCHOOL_ADMIN)
    public static class OfSchool extends StaffPages {
        @Inject
        OfSchool(Pages pages, Texts texts, StaffList list, StaffDirectory directory, CurrentCaller caller) {
            super(pages, texts, list, directory, caller);
        }
    }

    @CheckedTemplate(basePath = "district")
    static class Templates {
        static native TemplateInstance staff(
                boolean ofSchool, String back, List<StaffMember> members, String account, String name, String role);
    }

    private final Pages pages;
    private final Texts texts;
    private final StaffList list;
    private final StaffDirectory directory;
    private final CurrentCaller caller;

    StaffPages(Pages pages, Texts texts, StaffList list, StaffDirectory directory, CurrentCaller caller) {
        this.pages = pages;
        this.texts = texts;
        this.list = list;
        this.directory = directory;
        this.caller = caller;
    }

    @GET
    public Response show(@Context UriInfo address) {
        return page(school(address), "", "", "").ok();
    }

    @POST
    public Response change(@Context UriInfo address, InputStream body) {
        String school = school(address);
        Form form = Form.read(body);
        return pages.attempt(
                () -> form.has("remove") ? remove(school, form.text("remove")) : put(school, form),
                () -> page(school, form.text("account"), form.text("name"), form.text("role")));
    }

    private Response put(@Nullable String school, Form form) {
        Role role = Role.named(form.text("role")).orElseThrow(() -> texts.invalid("staff_bad_role"));
        list.put(caller.get(), school, form.text("account"), form.text("name"), role);
        return pages.redirect(parent(school) + "/staff", "staff_done_saved");
    }

    private Response remove(@Nullable String school, String account) {
        list.remove(caller.get(), school, account);
        boolean keepsRole = directory.of(school).withAccount(account).role() != null;
        return pages.redirect(parent(school) + "/staff", keepsRole ? "staff_done_still_staff" : "staff_done_removed");
    }

    private Page page(@Nullable String school, String account, String name, String role) {
        return pages.of(Templates.staff(
                school != null, parent(school), directory.of(school).members(), account, name, role));
    }

    private static String parent(@Nullable String school) {
        return school == null ? "/district" : Schools.address(school);
    }

    private static @Nullable String school(UriInfo address) {
        return address.getPathParameters().getFirst("school");
    }
}

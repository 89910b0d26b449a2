package org.deskmates.survey.district.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.function.UnaryOperator;
import org.deskmates.survey.platform.access.AuditLog;
import org.deskmates.survey.platform.access.Staff;
import org.deskmates.survey.platform.access.StaffDirectory;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.platform.rest.Paging;
import org.deskmates.survey.school.Schools;
import org.jspecify.annotations.Nullable;

/** The audit log of one school or, given none, of the district itself, with the names of those who are known. */
@Singleton
class AuditPage {
    public record Line(
            AuditLog.AuditEntry entry, String who, @Nullable String whom) {}

    @CheckedTemplate(basePath = "district")
    static class Templates {
        static native TemplateInstance audit(boolean ofSchool, String back, Paging.Page<Line> lines);
    }

    private final Pages pages;
    private final AuditLog audit;
    private final StaffDirectory directory;

    AuditPage(Pages pages, AuditLog audit, StaffDirectory directory) {
        this.pages = pages;
        this.audit = audit;
        this.directory = directory;
    }

    Response show(@Nullable String school, @Nullable String after) {
        Staff own = directory.of(school);
        Staff district = directory.of(null);
        UnaryOperator<String> name = account ->
                own.find(account).orElseGet(() -> district.withAccount(account)).label();
        return pages.of(Templates.audit(
                        school != null,
                        school == null ? "/district" : Schools.address(school),
                        audit.of(school, Paging.of(after, null)).map(entry -> line(entry, name))))
                .ok();
    }

    private static Line line(AuditLog.AuditEntry entry, UnaryOperator<String> name) {
        return new Line(
                entry, name.apply(entry.subject()), entry.account() == null ? null : name.apply(entry.account()));
    }
}

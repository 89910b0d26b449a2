package org.deskmates.survey.school.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.deskmates.model.Problem;
import org.deskmates.model.ProblemException;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.access.StaffDirectory;
import org.deskmates.survey.platform.access.StaffMember;
import org.deskmates.survey.platform.pages.Form;
import org.deskmates.survey.platform.pages.Naming;
import org.deskmates.survey.platform.pages.Page;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.platform.pages.Uploads;
import org.deskmates.survey.platform.rest.BodyLimit;
import org.deskmates.survey.platform.rest.Paging;
import org.deskmates.survey.school.Schools;
import org.deskmates.survey.school.timetable.TeacherCodes;
import org.deskmates.survey.school.timetable.TimetableReport;
import org.deskmates.survey.school.timetable.TimetableRepository;
import org.deskmates.survey.school.timetable.Timetables;
import org.deskmates.survey.school.timetable.reading.TimetableFile;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The page on which an administrator imports a timetable, matches its teachers with accounts, and finds each week. */
@Path("/district/schools/{school}/timetable")
@Allowed(Role.SCHOOL_ADMIN)
public class TimetablePages {
    @CheckedTemplate(basePath = "timetable")
    static class Templates {
        static native TemplateInstance timetable(
                String schoolPage,
                String here,
                String week,
                List<String> faults,
                boolean imported,
                List<TimetableRepository.InUse> classes,
                List<TimetableRepository.InUse> rooms,
                String after,
                Paging.Page<CodeRow> codes,
                List<StaffMember> staff);

        static native TemplateInstance preview(TimetableReport report, String here, String file);
    }

    private static final int CODES_A_PAGE = 500;

    private final Pages pages;
    private final Texts texts;
    private final Timetables timetables;
    private final TimetableRepository repository;
    private final TeacherCodes codes;
    private final StaffDirectory directory;
    private final CurrentCaller caller;

    TimetablePages(
            Pages pages,
            Texts texts,
            Timetables timetables,
            TimetableRepository repository,
            TeacherCodes codes,
            StaffDirectory directory,
            CurrentCaller caller) {
        this.pages = pages;
        this.texts = texts;
        this.timetables = timetables;
        this.repository = repository;
        this.codes = codes;
        this.directory = directory;
        this.caller = caller;
    }

    @GET
    public Response show(@PathParam("school") String school, @QueryParam("after") @Nullable String after) {
        return page(school, after, Map.of(), List.of()).ok();
    }

    /** A chosen file gets a dry run, whose page sends the same bytes again as {@code confirmed}. */
    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @BodyLimit(Uploads.FORM_BYTES)
    public Response upload(
            @PathParam("school") String school,
            @RestForm @Nullable FileUpload file,
            @RestForm @DefaultValue("") String confirmed) {
        try {
            if (!confirmed.isEmpty()) {
                run(school, decode(confirmed), false);
                return pages.redirect(address(school), "timetable_done_imported");
            }
            byte[] bytes = Uploads.bytes(file, texts);
            return pages.of(Templates.preview(
                            run(school, bytes, true),
                            address(school),
                            Base64.getEncoder().encodeToString(bytes)))
                    .ok();
        } catch (ProblemException refusal) {
            Problem problem = refusal.problem();
            List<String> faults = problem.errors().stream()
                    .skip(1)
                    .map(Problem.FieldError::message)
                    .toList();
            return page(school, null, Map.of(), faults).refused(problem.status(), texts.detail(problem));
        }
    }

    private TimetableReport run(String school, byte[] bytes, boolean dryRun) {
        return timetables.replace(
                caller.get(), school, texts.inOwnLanguage(language -> TimetableFile.read(bytes, language)), dryRun);
    }

    private byte[] decode(String file) {
        try {
            return Base64.getDecoder().decode(file);
        } catch (IllegalArgumentException e) {
            throw texts.invalid("timetable_choose_file");
        }
    }

    /** Only what was changed on the page is saved, so that two administrators do not undo each other's work. */
    @POST
    @Path("codes")
    public Response match(@PathParam("school") String school, InputStream body) {
        Form form = Form.read(body);
        Map<String, String> typed = new LinkedHashMap<>();
        for (int row = 0; form.has("code." + row); row++) {
            String account = form.text((form.has("suggested." + row) ? "suggested." : "account.") + row);
            if (!account.equals(form.text("was." + row))) {
                typed.put(form.text("code." + row), account);
            }
        }
        String after = form.text("after");
        return pages.attempt(
                () -> {
                    codes.change(caller.get(), school, typed);
                    return pages.redirect(
                            address(school) + (after.isEmpty() ? "" : "?after=" + Pages.encode(after)),
                            "timetable_done_matched");
                },
                () -> page(school, Naming.isId(after) ? after : null, typed, List.of()));
    }

    @POST
    @Path("remove")
    public Response remove(@PathParam("school") String school) {
        timetables.remove(caller.get(), school);
        return pages.redirect(address(school), "timetable_done_removed");
    }

    /** A code, and what its field holds. */
    public record CodeRow(TeacherCodes.TeacherCode teacher, String typed) {}

    private Page page(String school, @Nullable String after, Map<String, String> typed, List<String> faults) {
        Paging.Page<CodeRow> rows = codes.page(school, new Paging(after, CODES_A_PAGE))
                .map(code -> new CodeRow(
                        code, typed.getOrDefault(code.code(), Objects.requireNonNullElse(code.account(), ""))));
        return pages.of(Templates.timetable(
                Schools.address(school),
                address(school),
                Pages.path("schools", school, "lessons"),
                faults,
                repository.hasImported(school),
                repository.classesInUse(school),
                repository.roomsInUse(school),
                Objects.requireNonNullElse(after, ""),
                rows,
                directory.of(school).members()));
    }

    private static String address(String school) {
        return Schools.address(school) + "/timetable";
    }
}

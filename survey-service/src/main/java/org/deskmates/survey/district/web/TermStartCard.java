package org.deskmates.survey.district.web;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.deskmates.survey.charts.ChartPath;
import org.deskmates.survey.charts.Refusal;
import org.deskmates.survey.district.TermStart;
import org.deskmates.survey.district.TermStarts;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.pages.Form;
import org.deskmates.survey.platform.pages.Page;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.platform.rest.Paging;
import org.deskmates.survey.school.Schools;
import org.jspecify.annotations.Nullable;

/** The part of a page that starts a term and shows how the latest start is doing. */
@Singleton
public class TermStartCard {
    public record Failure(
            String school,
            String name,
            @Nullable String chart,
            @Nullable String room,
            String path,
            String reason) {}

    public record Shown(String here, @Nullable TermStart latest, Paging.Page<Failure> failures) {}

    private final TermStarts termStarts;
    private final Pages pages;
    private final Texts texts;
    private final CurrentCaller caller;

    TermStartCard(TermStarts termStarts, Pages pages, Texts texts, CurrentCaller caller) {
        this.termStarts = termStarts;
        this.pages = pages;
        this.texts = texts;
        this.caller = caller;
    }

    Shown latest(@Nullable String school, @Nullable String failuresAfter) {
        TermStart latest = termStarts.list(school, new Paging(null, 1)).items().stream()
                .findFirst()
                .orElse(null);
        Paging.Page<TermStart.FailedClass> failures = latest == null
                ? new Paging.Page<>(List.of(), null)
                : termStarts.failures(school, latest.id(), Paging.of(failuresAfter, null));
        return new Shown(path(school), latest, failures.map(this::failure));
    }

    Response begin(@Nullable String school, Form form, Supplier<Page> again) {
        return pages.attempt(
                () -> {
                    termStarts.begin(caller.get(), school, form.has("publish"), form.has("keep-edited"));
                    return pages.redirect(path(school));
                },
                again);
    }

    private Failure failure(TermStart.FailedClass failed) {
        String path = new ChartPath(failed.school(), failed.classId(), failed.chart()).address();
        return new Failure(
                failed.school(),
                failed.name(),
                Objects.equals(failed.chartName(), failed.roomName()) ? null : failed.chartName(),
                failed.roomName(),
                path,
                Refusal.explain(failed.problem(), texts));
    }

    private static String path(@Nullable String school) {
        return school == null ? "/district" : Schools.address(school);
    }
}

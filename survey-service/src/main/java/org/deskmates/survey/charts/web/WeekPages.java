package org.deskmates.survey.charts.web;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deskmates.model.ProblemException;
import org.deskmates.survey.charts.Refusal;
import org.deskmates.survey.charts.lessons.ChartedLesson;
import org.deskmates.survey.charts.lessons.LessonRepository;
import org.deskmates.survey.charts.lessons.Lessons;
import org.deskmates.survey.charts.prints.ChartFiles;
import org.deskmates.survey.charts.prints.Print;
import org.deskmates.survey.platform.Today;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.platform.pages.Texts;
import org.jspecify.annotations.Nullable;

/** The weeks of teachers, classes and rooms, and their charts in one PDF. */
@Path("/")
@Allowed(Role.TEACHER)
public class WeekPages {
    private final Texts texts;
    private final Lessons lessons;
    private final WeekPage weeks;
    private final ChartFiles files;
    private final CurrentCaller caller;

    WeekPages(Texts texts, Lessons lessons, WeekPage weeks, ChartFiles files, CurrentCaller caller) {
        this.texts = texts;
        this.lessons = lessons;
        this.weeks = weeks;
        this.files = files;
        this.caller = caller;
    }

    private static final String OF_SCHOOL = "schools/{school}/lessons";

    /** Whose week it is. */
    public record Whose(
            @PathParam("school") String school,
            @QueryParam("class") @Nullable String classId,
            @QueryParam("room") @Nullable String room,
            @QueryParam("teacher") @Nullable String teacher) {}

    @GET
    @Path("lessons.pdf")
    public Response printOwn() {
        return print(texts.get("lessons_mine"), lessons.own(caller.get()), "/lessons.pdf");
    }

    @GET
    @Path(OF_SCHOOL)
    public Response show(@BeanParam Whose whose) {
        List<ChartedLesson> week = week(whose);
        return weeks.of(title(whose, week), week, pdf(whose)).ok();
    }

    @GET
    @Path(OF_SCHOOL + ".pdf")
    public Response print(@BeanParam Whose whose) {
        List<ChartedLesson> week = week(whose);
        return print(title(whose, week), week, pdf(whose));
    }

    private Response print(String title, List<ChartedLesson> week, String pdf) {
        try {
            return files.downloadAll(ChartedLesson.charts(week), Today.date(), Print.View.PUPILS, texts.language());
        } catch (ProblemException refusal) {
            return Refusal.shownOn(weeks.of(title, week, pdf), refusal, texts);
        }
    }

    /** Where nobody is named, it is the caller's own. */
    private List<ChartedLesson> week(Whose whose) {
        boolean own = whose.classId() == null && whose.room() == null && whose.teacher() == null;
        return lessons.week(
                caller.get(),
                whose.school(),
                new LessonRepository.Filter(
                        whose.classId(),
                        whose.room(),
                        whose.teacher(),
                        null,
                        null,
                        own ? caller.get().accountsAt(whose.school()) : null));
    }

    private String title(Whose whose, List<ChartedLesson> week) {
        Optional<ChartedLesson> any = week.stream().findFirst();
        String names = Stream.of(
                        whose.classId() == null
                                ? null
                                : any.map(ChartedLesson::className).orElse(whose.classId()),
                        whose.room() == null
                                ? null
                                : any.map(ChartedLesson::roomName).orElse(whose.room()),
                        whose.teacher())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" · "));
        return names.isEmpty() ? texts.get("lessons_mine") : texts.get("lessons_of", names);
    }

    private static String pdf(Whose whose) {
        return Pages.path("schools", whose.school(), "lessons.pdf")
                + Stream.of(
                                parameter("class", whose.classId()),
                                parameter("room", whose.room()),
                                parameter("teacher", whose.teacher()))
                        .flatMap(Optional::stream)
                        .collect(Collectors.joining("&", "?", ""));
    }

    private static Optional<String> parameter(String name, @Nullable String value) {
        return Optional.ofNullable(value).map(given -> name + "=" + Pages.encode(given));
    }
}

package org.deskmates.survey.charts.lessons;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.deskmates.model.Layout;
import org.deskmates.survey.plans.layouts.Enrolment;
import org.deskmates.survey.plans.lessons.Holdings;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.rest.Paging;
import org.deskmates.survey.school.teachers.ClassPermissions;
import org.jspecify.annotations.Nullable;

/** Who sits where in a lesson, as far as the caller has its class. */
@Singleton
public class Lessons {
    private final Database database;
    private final LessonRepository repository;
    private final Holdings holdings;
    private final ClassPermissions permissions;

    Lessons(Database database, LessonRepository repository, Holdings holdings, ClassPermissions permissions) {
        this.database = database;
        this.repository = repository;
        this.holdings = holdings;
        this.permissions = permissions;
    }

    /** More than a week has for any teacher, class or room. */
    private static final int MOST_IN_A_WEEK = 2_000;

    /** The seats are those of the publication that holds, and missing where none does. */
    public record SeatedLesson(
            @JsonProperty("class") String classId,
            String subject,
            List<String> teachers,
            @Nullable String room,
            int day,
            int period,
            @Nullable String chart,
            @Nullable List<Layout.Place> seats) {}

    public Paging.Page<SeatedLesson> page(
            Caller caller, String school, LessonRepository.Filter filter, LocalDate day, Paging paging) {
        long after = paging.after() == null ? 0 : Paging.wholeNumber("after", paging.after(), 0, Long.MAX_VALUE);
        return database.inSnapshot(() -> {
            Paging.Page<ChartedLesson> page = paging.page(
                    repository.list(school, filter, reach(caller, school), after, paging.rows()), ChartedLesson::place);
            Map<ChartedLesson, Layout> layouts = published(school, page.items(), lesson -> day);
            Set<Enrolment> present = repository.present(
                    school,
                    layouts.keySet().stream()
                            .map(ChartedLesson::classId)
                            .distinct()
                            .toList());
            return page.map(lesson -> new SeatedLesson(
                    lesson.classId(),
                    lesson.subject(),
                    lesson.teachers(),
                    lesson.room(),
                    lesson.day(),
                    lesson.period(),
                    lesson.chart(),
                    Optional.ofNullable(layouts.get(lesson))
                            .map(layout -> layout.seats().stream()
                                    .filter(place ->
                                            present.contains(new Enrolment(school, lesson.classId(), place.pupil())))
                                    .toList())
                            .orElse(null)));
        });
    }

    public List<ChartedLesson> week(Caller caller, String school, LessonRepository.Filter filter) {
        return repository.list(school, filter, reach(caller, school), 0, MOST_IN_A_WEEK);
    }

    /** What the caller teaches, in all their schools. */
    public List<ChartedLesson> own(Caller caller) {
        Collection<String> schools = caller.has(Role.DISTRICT_ADMIN)
                ? new TreeSet<>(
                        Stream.concat(caller.schools().stream(), repository.schoolsOf(caller.subject()).stream())
                                .toList())
                : caller.schools();
        return schools.stream()
                .flatMap(school -> repository
                        .list(
                                school,
                                new LessonRepository.Filter(null, null, null, null, null, caller.accountsAt(school)),
                                null,
                                0,
                                MOST_IN_A_WEEK)
                        .stream())
                .sorted(Comparator.comparingLong(ChartedLesson::place))
                .toList();
    }

    /** For lessons of one school, in one query: the layout that holds on each one's day, where any does. */
    public Map<ChartedLesson, Layout> published(
            String school, List<ChartedLesson> lessons, Function<ChartedLesson, LocalDate> day) {
        Map<ChartedLesson, Holdings.ChartDay> asked = new HashMap<>();
        lessons.forEach(lesson -> lesson.chartPath()
                .ifPresent(path ->
                        asked.put(lesson, new Holdings.ChartDay(path.classId(), path.chart(), day.apply(lesson)))));
        Map<Holdings.ChartDay, Holdings.Holding> held = holdings.on(school, asked.values());
        Map<ChartedLesson, Layout> layouts = new HashMap<>();
        asked.forEach((lesson, key) ->
                Optional.ofNullable(held.get(key)).ifPresent(holding -> layouts.put(lesson, holding.layout())));
        return layouts;
    }

    private LessonRepository.@Nullable Reach reach(Caller caller, String school) {
        return caller.administers(school)
                ? null
                : new LessonRepository.Reach(permissions.classesOf(caller, school), caller.accountsAt(school));
    }
}

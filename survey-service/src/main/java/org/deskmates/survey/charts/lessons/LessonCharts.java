package org.deskmates.survey.charts.lessons;

import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.deskmates.survey.charts.ChartList;
import org.deskmates.survey.charts.ChartPath;
import org.deskmates.survey.charts.ChartRepository;
import org.deskmates.survey.charts.Charts;
import org.deskmates.survey.charts.Refusal;
import org.deskmates.survey.charts.seating.ClassSeating;
import org.deskmates.survey.plans.lessons.StaleLessons;
import org.deskmates.survey.platform.access.Access;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.pages.Naming;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.school.joining.Twins;
import org.deskmates.survey.school.rooms.RoomChoice;
import org.deskmates.survey.school.rooms.RoomRemoved;
import org.deskmates.survey.school.teachers.ClassPermissions;
import org.deskmates.survey.school.timetable.TimetableChanged;
import org.jspecify.annotations.Nullable;

/** Gives lessons their charts: the room's, one of their own, or another of the class's. */
@Singleton
public class LessonCharts {
    private final Database database;
    private final Classes classes;
    private final Charts charts;
    private final ChartList list;
    private final ChartRepository repository;
    private final ClassSeating seating;
    private final LessonRepository lessons;
    private final ClassPermissions permissions;
    private final StaleLessons stale;
    private final Texts texts;

    LessonCharts(
            Database database,
            Classes classes,
            Charts charts,
            ChartList list,
            ChartRepository repository,
            ClassSeating seating,
            LessonRepository lessons,
            ClassPermissions permissions,
            StaleLessons stale,
            Texts texts) {
        this.database = database;
        this.classes = classes;
        this.charts = charts;
        this.list = list;
        this.repository = repository;
        this.seating = seating;
        this.lessons = lessons;
        this.permissions = permissions;
        this.stale = stale;
        this.texts = texts;
    }

    /** A class's lessons of one subject in one room share a chart. That still says which they are after a new timetable. */
    public record Course(String subject, String room) {}

    /** A room's chart takes the room's id where it can. Those that are there stay as they are. */
    void furnish(@Observes TimetableChanged timetable) {
        String school = timetable.school();
        for (LessonRepository.RoomUse use : lessons.withoutChart(school, timetable.classes())) {
            ClassPath path = new ClassPath(school, use.classId());
            Set<String> taken =
                    repository.of(path).stream().map(ChartRepository.Row::id).collect(Collectors.toSet());
            String id = taken.contains(use.room()) || !Naming.isId(use.room())
                    ? Naming.freeId(use.room(), "room", taken::contains)
                    : use.room();
            repository.add(ChartPath.of(path, id), use.roomName(), new RoomChoice(use.room(), null), use.room());
        }
        stale.mark(school, timetable.classes());
    }

    /** By now the class that remains has its twin's lessons and charts. */
    void join(@Observes @Priority(Twins.LESSONS) Twins twins) {
        lessons.copyChoices(
                twins.from().school(), twins.from().id(), twins.into().id());
        stale.mark(twins.into().school(), List.of(twins.into().id()));
    }

    /** Its lessons stay, without a room and so without a chart. */
    void leave(@Observes RoomRemoved removal) {
        stale.mark(
                removal.school(),
                lessons
                        .list(
                                removal.school(),
                                new LessonRepository.Filter(null, removal.room(), null, null, null, null),
                                null,
                                0,
                                Integer.MAX_VALUE)
                        .stream()
                        .map(ChartedLesson::classId)
                        .distinct()
                        .toList());
    }

    /** The first of the course's lessons, for its teacher or for someone who has all the class's charts. */
    public ChartedLesson get(Caller caller, ClassPath path, Course course) {
        boolean hasAll = permissions
                .require(caller, path.school(), path.id(), null, Access.SEATS)
                .includes(Access.CHARTS);
        ChartedLesson any = find(path, course, null).orElseThrow(Refusal.NO_SUCH_LESSON::exception);
        return hasAll
                ? any
                : find(path, course, caller.accountsAt(path.school()))
                        .orElseThrow(() -> texts.refusal(403, "forbidden", "sharing_needs_charts"));
    }

    private Optional<ChartedLesson> find(ClassPath path, Course course, @Nullable Set<String> accounts) {
        return lessons
                .list(
                        path.school(),
                        new LessonRepository.Filter(path.id(), course.room(), null, null, null, accounts),
                        null,
                        0,
                        Integer.MAX_VALUE)
                .stream()
                .filter(lesson -> lesson.subject().equals(course.subject()) && lesson.whole())
                .findFirst();
    }

    /** The lesson's teachers may change the chart only if whoever points there may, or if it is their own or their room's. */
    public void point(Caller caller, ClassPath path, Course course, String chart) {
        charts.locked(ChartPath.of(path, chart), target -> {
            ChartedLesson lesson = get(caller, path, course);
            if (target.path().isMain()) {
                repository.add(target.path(), null, null, null);
            }
            boolean editable = lessons.isOwn(lesson, chart)
                    || course.room()
                            .equals(repository.find(target.path()).orElseThrow().timetableRoom())
                    || permissions
                            .require(caller, path.school(), path.id(), chart, Access.SEATS)
                            .includes(Access.CHARTS);
            lessons.point(lesson, chart, editable);
            stale.mark(path.school(), List.of(path.id()));
            return target;
        });
    }

    /** The new chart gets a draft, by the aim and rules of the lesson's old chart where the caller may see those. */
    public ChartList.ChartSummary giveOwn(Caller caller, ClassPath path, Course course, @Nullable String name) {
        return database.inTransaction(() -> {
            classes.lock(path);
            ChartedLesson lesson = get(caller, path, course);
            ChartList.ChartSummary made = list.add(
                    path,
                    null,
                    name != null ? name : (course.subject() + " " + lesson.roomName()).strip(),
                    new RoomChoice(course.room(), null));
            ChartPath own = ChartPath.of(path, made.id());
            lesson.chartPath()
                    .filter(old -> permissions
                            .require(caller, path.school(), path.id(), old.chart(), Access.SEATS)
                            .includes(Access.CHARTS))
                    .map(charts::get)
                    .ifPresent(old -> charts.save(charts.get(own), old.settings()));
            lessons.claim(lesson, made.id());
            lessons.point(lesson, made.id(), true);
            stale.mark(path.school(), List.of(path.id()));
            seating.draftIfPossible(caller, charts.get(own));
            return made;
        });
    }
}

package org.deskmates.survey.charts;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deskmates.model.Room;
import org.deskmates.survey.charts.settings.RuleRepository;
import org.deskmates.survey.plans.erasure.PlanErasure;
import org.deskmates.survey.plans.lessons.StaleLessons;
import org.deskmates.survey.platform.access.Access;
import org.deskmates.survey.platform.access.AuditLog;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.pages.Naming;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.rooms.Furniture;
import org.deskmates.survey.school.rooms.RoomChoice;
import org.deskmates.survey.school.rooms.Rooms;
import org.jspecify.annotations.Nullable;

/** Lists, adds and deletes a class's charts. */
@Singleton
public class ChartList {
    private final Database database;
    private final Classes classes;
    private final Rooms rooms;
    private final Charts charts;
    private final ChartRepository repository;
    private final RuleRepository rules;
    private final PlanErasure plans;
    private final StaleLessons lessons;
    private final Naming naming;
    private final AuditLog audit;
    private final Texts texts;

    ChartList(
            Database database,
            Classes classes,
            Rooms rooms,
            Charts charts,
            ChartRepository repository,
            RuleRepository rules,
            PlanErasure plans,
            StaleLessons lessons,
            Naming naming,
            AuditLog audit,
            Texts texts) {
        this.database = database;
        this.classes = classes;
        this.rooms = rooms;
        this.charts = charts;
        this.repository = repository;
        this.rules = rules;
        this.plans = plans;
        this.lessons = lessons;
        this.naming = naming;
        this.audit = audit;
        this.texts = texts;
    }

    static final int MOST_CHARTS = 100;

    /** A preset has no room name. */
    public record ChartSummary(
            String id, String name, Room room, @Nullable String roomName) {}

    /** The main chart first, then by name. */
    public List<ChartSummary> of(StoredClass stored) {
        List<ChartRepository.Row> rows = repository.of(new ClassPath(stored.school(), stored.id()));
        List<Furniture> furniture = rooms.furnish(
                stored.school(),
                rows.stream()
                        .map(row -> Objects.requireNonNullElse(row.room(), stored.roomChoice()))
                        .toList(),
                stored.pupils().size());
        return IntStream.range(0, rows.size())
                .mapToObj(i -> new ChartSummary(
                        rows.get(i).id(),
                        Objects.requireNonNullElseGet(rows.get(i).name(), () -> texts.get("charts_main")),
                        furniture.get(i).room(),
                        furniture.get(i).name()))
                .toList();
    }

    /** Without an id it gets one made from its name. */
    public ChartSummary add(ClassPath path, @Nullable String id, String typedName, RoomChoice room) {
        String name = naming.name(typedName);
        return database.inTransaction(() -> {
            StoredClass stored = classes.lock(path);
            if (room.room() != null) {
                rooms.get(path.school(), room.room());
            }
            Set<String> taken =
                    repository.of(path).stream().map(ChartRepository.Row::id).collect(Collectors.toSet());
            String key = id == null ? Naming.freeId(name, "chart", taken::contains) : naming.id(id);
            if (taken.contains(key)) {
                throw Refusal.CHART_ID_TAKEN.exception();
            }
            if (taken.size() >= MOST_CHARTS) {
                throw Refusal.TOO_MANY_CHARTS.exception();
            }
            repository.add(ChartPath.of(path, key), name, room, null);
            return of(stored).stream()
                    .filter(chart -> chart.id().equals(key))
                    .findAny()
                    .orElseThrow();
        });
    }

    /** Its publications go with it. A room's chart is every teacher's there, so deleting that takes the whole class. */
    public void remove(Caller caller, Access access, ChartPath path) {
        charts.locked(path, chart -> {
            if (path.isMain()) {
                throw Refusal.MAIN_CHART_STAYS.exception();
            }
            if (repository.find(path).orElseThrow().timetableRoom() != null && !access.includes(Access.WISHES)) {
                throw texts.refusal(403, "forbidden", "sharing_needs_owner");
            }
            if (chart.isPublishing()) {
                throw Refusal.CHART_BUSY.exception();
            }
            rules.remove(chart.stored(), path.chart());
            repository.remove(path);
            plans.eraseChart(path.school(), path.classId(), path.chart());
            lessons.mark(path.school(), List.of(path.classId()));
            audit.record(caller, AuditLog.Action.REMOVE_CHART, path.school(), path.classId());
            return chart;
        });
    }
}

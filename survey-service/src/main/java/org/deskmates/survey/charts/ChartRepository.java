package org.deskmates.survey.charts;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.deskmates.model.Aim;
import org.deskmates.model.Change;
import org.deskmates.model.Pairing;
import org.deskmates.model.WireName;
import org.deskmates.survey.charts.settings.ChartSettings;
import org.deskmates.survey.plans.Plans;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.rooms.Preset;
import org.deskmates.survey.school.rooms.RoomChoice;
import org.jspecify.annotations.Nullable;

/** Each class's charts, with their aims and the versions that guard them. Write with the class locked. */
@Singleton
public class ChartRepository {
    private final Database database;

    ChartRepository(Database database) {
        this.database = database;
    }

    /**
     * One chart. The main chart has no name, is in the class's own room, and has no row until it is changed.
     *
     * @param timetableRoom the class's lessons in this room have this chart, unless they point at another
     */
    public record Row(
            String id,
            @Nullable String name,
            @Nullable RoomChoice room,
            @Nullable String timetableRoom,
            long version,
            ChartSettings aim) {}

    private static final Row UNTOUCHED = new Row(Plans.MAIN_CHART, null, null, null, 0, ChartSettings.DEFAULT);
    private static final String RUNNING =
            "exists (select from plan_states p where p.id = charts.awaited and status not in ('done', 'failed'))";
    private static final String ROWS = "select *, awaited is not null and not " + RUNNING
            + " as arrived from charts where school = ? and class = ?";

    /** The main chart first, then by name. */
    public List<Row> of(ClassPath path) {
        List<Row> rows = database.list(
                ROWS + " order by id <> 'main', lower(name), id", ChartRepository::row, path.school(), path.id());
        return rows.isEmpty() || !rows.get(0).id().equals(Plans.MAIN_CHART)
                ? Stream.concat(Stream.of(UNTOUCHED), rows.stream()).toList()
                : rows;
    }

    public Optional<Row> find(ChartPath path) {
        return database.first(ROWS + " and id = ?", ChartRepository::row, path.school(), path.classId(), path.chart())
                .or(() -> path.isMain() ? Optional.of(UNTOUCHED) : Optional.empty());
    }

    private static Row row(ResultSet row) throws SQLException {
        RoomChoice room = new RoomChoice(
                row.getString("room"), Preset.named(row.getString("preset")).orElse(null));
        return new Row(
                row.getString("id"),
                row.getString("name"),
                room.room() == null && room.preset() == null ? null : room,
                row.getString("timetable_room"),
                row.getLong("version") + (row.getBoolean("arrived") ? 1 : 0),
                new ChartSettings(
                        WireName.parse(Aim.class, row.getString("aim")).orElseThrow(),
                        WireName.parse(Change.class, row.getString("change")).orElseThrow(),
                        WireName.parse(Pairing.class, row.getString("pairing")).orElseThrow(),
                        List.of()));
    }

    public void add(ChartPath path, @Nullable String name, @Nullable RoomChoice room, @Nullable String timetableRoom) {
        ChartSettings first = ChartSettings.DEFAULT;
        database.update(
                """
                insert into charts (school, class, id, name, room, preset, timetable_room, version, aim, change, pairing)
                values (?, ?, ?, ?, ?, ?, ?, 0, ?, ?, ?) on conflict (school, class, id) do nothing
                """,
                path.school(),
                path.classId(),
                path.chart(),
                name,
                room == null ? null : room.room(),
                room == null ? null : room.preset(),
                timetableRoom,
                first.aim(),
                first.change(),
                first.pairing());
    }

    /** Notes a change that leaves the seats, and any that are on their way, as they are. */
    void raiseVersion(ChartPath path) {
        raise(path, "case when " + RUNNING + " then awaited end", null);
    }

    /** Notes a change of seats, perhaps by a plan that has yet to bring them. Returns the new version. */
    long raiseVersion(ChartPath path, @Nullable String awaited) {
        return raise(path, "null", awaited);
    }

    /** The end of an awaited plan counts as one version, which is passed over here whether or not anyone has seen it. */
    private long raise(ChartPath path, String otherwise, @Nullable String awaited) {
        if (path.isMain()) {
            add(path, null, null, null);
        }
        String sql = """
                update charts set version = version + case when awaited is null then 1 else 2 end, awaited = coalesce(?, %s)
                where (school, class, id) = (?, ?, ?) returning version
                """.formatted(otherwise);
        return database.number(sql, awaited, path.school(), path.classId(), path.chart());
    }

    void saveAim(ChartPath path, ChartSettings settings) {
        database.update(
                "update charts set aim = ?, change = ?, pairing = ? where (school, class, id) = (?, ?, ?)",
                settings.aim(),
                settings.change(),
                settings.pairing(),
                path.school(),
                path.classId(),
                path.chart());
    }

    void saveRoom(ChartPath path, RoomChoice room) {
        database.update(
                "update charts set room = ?, preset = ? where (school, class, id) = (?, ?, ?)",
                room.room(),
                room.preset(),
                path.school(),
                path.classId(),
                path.chart());
    }

    long countIn(String school, String room) {
        return database.number("select count(*) from charts where school = ? and room = ?", school, room);
    }

    void remove(ChartPath path) {
        database.update(
                "delete from charts where (school, class, id) = (?, ?, ?)",
                path.school(),
                path.classId(),
                path.chart());
    }
}

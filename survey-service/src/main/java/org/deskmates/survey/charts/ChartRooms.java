package org.deskmates.survey.charts;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.school.rooms.RoomChoice;
import org.deskmates.survey.school.rooms.RoomRemoved;
import org.deskmates.survey.school.rooms.Rooms;
import org.jspecify.annotations.Nullable;

/** Moves a chart to another room. */
@Singleton
public class ChartRooms {
    private final Database database;
    private final Classes classes;
    private final Rooms rooms;
    private final Charts charts;
    private final ChartRepository repository;
    private final Texts texts;

    ChartRooms(
            Database database, Classes classes, Rooms rooms, Charts charts, ChartRepository repository, Texts texts) {
        this.database = database;
        this.classes = classes;
        this.rooms = rooms;
        this.charts = charts;
        this.repository = repository;
        this.texts = texts;
    }

    /** In a room where the chart has been, it finds its seats as they were left. */
    public void choose(ChartPath path, RoomChoice choice) {
        charts.locked(path, before -> {
            if (path.isMain()) {
                classes.choose(path.ofClass(), choice);
            } else {
                if (choice.room() != null) {
                    rooms.get(path.school(), choice.room());
                }
                repository.saveRoom(path, choice);
            }
            ClassChart chart = charts.get(path);
            if (!chart.isPublishing()) {
                charts.lastIn(chart, chart.room())
                        .filter(left -> !chart.shown().equals(Optional.of(left))
                                || (chart.isBusy()
                                        && !choice.equals(before.furniture().choice())))
                        .ifPresent(left -> charts.addStep(
                                chart, left.with(left.arrangement(), left.step().made())));
            }
            return chart;
        });
    }

    /** Saves a room and moves the chart into it. */
    public void furnish(ChartPath path, @Nullable String roomId, Rooms.RoomDraft draft) {
        database.atomically(() -> {
            classes.lock(path.ofClass());
            choose(path, new RoomChoice(rooms.save(path.school(), roomId, draft).id(), null));
        });
    }

    /** Removes a room that no other chart uses. */
    public void giveUp(ChartPath path, String roomId) {
        charts.locked(path, chart -> {
            if (roomId.equals(chart.furniture().choice().room())) {
                choose(path, RoomChoice.USUAL);
            }
            rooms.remove(path.school(), roomId);
            return chart;
        });
    }

    void keepRoomInUse(@Observes RoomRemoved removal) {
        long users = repository.countIn(removal.school(), removal.room());
        if (users > 0) {
            throw texts.conflict("rooms_has_charts", users);
        }
    }
}

package org.deskmates.survey.charts.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.deskmates.model.Room;
import org.deskmates.model.Seat;
import org.junit.jupiter.api.Test;

class RoomGridTest {

    private static RoomGrid grid(String... rows) {
        return RoomGrid.of(new Room("room", List.of(rows)));
    }

    @Test
    void anyStretchOfFloorBecomesOneAisle() {
        RoomGrid grid = grid("", "  ##     #  ", "", "", "  #");
        assertThat(grid.columns()).containsExactly(true, true, false, true);
        assertThat(grid.rows()).extracting(row -> row.cells().size()).containsExactly(4, 0, 1);
    }

    @Test
    void seatsAreCountedWithoutTheFloorAndStayInTheirColumn() {
        assertThat(grid("## ##", ".. .#").rows().get(1).cells())
                .containsExactly(new RoomGrid.Cell(null, 0, 4, ""), new RoomGrid.Cell(new Seat(2, 5), 1, 1, ""));
    }

    @Test
    void onlySeatsOfOneDeskAreJoined() {
        assertThat(grid("|##TT", "|##TT").rows().get(0).cells())
                .extracting(RoomGrid.Cell::joins)
                .containsExactly("join-back", "join-right", "join-left", "join-right join-back", "join-left join-back");
    }
}

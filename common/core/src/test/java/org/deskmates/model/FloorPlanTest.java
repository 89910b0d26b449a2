package org.deskmates.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloorPlanTest {
    private static FloorPlan of(String rows) {
        return new FloorPlan(new Room("test", List.of(rows.split("/"))));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            ##,        1, 1, 1, 2, BESIDE
            ###,       1, 1, 1, 3,
            ## ##,     1, 2, 1, 4, AISLE
            ##.##,     1, 2, 1, 4, AISLE
            ## ##,     1, 1, 1, 4,
            ##  ##,    1, 2, 1, 5,
            #|,        1, 1, 1, 2, AISLE
            #|#,       1, 1, 1, 3,
            ||,        1, 1, 1, 2, AISLE
            ##/##,     1, 1, 2, 1, BEHIND
            ##/##,     1, 1, 2, 2, BEHIND
            ###/###,   1, 1, 2, 3,
            #/./#,     1, 1, 3, 1,
            |/|/|,     1, 1, 2, 1, BESIDE
            |/|/|,     1, 1, 3, 1,
            |/#,       1, 1, 2, 1, BEHIND
            TT/TT,     1, 1, 1, 2, BESIDE
            TT/TT,     1, 1, 2, 1, TABLE
            TTT/TTT,   1, 1, 2, 3, TABLE
            T.T/TTT,   1, 1, 1, 3, TABLE
            T./.T,     1, 1, 2, 2, BEHIND
            TTtt,      1, 2, 1, 3, AISLE
            """, quoteCharacter = '"')
    void relatesTwoSeats(String rows, int row, int column, int otherRow, int otherColumn, Relation relation) {
        FloorPlan floorPlan = of(rows);
        int first = floorPlan.numberOf(new Seat(row, column));
        int second = floorPlan.numberOf(new Seat(otherRow, otherColumn));
        assertThat(floorPlan.relation(first, second)).isEqualTo(relation);
        assertThat(floorPlan.relation(second, first)).isEqualTo(relation);
    }

    @Test
    void findsTheDesksOfAMixedRoom() {
        FloorPlan floorPlan = of("| ### TT/| #   TT/## TT");
        assertThat(floorPlan.desks())
                .extracting(desk -> desk.kind() + " " + desk.seats().size())
                .containsExactly(
                        "SIDEWAYS 2",
                        "FACING_FRONT 3",
                        "GROUP_TABLE 4",
                        "FACING_FRONT 1",
                        "FACING_FRONT 2",
                        "GROUP_TABLE 2");
        assertThat(floorPlan.seats()).hasSize(14).isSorted();
        assertThat(floorPlan.numberOf(new Seat(1, 2))).isEqualTo(-1);
    }

    @Test
    void theStandardRoomHasJustEnoughDesksWithTheBackRowFilledFromTheRight() {
        assertThat(Room.standard("r", 1).rows()).containsExactly(".. .. ##");
        assertThat(Room.standard("r", 6).rows()).containsExactly("## ## ##");
        assertThat(Room.standard("r", 9).rows()).containsExactly("## ## ##", ".. ## ##");
    }

    @Test
    void aSlashInAnIdCannotMakeTwoKeysOne() {
        assertThat(new LayoutKey("a/b", "c%2F", "d")).hasToString("a%2Fb/c%252F/d");
    }
}

package org.deskmates.placement.string;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.deskmates.model.FloorPlan;
import org.deskmates.model.Room;
import org.junit.jupiter.api.Test;

class SnakeTest {
    /** The room with a, b, c, ... on the desks in the order in which the string takes them. */
    private static List<String> way(int couples, String... rows) {
        FloorPlan floorPlan = new FloorPlan(new Room("test", List.of(rows)));
        int[] seatOf = new Snake(floorPlan, couples)
                .seat(
                        IntStream.range(0, couples).toArray(),
                        IntStream.range(0, couples)
                                .mapToObj(i -> new int[] {2 * i, 2 * i + 1})
                                .toArray(int[][]::new),
                        2 * couples);
        char[][] marks = Arrays.stream(rows).map(String::toCharArray).toArray(char[][]::new);
        for (int pupil = 0; pupil < seatOf.length; pupil++) {
            var seat = floorPlan.seat(seatOf[pupil]);
            marks[seat.row() - 1][seat.column() - 1] = (char) ('a' + pupil / 2);
        }
        return Arrays.stream(marks).map(String::new).toList();
    }

    @Test
    void windsThroughTheRoomOfTheThesis() {
        assertThat(way(14, "## ## ##", "## ## ##", "## ## ##", "## ## ##", ".. ## ##"))
                .containsExactly("dd ee nn", "cc ff mm", "bb gg ll", "aa hh kk", ".. ii jj");
    }

    @Test
    void leavesSpareDesksAtTheBackFromTheLeft() {
        assertThat(way(5, "## ## ## ##", "## ## ## ##", "## ## ## ##"))
                .containsExactly("aa bb cc dd", "## ## ## ee", "## ## ## ##");
    }

    @Test
    void countsNoWeightAcrossAGapOrFromOneRowToTheNext() {
        int[][] ones = new int[5][5];
        Arrays.stream(ones).forEach(row -> Arrays.fill(row, 1));
        Snake snake = new Snake(new FloorPlan(new Room("test", List.of("## ## ##", "## .. ##"))), 5);
        assertThat(snake.weightAcrossAisles(new int[] {0, 1, 2, 3, 4}, ones)).isEqualTo(2);
    }
}

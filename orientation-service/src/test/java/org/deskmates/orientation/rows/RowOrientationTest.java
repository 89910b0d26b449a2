package org.deskmates.orientation.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.deskmates.fixtures.MadeUpClass;
import org.deskmates.fixtures.SmallClass;
import org.deskmates.model.FloorPlan;
import org.deskmates.model.Relation;
import org.deskmates.model.Room;
import org.deskmates.score.Classroom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowOrientationTest {
    @ParameterizedTest
    @ValueSource(strings = {"## ## ##/.. ## ##", "## ## ## ## ## ## ##", "## ##  ## ##/## .. ##", "### # ##/#### ###"})
    void agreesWithTryingEveryWay(String rows) {
        Room room = new Room("test", List.of(rows.split("/")));
        for (int seed = 0; seed < 60; seed++) {
            Classroom classroom = new Classroom(
                    MadeUpClass.of(room.seatCount() - seed % 3, seed).withRoom(room));
            FloorPlan floorPlan = classroom.floorPlan();
            List<Integer> seats =
                    new ArrayList<>(IntStream.range(0, floorPlan.size()).boxed().toList());
            Collections.shuffle(seats, new Random(seed));
            int[] seatOf = IntStream.range(0, classroom.size()).map(seats::get).toArray();
            List<int[]> ways = IntStream.range(0, 1 << floorPlan.desks().size())
                    .mapToObj(desks -> turn(floorPlan, seatOf, desks))
                    .toList();

            Turned turned = new RowOrientation(classroom).turn(seatOf);

            assertThat(ways).contains(turned.seatOf());
            assertThat(acrossAisles(classroom, turned.seatOf())).isEqualTo(turned.aisleScore());
            assertThat(ways).allMatch(way -> acrossAisles(classroom, way) <= turned.aisleScore());
        }
    }

    private static int[] turn(FloorPlan floorPlan, int[] seatOf, int desks) {
        return Arrays.stream(seatOf)
                .map(seat -> {
                    var desk = floorPlan.desks().get(floorPlan.deskOf(seat)).seats();
                    int mirrored = floorPlan.numberOf(desk.get(desk.size() - 1 - desk.indexOf(floorPlan.seat(seat))));
                    return (desks >> floorPlan.deskOf(seat) & 1) == 1 ? mirrored : seat;
                })
                .toArray();
    }

    private static long acrossAisles(Classroom classroom, int[] seatOf) {
        long total = 0;
        for (int a = 0; a < seatOf.length; a++) {
            for (int b = 0; b < a; b++) {
                if (classroom.floorPlan().relation(seatOf[a], seatOf[b]) == Relation.AISLE) {
                    total += classroom.affinity(a, b);
                }
            }
        }
        return total;
    }

    @Test
    void aPupilAloneAtADeskMovesAwayFromARejectedClassmate() {
        Classroom classroom = new Classroom(SmallClass.of("abc", "ca-3 cb-1"));
        Turned turned = new RowOrientation(classroom).turn(new int[] {0, 1, 2});
        assertThat(turned.seatOf()).containsExactly(0, 1, 3);
        assertThat(turned.aisleScore()).isZero();
    }

    @Test
    void theCandidateThatGainsMostOnceTurnedWins() {
        Classroom classroom = new Classroom(SmallClass.of("abcdef", "ac2 af5"));
        Turned chosen = ClassicOrientation.choose(
                classroom, List.of(new int[] {0, 1, 2, 3, 4, 5}, new int[] {0, 1, 4, 5, 2, 3}));
        assertThat(chosen.aisleScore()).isEqualTo(5);
        assertThat(chosen.seatOf()).containsExactly(1, 0, 4, 5, 3, 2);
    }

    @Test
    void aTieGoesToTheLayoutThatLeavesFewerOut() {
        Classroom classroom = new Classroom(SmallClass.of("abcdef", "ab1 ac4 ea4"));
        Turned chosen = ClassicOrientation.choose(
                classroom, List.of(new int[] {0, 1, 2, 3, 4, 5}, new int[] {0, 1, 4, 5, 2, 3}));
        assertThat(chosen.seatOf()).containsExactly(1, 0, 4, 5, 2, 3);
    }
}

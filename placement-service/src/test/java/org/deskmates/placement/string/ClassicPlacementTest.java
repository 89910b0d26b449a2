package org.deskmates.placement.string;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.deskmates.events.Matching;
import org.deskmates.events.Placement;
import org.deskmates.fixtures.MadeUpClass;
import org.deskmates.fixtures.SmallClass;
import org.deskmates.model.Aim;
import org.deskmates.model.Approach;
import org.deskmates.model.Change;
import org.deskmates.model.Effort;
import org.deskmates.model.Goal;
import org.deskmates.model.Method;
import org.deskmates.model.Pairing;
import org.deskmates.model.PlanRequest;
import org.deskmates.model.Pupil;
import org.deskmates.model.Question;
import org.deskmates.model.Seat;
import org.deskmates.score.Classroom;
import org.junit.jupiter.api.Test;

class ClassicPlacementTest {
    private static List<List<String>> couplesInOrder(PlanRequest request) {
        List<String> ids = request.pupils().stream().map(Pupil::id).toList();
        return IntStream.iterate(0, i -> i < ids.size(), i -> i + 2)
                .mapToObj(i -> ids.subList(i, Math.min(i + 2, ids.size())))
                .toList();
    }

    private static Placement place(PlanRequest request, Method method) {
        return ClassicPlacement.place(
                new Classroom(request.withApproach(new Approach(method, Pairing.WEIGHTED, Effort.QUICK, 0))),
                new Matching(couplesInOrder(request), 0, List.of(), List.of(), List.of()));
    }

    @Test
    void takesTheDirectionThatPutsFriendsAcrossAnAisle() {
        // The string ab-cd-ef-gh in "## ## ##" over ".. .. ##" has its first, second and fourth couple in front.
        Placement placement = place(SmallClass.of("abcdefgh", "ac9 ce8 eg7 ea1"), Method.CLASSIC);
        assertThat(placement.stringScore()).isEqualTo(24);
        assertThat(placement.orientationScore()).isEqualTo(9);
        assertThat(placement.candidates()).containsExactly(new int[] {0, 1, 2, 3, 6, 7, 4, 5});
        assertThat(placement.stringProven()).isNull();
    }

    @Test
    void keepsEveryBestDirectionOfEveryString() {
        for (int seed = 0; seed < 200; seed++) {
            PlanRequest request = MadeUpClass.of(1 + seed % 40, seed);
            Classroom classroom = new Classroom(request);
            int[][] couples = CoupleWeights.numbers(classroom, couplesInOrder(request));
            Snake snake = new Snake(classroom.floorPlan(), couples.length);
            List<int[]> layouts = new ArrayList<>();
            NearestNeighbour.strings(CoupleWeights.of(classroom, couplesInOrder(request))).stream()
                    .forEach(string -> {
                        int[] back = new int[string.length];
                        Arrays.setAll(back, i -> string[string.length - 1 - i]);
                        layouts.add(snake.seat(string, couples, classroom.size()));
                        layouts.add(snake.seat(back, couples, classroom.size()));
                    });
            Placement placement = place(request, Method.CLASSIC);
            assertThat(layouts).allMatch(layout -> sideBySide(classroom, layout) <= placement.orientationScore());
            assertThat(placement.candidates().stream().map(Arrays::toString))
                    .containsExactlyInAnyOrderElementsOf(layouts.stream()
                            .filter(layout -> sideBySide(classroom, layout) == placement.orientationScore())
                            .map(Arrays::toString)
                            .distinct()
                            .toList())
                    .isNotEmpty();
        }
    }

    /** The affinity between pupils at neighbouring desks of one row of the standard room. */
    private static long sideBySide(Classroom classroom, int[] seatOf) {
        long total = 0;
        for (int a = 0; a < seatOf.length; a++) {
            for (int b = 0; b < seatOf.length; b++) {
                Seat left = classroom.floorPlan().seat(seatOf[a]);
                Seat right = classroom.floorPlan().seat(seatOf[b]);
                if (left.row() == right.row() && left.column() / 3 + 1 == right.column() / 3) {
                    total += classroom.affinity(a, b);
                }
            }
        }
        return total;
    }

    @Test
    void capsTheTiesOfALargeClassInWhichNothingCounts() {
        Goal indifferent = new Goal(Aim.FRIENDS, Map.of(Question.SIT_WITH, 0), Change.ANY, List.of());
        for (Method method : List.of(Method.CLASSIC, Method.EXACT)) {
            Placement placement = place(MadeUpClass.of(500, 1).withGoal(indifferent), method);
            assertThat(placement.candidates()).hasSize(32);
            assertThat(placement.warnings()).isEmpty();
        }
    }

    @Test
    void exactIsProvenAndOftenBeatsTheNearestNeighbour() {
        int better = 0;
        for (int seed = 0; seed < 30; seed++) {
            PlanRequest request = MadeUpClass.of(40, seed);
            Placement exact = place(request, Method.EXACT);
            long classic = place(request, Method.CLASSIC).stringScore();
            assertThat(exact.stringProven()).isTrue();
            assertThat(exact.stringScore()).isGreaterThanOrEqualTo(classic);
            better += exact.stringScore() > classic ? 1 : 0;
        }
        assertThat(better).isGreaterThan(10);
    }

    @Test
    void pastItsBudgetExactSaysThatItsStringIsUnproven() {
        PlanRequest request = MadeUpClass.of(500, 1);
        Placement exact = place(request, Method.EXACT);
        assertThat(exact.stringProven()).isFalse();
        assertThat(exact.warnings()).singleElement().asString().contains("unproven");
        assertThat(exact.stringScore())
                .isGreaterThanOrEqualTo(place(request, Method.CLASSIC).stringScore());
    }
}

package org.deskmates.benchmarks.peers;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.deskmates.model.FloorPlan;
import org.deskmates.model.Rule;
import org.deskmates.model.Seat;
import org.deskmates.score.Classroom;

/** A class's rules and hopes as tables by pupil and seat, from which both peers' models are built. */
final class Terms {
    final int pupils;
    final int seats;
    final int[][] neighbours;
    final boolean[][] hopes;
    final boolean[][] apart;
    final boolean[][] together;
    final boolean[] alone;
    final boolean[][] barred;

    Terms(Classroom classroom) {
        FloorPlan floorPlan = classroom.floorPlan();
        pupils = classroom.size();
        seats = floorPlan.size();
        neighbours = new int[seats][];
        Arrays.setAll(
                neighbours,
                seat -> IntStream.range(0, seats)
                        .filter(other -> floorPlan.relation(seat, other) != null)
                        .toArray());
        hopes = new boolean[pupils][pupils];
        apart = new boolean[pupils][pupils];
        together = new boolean[pupils][pupils];
        alone = new boolean[pupils];
        barred = new boolean[pupils][seats];
        for (int pupil = 0; pupil < pupils; pupil++) {
            for (int hoped : classroom.hopes(pupil)) {
                hopes[pupil][hoped] = true;
            }
        }
        for (Rule rule : classroom.request().rules()) {
            int[] named = rule.pupils().stream().mapToInt(classroom::numberOf).toArray();
            for (int pupil : named) {
                note(rule, pupil, named, floorPlan);
            }
        }
    }

    private void note(Rule rule, int pupil, int[] named, FloorPlan floorPlan) {
        alone[pupil] |= rule instanceof Rule.Alone;
        for (int other : named) {
            apart[pupil][other] |= other != pupil && rule instanceof Rule.Apart;
            together[pupil][other] |= other != pupil && rule instanceof Rule.Together;
        }
        for (int number = 0; number < seats; number++) {
            Seat seat = floorPlan.seat(number);
            barred[pupil][number] |=
                    (rule instanceof Rule.InRows in && !in.rows().contains(seat.row()))
                            || (rule instanceof Rule.InSeat at && !at.seat().equals(seat));
        }
    }

    boolean namedAnyone(int pupil) {
        return IntStream.range(0, pupils).anyMatch(other -> hopes[pupil][other]);
    }
}

package org.deskmates.benchmarks.peers;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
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
            note(rule, named, floorPlan);
        }
    }

    private void note(Rule rule, int[] named, FloorPlan floorPlan) {
        IntConsumer forEach = rule.accept(new Rule.Visitor<IntConsumer>() {
            @Override
            public IntConsumer apart(Rule.Apart apart) {
                return pupil -> link(Terms.this.apart, pupil, named);
            }

            @Override
            public IntConsumer together(Rule.Together together) {
                return pupil -> link(Terms.this.together, pupil, named);
            }

            @Override
            public IntConsumer inRows(Rule.InRows inRows) {
                return pupil -> confine(pupil, floorPlan, seat -> inRows.rows().contains(seat.row()));
            }

            @Override
            public IntConsumer inSeat(Rule.InSeat inSeat) {
                return pupil -> confine(pupil, floorPlan, inSeat.seat()::equals);
            }

            @Override
            public IntConsumer alone(Rule.Alone alone) {
                return pupil -> Terms.this.alone[pupil] = true;
            }
        });
        Arrays.stream(named).forEach(forEach);
    }

    private static void link(boolean[][] links, int pupil, int[] named) {
        for (int other : named) {
            links[pupil][other] |= other != pupil;
        }
    }

    private void confine(int pupil, FloorPlan floorPlan, Predicate<Seat> allows) {
        for (int number = 0; number < seats; number++) {
            barred[pupil][number] |= !allows.test(floorPlan.seat(number));
        }
    }

    boolean namedAnyone(int pupil) {
        return IntStream.range(0, pupils).anyMatch(other -> hopes[pupil][other]);
    }
}

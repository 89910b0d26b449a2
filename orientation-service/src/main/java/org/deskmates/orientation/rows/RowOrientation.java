package org.deskmates.orientation.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deskmates.model.Desk;
import org.deskmates.model.FloorPlan;
import org.deskmates.model.Relation;
import org.deskmates.score.Classroom;

/**
 * Turns the desks of each row so that the affinity across the aisles is highest (thesis ch. 7). The thesis tries all
 * 2^k ways for k desks. A desk meets only the one before it and the one after, though, so it is enough to carry two
 * totals along the row: the best with the latest desk as it is, and the best with it turned. That is exact, in O(k).
 */
public final class RowOrientation {
    private static final int EMPTY = -1;
    private static final int AS_IT_IS = 0;
    private static final int TURNED = 1;

    /** A desk that faces the front, by its seats at either end, which are numbered consecutively. */
    private record Span(int left, int right) {
        int leftEnd(int way) {
            return way == TURNED ? right : left;
        }

        int rightEnd(int way) {
            return way == TURNED ? left : right;
        }
    }

    private final Classroom classroom;

    /** Runs of desks with just an aisle between each and the next. */
    private final List<List<Span>> rows = new ArrayList<>();

    public RowOrientation(Classroom classroom) {
        this.classroom = classroom;
        FloorPlan floorPlan = classroom.floorPlan();
        Span before = null;
        for (Desk desk : floorPlan.desks()) {
            if (desk.kind() == Desk.Kind.FACING_FRONT) {
                int left = floorPlan.numberOf(desk.seats().get(0));
                if (before == null || floorPlan.relation(before.right(), left) != Relation.AISLE) {
                    rows.add(new ArrayList<>());
                }
                before = new Span(left, left + desk.seats().size() - 1);
                rows.get(rows.size() - 1).add(before);
            }
        }
    }

    /** Leaves everyone at their desk, and a desk as it is where turning it gains nothing. */
    public Turned turn(int[] seatOf) {
        int[] pupilAt = new int[classroom.floorPlan().size()];
        Arrays.fill(pupilAt, EMPTY);
        for (int pupil = 0; pupil < seatOf.length; pupil++) {
            pupilAt[seatOf[pupil]] = pupil;
        }
        int[] turned = seatOf.clone();
        long total = 0;
        for (List<Span> row : rows) {
            total += turnRow(row, pupilAt, turned);
        }
        return new Turned(turned, total);
    }

    private long turnRow(List<Span> row, int[] pupilAt, int[] seatOf) {
        long[][] best = new long[row.size()][2];
        int[][] wayBefore = new int[row.size()][2];
        for (int desk = 1; desk < row.size(); desk++) {
            Span before = row.get(desk - 1);
            for (int way = AS_IT_IS; way <= TURNED; way++) {
                int pupil = pupilAt[row.get(desk).leftEnd(way)];
                long asItIs = best[desk - 1][AS_IT_IS] + affinity(pupilAt[before.rightEnd(AS_IT_IS)], pupil);
                long turned = best[desk - 1][TURNED] + affinity(pupilAt[before.rightEnd(TURNED)], pupil);
                best[desk][way] = Math.max(asItIs, turned);
                wayBefore[desk][way] = turned > asItIs ? TURNED : AS_IT_IS;
            }
        }
        long[] last = best[row.size() - 1];
        int way = last[TURNED] > last[AS_IT_IS] ? TURNED : AS_IT_IS;
        long total = last[way];
        for (int desk = row.size() - 1; desk >= 0; desk--) {
            if (way == TURNED) {
                mirror(row.get(desk), pupilAt, seatOf);
            }
            way = wayBefore[desk][way];
        }
        return total;
    }

    private static void mirror(Span desk, int[] pupilAt, int[] seatOf) {
        for (int seat = desk.left(); seat <= desk.right(); seat++) {
            if (pupilAt[seat] != EMPTY) {
                seatOf[pupilAt[seat]] = desk.left() + desk.right() - seat;
            }
        }
    }

    private int affinity(int pupil, int other) {
        return pupil == EMPTY || other == EMPTY ? 0 : classroom.affinity(pupil, other);
    }
}

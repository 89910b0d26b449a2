package org.deskmates.score;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.deskmates.model.FloorPlan;
import org.deskmates.model.Layout;
import org.deskmates.model.Quality;
import org.deskmates.model.Relation;
import org.deskmates.model.Rule;
import org.jspecify.annotations.Nullable;

/** Judges one complete layout from scratch, by the definitions and with no shortcuts. */
public final class Assessment {
    private final Classroom classroom;
    private final FloorPlan floorPlan;
    private final int[] seatOf;

    public Assessment(Classroom classroom, int[] seatOf) {
        this.classroom = classroom;
        this.floorPlan = classroom.floorPlan();
        this.seatOf = seatOf.clone();
        long seated = Arrays.stream(seatOf)
                .filter(seat -> seat >= 0 && seat < floorPlan.size())
                .distinct()
                .count();
        if (seatOf.length != classroom.size() || seated != classroom.size()) {
            throw new IllegalArgumentException("A layout must give every pupil a seat of their own");
        }
    }

    public Assessment(Classroom classroom, Layout layout) {
        this(classroom, classroom.seatOf(layout));
    }

    public Quality quality() {
        long score = 0;
        int leftOut = 0;
        for (int pupil = 0; pupil < seatOf.length; pupil++) {
            for (int other = 0; other < pupil; other++) {
                long affinity = classroom.affinity(pupil, other);
                if (affinity != 0) {
                    score += affinity * floorPlan.closeness(seatOf[pupil], seatOf[other]);
                }
            }
            leftOut += isLeftOut(pupil) ? 1 : 0;
        }
        return new Quality(score, leftOut);
    }

    /** How two pupils are neighbours, or null where they are not. */
    public @Nullable Relation relation(int pupil, int other) {
        return floorPlan.relation(seatOf[pupil], seatOf[other]);
    }

    public boolean isLeftOut(int pupil) {
        int[] hopes = classroom.hopes(pupil);
        return hopes.length > 0 && Arrays.stream(hopes).allMatch(hoped -> relation(pupil, hoped) == null);
    }

    /** The positions in the request of the rules that do not hold. */
    public List<Integer> brokenRules() {
        List<Rule> rules = classroom.request().rules();
        return IntStream.range(0, rules.size())
                .filter(i -> !holds(rules.get(i)))
                .boxed()
                .toList();
    }

    public boolean holds(Rule rule) {
        int[] pupils = rule.pupils().stream().mapToInt(classroom::numberOf).toArray();
        return rule.accept(new Rule.Visitor<Boolean>() {
            @Override
            public Boolean apart(Rule.Apart apart) {
                return Arrays.stream(pupils).allMatch(a -> Arrays.stream(pupils).allMatch(b -> relation(a, b) == null));
            }

            @Override
            public Boolean together(Rule.Together together) {
                return relation(pupils[0], pupils[1]) == Relation.BESIDE;
            }

            @Override
            public Boolean inRows(Rule.InRows inRows) {
                return Arrays.stream(pupils)
                        .allMatch(p ->
                                inRows.rows().contains(floorPlan.seat(seatOf[p]).row()));
            }

            @Override
            public Boolean inSeat(Rule.InSeat inSeat) {
                return floorPlan.seat(seatOf[pupils[0]]).equals(inSeat.seat());
            }

            @Override
            public Boolean alone(Rule.Alone alone) {
                return Arrays.stream(pupils).noneMatch(Assessment.this::hasSomeoneBeside);
            }
        });
    }

    private boolean hasSomeoneBeside(int pupil) {
        return IntStream.range(0, seatOf.length).anyMatch(other -> relation(pupil, other) == Relation.BESIDE);
    }
}

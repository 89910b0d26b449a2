package org.deskmates.matching.couples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.deskmates.events.Matching;
import org.deskmates.events.Warning;
import org.deskmates.matching.blossom.Blossom;
import org.deskmates.matching.stable.GaleShapley;
import org.deskmates.matching.stable.Irving;
import org.deskmates.model.Pupil;
import org.deskmates.score.Classroom;

/** Forms couples by the request's pairing. Those whom the pairing does not bind are matched by affinity. */
public final class Couples {
    /** Whether a stable matching exists can turn on how ties fall, so one lot is not the last word. */
    private static final int LOTS = 8;

    private final Classroom classroom;
    private final List<Warning> warnings = new ArrayList<>();

    private Couples(Classroom classroom) {
        this.classroom = classroom;
    }

    public static Matching form(Classroom classroom) {
        Couples couples = new Couples(classroom);
        return couples.complete(
                switch (classroom.request().approach().pairing()) {
                    case WEIGHTED -> couples.nobodyBound();
                    case STABLE -> couples.stable();
                    case TWO_GROUPS -> couples.acrossGroups();
                });
    }

    private int[] nobodyBound() {
        int[] mate = new int[classroom.size()];
        Arrays.fill(mate, Blossom.ALONE);
        return mate;
    }

    private int[] stable() {
        Rankings rankings = new Rankings(classroom);
        for (int lot = 0; lot < LOTS; lot++) {
            Optional<int[]> mate = Irving.match(rankings.draw((pupil, other) -> true));
            if (mate.isPresent()) {
                return mate.get();
            }
        }
        warnings.add(Warning.noStablePairs());
        return nobodyBound();
    }

    private int[] acrossGroups() {
        List<Pupil> pupils = classroom.request().pupils();
        IntPredicate proposes =
                pupil -> Objects.equals(pupils.get(pupil).group(), pupils.get(0).group());
        int[] mate = GaleShapley.match(
                new Rankings(classroom).draw((pupil, other) -> proposes.test(pupil) != proposes.test(other)), proposes);
        int over = unbound(mate).length;
        if (over > 0) {
            warnings.add(Warning.unequalGroups(over));
        }
        return mate;
    }

    private Matching complete(int[] bound) {
        int[] mate = bound.clone();
        int[] rest = unbound(bound);
        int[] restMate = Blossom.match(affinities(rest));
        for (int i = 0; i < rest.length; i++) {
            mate[rest[i]] = restMate[i] == Blossom.ALONE ? Blossom.ALONE : rest[restMate[i]];
        }
        List<List<String>> couples = new ArrayList<>();
        List<List<String>> boundCouples = new ArrayList<>();
        long affinity = 0;
        for (int pupil = 0; pupil < mate.length; pupil++) {
            if (mate[pupil] == Blossom.ALONE) {
                couples.add(List.of(classroom.idOf(pupil)));
            } else if (pupil < mate[pupil]) {
                List<String> couple = List.of(classroom.idOf(pupil), classroom.idOf(mate[pupil]));
                couples.add(couple);
                affinity += classroom.affinity(pupil, mate[pupil]);
                if (bound[pupil] != Blossom.ALONE) {
                    boundCouples.add(couple);
                }
            }
        }
        return new Matching(
                couples, affinity, boundCouples, List.of(), Warning.sentences(warnings), List.copyOf(warnings));
    }

    private static int[] unbound(int[] mate) {
        return IntStream.range(0, mate.length)
                .filter(pupil -> mate[pupil] == Blossom.ALONE)
                .toArray();
    }

    private int[][] affinities(int[] pupils) {
        int[][] weights = new int[pupils.length][pupils.length];
        for (int i = 0; i < pupils.length; i++) {
            for (int j = 0; j < pupils.length; j++) {
                weights[i][j] = classroom.affinity(pupils[i], pupils[j]);
            }
        }
        return weights;
    }
}

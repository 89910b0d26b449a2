package org.deskmates.benchmarks.peers;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import java.util.Arrays;
import org.deskmates.model.Relation;
import org.deskmates.score.Classroom;

/** Rules are hard, pupils left out medium and the score soft. A change costs only a look at the seat's neighbours. */
@SuppressWarnings("NullAway.Init") // Timefold calls resetWorkingSolution first.
public class TimefoldScore implements IncrementalScoreCalculator<TimefoldModel, HardMediumSoftLongScore> {
    private static final int NOBODY = -1;

    private Classroom classroom;
    private Terms terms;
    private int[][] closeness;
    private int[] pupilIn;
    private int[] choicesNear;
    private long broken;
    private long leftOut;
    private long score;

    @Override
    public void resetWorkingSolution(TimefoldModel model) {
        classroom = model.classroom;
        terms = new Terms(classroom);
        closeness = new int[terms.seats][];
        Arrays.setAll(
                closeness,
                seat -> Arrays.stream(terms.neighbours[seat])
                        .map(other -> classroom.floorPlan().closeness(seat, other))
                        .toArray());
        pupilIn = new int[terms.seats];
        Arrays.fill(pupilIn, NOBODY);
        choicesNear = new int[terms.pupils];
        broken = 0;
        leftOut = 0;
        score = 0;
        for (int pupil = 0; pupil < terms.pupils; pupil++) {
            leftOut += terms.namedAnyone(pupil) ? 1 : 0;
            for (int other = 0; other < pupil; other++) {
                broken += terms.together[pupil][other] ? 1 : 0;
            }
        }
        model.places.forEach(place -> count(place, 1));
    }

    @Override
    public void beforeVariableChanged(Object entity, String variable) {
        count((TimefoldModel.Place) entity, -1);
    }

    @Override
    public void afterVariableChanged(Object entity, String variable) {
        count((TimefoldModel.Place) entity, 1);
    }

    private void count(TimefoldModel.Place place, int sign) {
        int pupil = place.occupant;
        if (pupil >= terms.pupils) {
            return;
        }
        pupilIn[place.seat] = sign > 0 ? pupil : NOBODY;
        broken += terms.barred[pupil][place.seat] ? sign : 0;
        int[] neighbours = terms.neighbours[place.seat];
        for (int i = 0; i < neighbours.length; i++) {
            int other = pupilIn[neighbours[i]];
            if (other != NOBODY) {
                countPair(pupil, other, closeness[place.seat][i], sign);
            }
        }
    }

    private void countPair(int pupil, int other, int close, int sign) {
        score += (long) sign * close * classroom.affinity(pupil, other);
        broken += terms.apart[pupil][other] ? sign : 0;
        if (close == Relation.BESIDE.closeness()) {
            broken += terms.alone[pupil] || terms.alone[other] ? sign : 0;
            broken -= terms.together[pupil][other] ? sign : 0;
        }
        countChoice(pupil, other, sign);
        countChoice(other, pupil, sign);
    }

    private void countChoice(int pupil, int other, int sign) {
        if (terms.hopes[pupil][other]) {
            leftOut -= choicesNear[pupil] == 0 ? 1 : 0;
            choicesNear[pupil] += sign;
            leftOut += choicesNear[pupil] == 0 ? 1 : 0;
        }
    }

    @Override
    public HardMediumSoftLongScore calculateScore() {
        return HardMediumSoftLongScore.of(-broken, -leftOut, score);
    }

    @Override
    public void beforeEntityAdded(Object entity) {}

    @Override
    public void afterEntityAdded(Object entity) {
        count((TimefoldModel.Place) entity, 1);
    }

    @Override
    public void beforeEntityRemoved(Object entity) {
        count((TimefoldModel.Place) entity, -1);
    }

    @Override
    public void afterEntityRemoved(Object entity) {}
}

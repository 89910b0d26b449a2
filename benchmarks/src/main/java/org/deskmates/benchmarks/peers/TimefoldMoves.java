package org.deskmates.benchmarks.peers;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveListFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.deskmates.benchmarks.peers.TimefoldModel.Place;
import org.deskmates.model.Desk;
import org.deskmates.model.FloorPlan;

/** The coarse moves that single swaps lack: exchange two runs of seats, either way round, or reverse one. */
public class TimefoldMoves implements MoveListFactory<TimefoldModel> {
    @Override
    public List<Exchange> createMoveList(TimefoldModel model) {
        List<List<Place>> runs = runs(model);
        List<Exchange> moves = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            List<Place> run = runs.get(i);
            moves.add(new Exchange(run.subList(0, run.size() / 2), reversed(run)));
            for (List<Place> other : runs.subList(0, i)) {
                if (other.size() == run.size() && Collections.disjoint(run, other)) {
                    moves.add(new Exchange(run, other));
                    moves.add(new Exchange(run, reversed(other)));
                }
            }
        }
        return moves;
    }

    private static List<List<Place>> runs(TimefoldModel model) {
        FloorPlan floorPlan = model.classroom.floorPlan();
        List<List<Place>> runs = new ArrayList<>();
        for (Desk desk : floorPlan.desks()) {
            List<Place> places = desk.seats().stream()
                    .map(seat -> model.places.get(floorPlan.numberOf(seat)))
                    .toList();
            for (int from = 0; from < places.size(); from++) {
                for (int until = from + 2; until <= places.size(); until++) {
                    runs.add(places.subList(from, until));
                }
            }
        }
        return runs;
    }

    private static List<Place> reversed(List<Place> run) {
        List<Place> copy = new ArrayList<>(run);
        Collections.reverse(copy);
        return copy;
    }

    /** Swaps the occupant of each of some places with that of its counterpart. */
    public static final class Exchange extends AbstractMove<TimefoldModel> {
        private final List<Place> some;
        private final List<Place> counterparts;

        Exchange(List<Place> some, List<Place> counterparts) {
            this.some = List.copyOf(some);
            this.counterparts = List.copyOf(counterparts);
        }

        @Override
        public boolean isMoveDoable(ScoreDirector<TimefoldModel> director) {
            return true;
        }

        @Override
        protected void doMoveOnGenuineVariables(ScoreDirector<TimefoldModel> director) {
            for (int i = 0; i < some.size(); i++) {
                Integer leaving = some.get(i).occupant;
                put(director, some.get(i), counterparts.get(i).occupant);
                put(director, counterparts.get(i), leaving);
            }
        }

        private static void put(ScoreDirector<TimefoldModel> director, Place place, Integer occupant) {
            director.beforeVariableChanged(place, "occupant");
            place.occupant = occupant;
            director.afterVariableChanged(place, "occupant");
        }
    }
}

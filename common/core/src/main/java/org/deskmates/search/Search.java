package org.deskmates.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.deskmates.model.Goal;
import org.deskmates.model.Layout;
import org.deskmates.model.Rule;
import org.deskmates.score.Classroom;

/**
 * The search behind the method {@code best}, with an entry for each phase. A layout is a seat number per pupil. Every
 * result depends on the request alone: the budgets are in steps and the arithmetic is exact or {@link StrictMath}'s.
 */
public final class Search {
    private static final int TINY_ROOM = 8;

    private final Classroom classroom;
    private final List<Rule> couples;
    private final SeatMap map;
    private final Demands demands;
    private final SpareSeats spareSeats;
    private final Ties ties;
    private final WishTable wishes;
    private final Targets targets;
    private final Budget budget;

    private Search(Classroom classroom, List<List<String>> bound, boolean withinDesks) {
        this.classroom = classroom;
        couples = bound.stream()
                .filter(couple -> couple.size() == 2)
                .<Rule>map(Rule.Together::new)
                .toList();
        map = new SeatMap(classroom.floorPlan(), withinDesks);
        demands = Demands.of(classroom, map);
        spareSeats = new SpareSeats(demands);
        ties = new Ties(classroom.size(), classroom::affinity);
        List<Wish> all = new ArrayList<>(RuleWishes.hard(demands));
        for (Rule couple : couples) {
            int[] two = couple.pupils().stream().mapToInt(classroom::numberOf).toArray();
            all.add(Wish.withOneOf(Priority.PAIRING, two[0], Wish.setOf(two[1]), SeatMap.BESIDE));
        }
        all.addAll(RuleWishes.soft(classroom, map));
        all.addAll(GoalWishes.of(classroom));
        all.addAll(spareSeats.wishes());
        all.removeIf(wish -> withinDesks && wish.priority() == Priority.NOT_LEFT_OUT);
        wishes = new WishTable(all, map, classroom.size());
        targets = new Targets(demands, ties, wishes, spareSeats.front);
        budget = new Budget(
                classroom.request().approach().effort(),
                targets.movable.length,
                ties,
                !classroom.request().rules().isEmpty());
    }

    /** A search that keeps the bound couples beside each other wherever the rules and the room allow. */
    public static Search inRoom(Classroom classroom, List<List<String>> bound) {
        return new Search(classroom, bound, false);
    }

    /** Like {@link #inRoom}, but blind to neighbours at other desks: for choosing who shares one. */
    public static Search withinDesks(Classroom classroom, List<List<String>> bound) {
        return new Search(classroom, bound, true);
    }

    /** A layout with a string of groups laid through the room as a snake. */
    public int[] lay(List<List<String>> string) {
        List<int[]> groups = string.stream()
                .map(group -> group.stream().mapToInt(classroom::numberOf).toArray())
                .toList();
        return Packing.of(groups, demands, spareSeats.front);
    }

    /** Improves who shares a desk. */
    public int[] regroup(int[] start) {
        Walk walk = walkFrom(start, 1);
        budget.regrouping(Walk.Mix.of(map)).cool(walk, 0);
        return walk.best();
    }

    /** Improves where the groups sit, and leaves each group as it is. */
    public int[] moveGroups(int[] start) {
        Walk walk = walkFrom(start, 2);
        budget.movingGroups().cool(walk, 0);
        return walk.best();
    }

    /**
     * Improves a layout with every kind of move.
     *
     * @param starts the search begins at the first, and its result is no worse than the last
     * @return a layout that keeps every rule
     * @throws org.deskmates.model.ProblemException where there is none, or none is found
     */
    public int[] movePupils(List<int[]> starts) {
        Walk walk = walkFrom(starts.get(0), 3);
        walk.startAt(Packing.completed(startFor(classroom.request().goal(), starts.get(0)), demands, spareSeats.front));
        coupleStride()
                .map(budget::movingCouples)
                .orElseGet(() -> budget.movingPupils(map))
                .run(walk);
        if (!walk.keeps(Priority.PAIRING)) {
            walk.startAt(new RuleCheck(classroom, map).layoutKeepingIfPossible(couples));
            walk.penalties.insistOn(Priority.RULE);
            budget.movingPupils(map).run(walk);
        }
        walk.startAt(walk.best());
        walk.penalties.insistOn(Priority.COMPANY);
        budget.finishing(Walk.Mix.of(map)).cool(walk, 0);
        if (map.size <= TINY_ROOM && targets.movable.length > 0) {
            walk.tryEveryLayout(map.size);
        }
        // Only now, so that it does not steer the search.
        walk.startAt(starts.get(starts.size() - 1));
        Candidates.Candidate floor = walk.current();
        walk.startAt(walk.best());
        if (classroom.request().approach().seed() != 0 && map.size > SpareSeats.SMALL_ROOM) {
            walk.startAt(walk.candidates
                    .alternativeTo(walk.current(), floor, walk.dice)
                    .layout());
        }
        return Polish.of(walk, map, wishes);
    }

    /** Where a layout is to stay like the latest, it is easier to improve that than to find the way back to it. */
    private int[] startFor(Goal goal, int[] otherwise) {
        if (goal.previous().isEmpty()) {
            return otherwise;
        }
        Layout latest = goal.previous().get(0);
        return switch (goal.change()) {
            case FEWEST_MOVES -> classroom.seatOf(latest);
            case SAME_PARTNERS -> Packing.of(Partners.asCouples(latest, classroom), demands, spareSeats.front);
            case ANY, NEW_PARTNERS, TAKE_TURNS -> otherwise;
        };
    }

    Optional<CoupleStride> coupleStride() {
        return CoupleStride.of(map, ties, wishes, targets);
    }

    Walk walkFrom(int[] start, int phase) {
        long seed = new Dice(classroom.request().approach().seed()).roll() + phase;
        Walk walk = new Walk(map, ties, wishes, targets, seed);
        walk.startAt(start);
        return walk;
    }
}

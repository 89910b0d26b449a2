package org.deskmates.matching.stable;

import static org.deskmates.matching.stable.Shortlists.NOBODY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Irving's algorithm for stable roommates (thesis ch. 3): couples within one group, such that no two people would both
 * rather have each other. It finds such couples wherever they exist.
 */
public final class Irving {
    private final int size;
    private final Shortlists lists;

    private Irving(Preferences preferences) {
        size = preferences.size();
        lists = new Shortlists(preferences);
    }

    /**
     * Returns each person's mate, with -1 for the one whom an odd group leaves over, or nothing if no matching is stable.
     *
     * @param preferences everyone lists everyone else
     */
    public static Optional<int[]> match(Preferences preferences) {
        Irving irving = new Irving(preferences);
        irving.propose();
        return irving.removeRotations() ? Optional.of(irving.firstChoices()) : Optional.empty();
    }

    /** Phase 1: everyone proposes down their list until someone holds the proposal, or nobody is left to ask. */
    private void propose() {
        int[] held = new int[size];
        Arrays.fill(held, NOBODY);
        for (int person = 0; person < size; person++) {
            int suitor = person;
            while (suitor != NOBODY && lists.first(suitor) != NOBODY) {
                int wanted = lists.first(suitor);
                int rejected = held[wanted];
                held[wanted] = suitor;
                lists.hold(wanted, suitor);
                suitor = rejected;
            }
        }
    }

    /** Phase 2: cuts every list down to one name, unless one runs empty. */
    private boolean removeRotations() {
        for (int person = 0; person < size; person++) {
            while (lists.second(person) != NOBODY) {
                moveToSecondChoices(rotationFrom(person));
                if (someoneLostEveryone()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A cycle of people in which each one's second choice holds the proposal of the next. */
    private List<Integer> rotationFrom(int start) {
        List<Integer> path = new ArrayList<>();
        boolean[] seen = new boolean[size];
        int person = start;
        while (!seen[person]) {
            seen[person] = true;
            path.add(person);
            person = lists.last(lists.second(person));
        }
        return path.subList(path.indexOf(person), path.size());
    }

    private void moveToSecondChoices(List<Integer> rotation) {
        int[] seconds = rotation.stream().mapToInt(lists::second).toArray();
        for (int i = 0; i < seconds.length; i++) {
            lists.hold(seconds[i], rotation.get(i));
        }
    }

    /** Phase 1 leaves at most one list empty, and only in an odd group. */
    private boolean someoneLostEveryone() {
        return Arrays.stream(firstChoices()).filter(mate -> mate == NOBODY).count() > size % 2;
    }

    private int[] firstChoices() {
        int[] mate = new int[size];
        Arrays.setAll(mate, lists::first);
        return mate;
    }
}

package org.deskmates.matching.stable;

import java.util.Arrays;

/** Each person's list of others, the best first. Those who are not on a list rank below all who are. */
public final class Preferences {
    private final int[][] lists;
    private final int[][] ranks;

    public Preferences(int[][] lists) {
        this.lists = lists;
        ranks = new int[lists.length][lists.length];
        for (int person = 0; person < lists.length; person++) {
            Arrays.fill(ranks[person], lists[person].length);
            for (int rank = 0; rank < lists[person].length; rank++) {
                ranks[person][lists[person][rank]] = rank;
            }
        }
    }

    int size() {
        return lists.length;
    }

    int length(int person) {
        return lists[person].length;
    }

    int choice(int person, int rank) {
        return lists[person][rank];
    }

    int rank(int person, int other) {
        return ranks[person][other];
    }
}

package org.deskmates.matching.stable;

import java.util.Arrays;

/**
 * The preference lists as Irving's algorithm cuts them down. A list is only ever cut from its end, and two people stay
 * on each other's lists or leave both, so one number a person says who is left.
 */
final class Shortlists {
    static final int NOBODY = -1;

    private final Preferences preferences;
    private final int[] firstRank;
    private final int[] secondRank;
    private final int[] lastRank;

    Shortlists(Preferences preferences) {
        this.preferences = preferences;
        firstRank = new int[preferences.size()];
        secondRank = new int[preferences.size()];
        lastRank = new int[preferences.size()];
        Arrays.setAll(lastRank, person -> preferences.length(person) - 1);
    }

    int first(int person) {
        firstRank[person] = nextLeft(person, firstRank[person]);
        return at(person, firstRank[person]);
    }

    int second(int person) {
        firstRank[person] = nextLeft(person, firstRank[person]);
        secondRank[person] = nextLeft(person, Math.max(secondRank[person], firstRank[person] + 1));
        return at(person, secondRank[person]);
    }

    /** The one whose proposal the person holds. */
    int last(int person) {
        return preferences.choice(person, lastRank[person]);
    }

    /** The person holds the suitor's proposal, and so drops everyone whom they like less. */
    void hold(int person, int suitor) {
        lastRank[person] = Math.min(lastRank[person], preferences.rank(person, suitor));
    }

    private int nextLeft(int person, int from) {
        int rank = from;
        while (rank <= lastRank[person] && hasDropped(preferences.choice(person, rank), person)) {
            rank++;
        }
        return rank;
    }

    private boolean hasDropped(int person, int other) {
        return preferences.rank(person, other) > lastRank[person];
    }

    private int at(int person, int rank) {
        return rank <= lastRank[person] ? preferences.choice(person, rank) : NOBODY;
    }
}

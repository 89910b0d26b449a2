package org.deskmates.benchmarks.classes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.deskmates.fixtures.MadeUpClass;
import org.deskmates.model.PlanRequest;
import org.deskmates.model.Room;
import org.deskmates.model.Rule;

/** Kinds of room for made-up classes. Each repeats a band of rows until the class fits. */
public enum MadeUpRoom {
    PAIRS(List.of("## ## ##"), List.of()),
    TRIPLETS(List.of("## ### ##"), List.of()),
    TABLES(List.of("TT TT TT", "TT TT TT", ""), List.of()),
    HORSESHOE(List.of("|  ####  |"), List.of("|        |", " ######## ")),
    /** Pairs, with rules of every kind. */
    RULES(List.of("## ## ##"), List.of(".. .. ##")),
    SINGLES(List.of("# # # # #"), List.of()),
    BENCHES(List.of("#########"), List.of()),
    MIXED(List.of("| AAA # ##", "| AAA ####"), List.of()),
    /** Pairs, with 2.4 {@code apart} rules a pupil. */
    QUARRELS(List.of("## ## ##"), List.of());

    private final List<String> band;
    private final List<String> back;

    MadeUpRoom(List<String> band, List<String> back) {
        this.band = band;
        this.back = back;
    }

    /** A made-up class of at least 12 pupils in a room of this kind. */
    public PlanRequest seat(int pupils, long seed) {
        List<String> rows = new ArrayList<>(back);
        do {
            rows.addAll(0, band);
        } while (new Room(toString(), rows).seatCount() <= (this == RULES ? pupils : pupils - 1));
        return MadeUpClass.of(pupils, seed)
                .withRoom(new Room(toString(), rows))
                .withRules(rules(pupils, new Random(seed)));
    }

    private List<Rule> rules(int pupils, Random random) {
        List<String> ids = new ArrayList<>();
        for (int pupil = 0; pupil < pupils; pupil++) {
            ids.add("p" + pupil);
        }
        List<Rule> rules = new ArrayList<>();
        int apart = this == QUARRELS ? pupils * 12 / 5 : this == RULES ? 3 : 0;
        for (int i = 0; i < apart; i++) {
            Collections.shuffle(ids, random);
            rules.add(new Rule.Apart(List.copyOf(ids.subList(0, 2))));
        }
        if (this == RULES) {
            rules.add(new Rule.InRows(List.copyOf(ids.subList(2, 6)), List.of(1)));
            rules.add(new Rule.Together(List.of(ids.get(0), ids.get(6))));
            rules.add(new Rule.InSeat(List.of(ids.get(7)), 2, 4));
            rules.add(new Rule.Alone(List.of(ids.get(8))));
        }
        return rules;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

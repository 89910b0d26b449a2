package org.deskmates.benchmarks.quality;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.deskmates.benchmarks.Table;
import org.deskmates.benchmarks.classes.ClassSets;
import org.deskmates.benchmarks.classes.KnownClass;
import org.deskmates.model.Approach;
import org.deskmates.model.Effort;
import org.deskmates.model.Method;
import org.deskmates.model.Pairing;
import org.deskmates.model.Quality;
import org.deskmates.score.Classroom;

/** What each method reaches at each effort, and in how much CPU time. */
public final class QualityForTime {
    private QualityForTime() {}

    public static String report(ClassSets sets) {
        WarmUp.run();
        Table table = new Table(
                "classes",
                "method",
                "score",
                "worst class",
                "left out",
                "classes with more left out",
                "best known reached",
                "beaten",
                "median ms",
                "longest ms",
                "target");
        Table records = new Table("classes", "class: best known → found");
        for (String name : sets.names()) {
            Map<String, Summary> tallies = measure(sets.get(name));
            tallies.forEach((method, tally) -> table.row(
                    name + " (" + tally.outcomes().size() + ")",
                    method,
                    Table.percent(tally.share()),
                    Table.percent(tally.worstShare()),
                    tally.leftOut(),
                    tally.classesWithMoreLeftOut(),
                    tally.reached(),
                    tally.beaten(),
                    Table.millis(tally.medianNanos()),
                    Table.millis(tally.longestNanos()),
                    target(name, method)));
            listRecords(name, tallies, records);
        }
        return sets.origin()
                + " Scores are shares of the best known. Times are the CPU time of all phases on one warm thread.\n\n"
                + table + "\n### Best known values beaten\n\n" + records;
    }

    /** Every method that can seat these classes, by its name. */
    public static Map<String, Summary> measure(List<KnownClass> classes) {
        Map<String, Summary> tallies = new LinkedHashMap<>();
        if (classes.stream().allMatch(known -> new Classroom(known.request()).suitsClassic())) {
            tallies.put("classic", Summary.of(classes, Approach.of(Method.CLASSIC)));
            tallies.put("exact", Summary.of(classes, Approach.of(Method.EXACT)));
        }
        for (Effort effort : Effort.values()) {
            tallies.put("best, " + effort, Summary.of(classes, new Approach(Method.BEST, Pairing.WEIGHTED, effort, 0)));
        }
        return tallies;
    }

    private static String target(String set, String method) {
        return switch (method) {
            case "best, quick" -> set.equals("pairs") ? "98.5% in 10 ms" : "";
            case "best, normal" -> "99.7%, worst 98%, 100 ms";
            case "best, thorough" -> "9 in 10 reached, 2 s";
            default -> "";
        };
    }

    private static void listRecords(String set, Map<String, Summary> tallies, Table records) {
        Map<String, Outcome> bestByClass = new TreeMap<>();
        tallies.values().stream()
                .flatMap(tally -> tally.outcomes().stream())
                .filter(Outcome::beatsBestKnown)
                .forEach(outcome -> bestByClass.merge(
                        outcome.known().request().classId(),
                        outcome,
                        (one, other) -> other.quality().isBetterThan(one.quality()) ? other : one));
        List<String> beaten = new ArrayList<>();
        bestByClass.forEach((id, outcome) ->
                beaten.add(id + ": " + shown(outcome.known().bestKnown()) + " → " + shown(outcome.quality())));
        records.row(set, beaten.isEmpty() ? "none" : String.join("; ", beaten));
    }

    private static String shown(Quality quality) {
        return quality.score() + (quality.leftOut() == 0 ? "" : ", " + quality.leftOut() + " left out");
    }
}

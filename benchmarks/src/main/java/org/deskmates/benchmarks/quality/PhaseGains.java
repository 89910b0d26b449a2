package org.deskmates.benchmarks.quality;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.deskmates.benchmarks.PhaseRun;
import org.deskmates.benchmarks.Table;
import org.deskmates.benchmarks.classes.ClassSets;
import org.deskmates.benchmarks.classes.KnownClass;
import org.deskmates.model.Layout;
import org.deskmates.score.Classroom;
import org.deskmates.search.Search;

/** What each phase of {@code best} adds at normal effort, and what it costs. */
public final class PhaseGains {
    private PhaseGains() {}

    public static String report(ClassSets sets) {
        WarmUp.run();
        Table table = new Table("classes", "after", "score", "left out", "rules broken", "median ms");
        for (String name : sets.names()) {
            measure(sets.get(name))
                    .forEach((phase, tally) -> table.row(
                            name,
                            phase,
                            Table.percent(tally.share()),
                            tally.leftOut(),
                            tally.brokenRules(),
                            Table.millis(tally.medianNanos())));
        }
        return table.toString();
    }

    static Map<String, Summary> measure(List<KnownClass> classes) {
        List<Outcome> matched = new ArrayList<>();
        List<Outcome> placed = new ArrayList<>();
        List<Outcome> oriented = new ArrayList<>();
        for (KnownClass known : classes) {
            PhaseRun run = PhaseRun.of(known.request());
            Classroom classroom = new Classroom(known.request());
            Layout asTheyCome = classroom.layout(
                    Search.inRoom(classroom, List.of()).lay(run.matching().groups()));
            Layout start =
                    classroom.layout(Objects.requireNonNull(run.placement().start()));
            matched.add(Outcome.of(known, asTheyCome, run.matchingNanos()));
            placed.add(Outcome.of(known, start, run.placementNanos()));
            oriented.add(Outcome.of(known, run.seating().layout(), run.orientationNanos()));
        }
        Map<String, Summary> tallies = new LinkedHashMap<>();
        tallies.put("matching", new Summary(matched));
        tallies.put("placement", new Summary(placed));
        tallies.put("orientation", new Summary(oriented));
        return tallies;
    }
}

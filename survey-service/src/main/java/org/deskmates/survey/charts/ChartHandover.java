package org.deskmates.survey.charts;

import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.deskmates.model.Rule;
import org.deskmates.survey.charts.seating.ClassSeating;
import org.deskmates.survey.charts.settings.ChartSettings;
import org.deskmates.survey.charts.settings.FlatRule;
import org.deskmates.survey.charts.settings.Obstacles;
import org.deskmates.survey.charts.steps.Arrangement;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.joining.Twins;

/** Gives the rules and seats of pupils made by hand to their twins from the roster. */
@Singleton
class ChartHandover {
    private final Charts charts;
    private final ClassSeating seating;

    ChartHandover(Charts charts, ClassSeating seating) {
        this.charts = charts;
        this.seating = seating;
    }

    void join(@Observes @Priority(Twins.CHARTS) Twins twins) {
        ClassPath path = new ClassPath(twins.into().school(), twins.into().id());
        ClassChart from = charts.get(new ClassPath(path.school(), twins.from().id()));
        ClassChart into = charts.get(path);
        Stream<Rule> own = twins.withinOneClass() ? Stream.empty() : into.settings().rules().stream();
        Stream<Rule> given = from.settings().rules().stream()
                .flatMap(rule -> FlatRule.of(rule).renamed(twins::idOf).rule().stream());
        List<Rule> rules = Stream.concat(own, given)
                .distinct()
                .limit(ChartSettings.MOST_RULES)
                .toList();
        charts.save(into, (into.version() == 0 ? from : into).settings().withRules(rules));
        from.shown().ifPresent(shown -> handOver(twins, shown, charts.get(path)));
    }

    private void handOver(Twins twins, ClassChart.Shown shown, ClassChart into) {
        Arrangement seats = shown.arrangement().renamed(twins::idOf);
        if (twins.withinOneClass()) {
            charts.addStep(
                    into, shown.basis().plan().id(), seats.editsTo(shown.basis().layout()));
        } else if (into.shown().isEmpty()
                && Obstacles.first(into.stored(), into.settings()).isEmpty()) {
            seating.adopt(twins.caller(), into, seats);
        }
    }
}

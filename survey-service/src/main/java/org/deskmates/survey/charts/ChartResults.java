package org.deskmates.survey.charts;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.deskmates.model.Layout;
import org.deskmates.survey.charts.steps.Arrangement;
import org.deskmates.survey.charts.steps.History;
import org.deskmates.survey.charts.steps.Seated;
import org.deskmates.survey.school.classes.ClassPath;

/** Sums a chart up for REST and for the page, so that the two cannot disagree. */
@Singleton
public class ChartResults {

    private final Charts charts;
    private final History history;

    ChartResults(Charts charts, History history) {
        this.charts = charts;
        this.history = history;
    }

    public ChartResult of(ClassPath path) {
        return of(charts.get(path));
    }

    public ChartResult of(ClassChart chart) {
        return new ChartResult(
                chart.version(),
                chart.settings(),
                chart.shown().map(shown -> seating(chart, shown)).orElse(null),
                chart.attempt().map(ChartResult.ChartAttempt::of).orElse(null),
                chart.attempt().isPresent()
                        ? !chart.isPublishing()
                        : charts.before(chart).isPresent());
    }

    private ChartResult.ChartSeating seating(ClassChart chart, ClassChart.Shown shown) {
        Arrangement seats = shown.arrangement();
        Layout layout = seats.layout();
        Map<String, String> names = chart.stored().names();
        Optional<Seated> published = history.latestIn(chart.stored(), seats.room())
                .filter(latest -> latest.room().equals(seats.room()))
                .filter(latest ->
                        latest.arrange(List.of(), chart.stored()).seats().equals(seats.seats()));
        return new ChartResult.ChartSeating(
                shown.basis().plan().id(),
                published.map(latest -> latest.plan().revision()).orElse(null),
                seats.room(),
                layout.seats().stream()
                        .map(place -> new ChartResult.ChartSeat(
                                place.pupil(),
                                names.getOrDefault(place.pupil(), place.pupil()),
                                place.row(),
                                place.column(),
                                seats.locked().contains(place.pupil())))
                        .toList(),
                chart.unseated(seats),
                chart.outdated(),
                shown.basis().seating().warnings(),
                chart.judge(seats));
    }
}

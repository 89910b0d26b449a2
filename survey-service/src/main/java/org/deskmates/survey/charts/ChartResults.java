package org.deskmates.survey.charts;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.deskmates.model.Layout;
import org.deskmates.survey.charts.steps.Arrangement;
import org.deskmates.survey.charts.steps.History;
import org.deskmates.survey.charts.steps.Seated;
import org.deskmates.survey.platform.access.Access;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.pages.Language;

/** Sums a chart up for REST and for the page, so that the two cannot disagree. */
@Singleton
public class ChartResults {

    private final Charts charts;
    private final History history;
    private final Database database;

    ChartResults(Charts charts, History history, Database database) {
        this.charts = charts;
        this.history = history;
        this.database = database;
    }

    public ChartResult of(ChartPath path, Access access) {
        return database.inSnapshot(() -> of(charts.get(path), access));
    }

    /** Call it within the snapshot in which the chart was read. */
    public ChartResult of(ClassChart chart, Access access) {
        return new ChartResult(
                chart.version(),
                chart.settings(),
                chart.classRules(),
                chart.shown()
                        .map(shown -> seating(chart, shown, access.includes(Access.WISHES)))
                        .orElse(null),
                chart.attempt().map(ChartResult.ChartAttempt::of).orElse(null),
                chart.attempt().isPresent()
                        ? !chart.isPublishing()
                        : charts.before(chart).isPresent());
    }

    private ChartResult.ChartSeating seating(ClassChart chart, ClassChart.Shown shown, boolean withWishes) {
        Arrangement seats = shown.arrangement();
        Layout layout = seats.layout();
        Map<String, String> names = chart.stored().names();
        Optional<Seated> published = publication(chart, seats);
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
                shown.lifted(),
                chart.outdated().stream()
                        .filter(reason -> withWishes || reason != ClassChart.Outdated.ANSWERS)
                        .toList(),
                Stream.concat(
                                shown.basis().seating().warnings().stream(),
                                shown.lifted().isEmpty()
                                        ? Stream.empty()
                                        : Stream.of(Language.EN.text(
                                                "charts_locks_lifted_count",
                                                shown.lifted().size())))
                        .toList(),
                (withWishes ? chart : chart.withoutWishes()).judge(seats));
    }

    /** The chart's last publication in this room, where that has exactly these seats. */
    public Optional<Seated> publication(ClassChart chart, Arrangement seats) {
        return history.latestIn(chart.path(), seats.room())
                .filter(latest -> latest.room().equals(seats.room()))
                .filter(latest ->
                        latest.arrange(List.of(), chart.stored()).seats().equals(seats.seats()));
    }
}

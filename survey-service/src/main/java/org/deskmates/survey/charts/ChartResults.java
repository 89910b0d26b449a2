package org.deskmates.survey.charts;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.deskmates.model.Change;
import org.deskmates.model.Goal;
import org.deskmates.model.Layout;
import org.deskmates.model.Limits;
import org.deskmates.model.Quality;
import org.deskmates.survey.charts.fairness.Fairness;
import org.deskmates.survey.charts.fairness.FairnessCheck;
import org.deskmates.survey.charts.seating.GoodSeats;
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
    private final GoodSeats goodSeats;

    ChartResults(Charts charts, History history, Database database, GoodSeats goodSeats) {
        this.goodSeats = goodSeats;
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
                chart.attempt()
                        .map(attempt -> ChartResult.ChartAttempt.of(
                                attempt, access.includes(Access.WISHES) ? chart : chart.withoutWishes()))
                        .orElse(null),
                chart.attempt().isPresent()
                        ? !chart.isPublishing()
                        : charts.before(chart).isPresent(),
                access.includes(Access.WISHES)
                        ? List.copyOf(goodSeats.of(chart.path().ofClass()))
                        : null);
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
                seats.keptEmpty().stream().sorted().toList(),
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
                withWishes ? fairness(chart, shown).orElse(null) : null,
                withWishes ? chart.judge(seats) : withoutWishes(chart, seats));
    }

    /** Judged without choices, everyone who sits alone would pass for a pupil whom nobody chose. */
    private static Verdict withoutWishes(ClassChart chart, Arrangement seats) {
        Verdict verdict = chart.withoutWishes().judge(seats);
        int softBreaches =
                verdict.bentRules().stream().mapToInt(verdict.breaches()::get).sum();
        return new Verdict(
                new Quality(0, 0, 0, softBreaches),
                0,
                0,
                verdict.brokenRules(),
                verdict.bentRules(),
                verdict.breaches(),
                verdict.explanation());
    }

    private Optional<Fairness> fairness(ClassChart chart, ClassChart.Shown shown) {
        return chart.choices().isEmpty()
                ? Optional.empty()
                : new FairnessCheck(chart, shown, earlier(chart, shown)).fairness();
    }

    /** A class that has published nothing takes turns with the draft that it had. */
    private List<Layout> earlier(ClassChart chart, ClassChart.Shown shown) {
        List<Layout> published = history.layouts(chart.path(), Limits.PREVIOUS_LAYOUTS);
        Goal goal = shown.basis().plan().request().goal();
        return published.isEmpty() && goal.change() == Change.TAKE_TURNS ? goal.previous() : published;
    }

    /** The chart's last publication in this room, where that has exactly these seats. */
    public Optional<Seated> publication(ClassChart chart, Arrangement seats) {
        return history.latestIn(chart.path(), seats.room())
                .filter(latest -> latest.room().equals(seats.room()))
                .filter(latest ->
                        latest.arrange(List.of(), chart.stored()).seats().equals(seats.seats()));
    }
}

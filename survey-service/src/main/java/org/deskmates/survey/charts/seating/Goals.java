package org.deskmates.survey.charts.seating;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.deskmates.model.Change;
import org.deskmates.model.Goal;
import org.deskmates.model.Layout;
import org.deskmates.survey.charts.ChartPath;
import org.deskmates.survey.charts.Charts;
import org.deskmates.survey.charts.ClassChart;
import org.deskmates.survey.charts.steps.Arrangement;
import org.deskmates.survey.charts.steps.History;
import org.deskmates.survey.platform.rest.Paging;

/** What a new chart aims at, and which earlier layouts it heeds. */
@Singleton
class Goals {
    private final Charts charts;
    private final History history;

    Goals(Charts charts, History history) {
        this.charts = charts;
        this.history = history;
    }

    /** How many published layouts "new partners" looks back on. */
    private static final int REMEMBERED = 10;

    Goal of(ClassChart chart, Reseating how) {
        Change change =
                how == Reseating.UPDATE ? Change.FEWEST_MOVES : chart.settings().change();
        if (how == Reseating.ANOTHER && change == Change.ANY) {
            return partingAPair(chart);
        }
        List<Layout> previous = switch (change) {
            case ANY -> List.of();
            case NEW_PARTNERS -> partnersToLeave(chart);
            case SAME_PARTNERS -> partnersToKeep(chart).stream().toList();
            case FEWEST_MOVES ->
                seatsToKeep(chart, how).map(Arrangement::layout).stream().toList();
        };
        return heeding(chart, change, previous);
    }

    static Goal heeding(ClassChart chart, Change change, List<Layout> previous) {
        return new Goal(chart.settings().aim(), Map.of(), previous.isEmpty() ? Change.ANY : change, previous);
    }

    private static Goal partingAPair(ClassChart chart) {
        Optional<Layout> pair = seats(chart)
                .filter(seats -> seats.isIn(chart.room()))
                .flatMap(seats -> WeakPair.in(chart, seats, chart.version()));
        return heeding(chart, Change.NEW_PARTNERS, pair.stream().toList());
    }

    /** The chart's published layouts or, before there are any, its draft. */
    private List<Layout> partnersToLeave(ClassChart chart) {
        List<Layout> published = history.page(chart.path(), new Paging(null, REMEMBERED))
                .map(seated -> seated.layout().in(seated.room()))
                .items();
        return published.isEmpty() ? seats(chart).map(Goals::inItsRoom).stream().toList() : published;
    }

    /** The draft that is being taken along to another room, or else the class's latest publication, or its main draft. */
    private Optional<Layout> partnersToKeep(ClassChart chart) {
        return seats(chart)
                .filter(seats -> !seats.isIn(chart.room()))
                .map(Goals::inItsRoom)
                .or(() -> history.latestOf(chart.path().ofClass())
                        .map(latest -> latest.layout().in(latest.room())))
                .or(() -> seats(charts.get(ChartPath.main(chart.path().ofClass())))
                        .or(() -> seats(chart))
                        .map(Goals::inItsRoom));
    }

    /** Pupils sit as was last published in this room. An update starts from the draft, in whichever room that is. */
    Optional<Arrangement> seatsToKeep(ClassChart chart, Reseating how) {
        if (how == Reseating.UPDATE) {
            return seats(chart);
        }
        Optional<Arrangement> published =
                history.latestIn(chart.path(), chart.room()).map(latest -> latest.arrange(List.of(), chart.stored()));
        return Stream.concat(published.stream(), seats(chart).stream())
                .filter(seats -> seats.isIn(chart.room()))
                .findFirst();
    }

    private static Optional<Arrangement> seats(ClassChart chart) {
        return chart.shown().map(ClassChart.Shown::arrangement);
    }

    private static Layout inItsRoom(Arrangement seats) {
        return seats.layout().in(seats.room());
    }
}

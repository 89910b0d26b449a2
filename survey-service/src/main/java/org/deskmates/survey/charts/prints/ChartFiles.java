package org.deskmates.survey.charts.prints;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.deskmates.model.Layout;
import org.deskmates.model.Publication;
import org.deskmates.model.Seat;
import org.deskmates.model.WireName;
import org.deskmates.survey.charts.ChartPath;
import org.deskmates.survey.charts.ChartResults;
import org.deskmates.survey.charts.Charts;
import org.deskmates.survey.charts.ClassChart;
import org.deskmates.survey.charts.Refusal;
import org.deskmates.survey.charts.steps.Arrangement;
import org.deskmates.survey.charts.steps.History;
import org.deskmates.survey.charts.steps.Seated;
import org.deskmates.survey.plans.lessons.Holdings;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.pages.Language;
import org.deskmates.survey.platform.rest.Problems;
import org.deskmates.survey.school.classes.StoredPupil;
import org.jspecify.annotations.Nullable;

/** A chart as something to print or show: names and seats, and nothing else. */
@Singleton
public class ChartFiles {
    private final Database database;
    private final Charts charts;
    private final ChartResults results;
    private final History history;
    private final Holdings holdings;

    ChartFiles(Database database, Charts charts, ChartResults results, History history, Holdings holdings) {
        this.database = database;
        this.charts = charts;
        this.results = results;
        this.history = history;
        this.holdings = holdings;
    }

    /** Which seats: those that a plan published, or those that hold on a day, or else the chart as it stands. */
    public record Moment(@Nullable String plan, @Nullable LocalDate day) {}

    public static Print.View view(@Nullable String name) {
        return name == null
                ? Print.View.PUPILS
                : WireName.parse(Print.View.class, name)
                        .orElseThrow(() -> Problems.invalid("view", "is not known. Give pupils or teacher."));
    }

    public static ChartFormat format(String extension) {
        return ChartFormat.ofExtension(extension)
                .orElseThrow(() -> Problems.notFound("A chart comes as pdf, svg, csv or xlsx. Ask for one of those."));
    }

    /** On a day for which nothing is published, it is the chart as it stands. */
    public Optional<Print> find(ChartPath path, Moment moment, Print.View view, Language language) {
        return database.inSnapshot(() -> {
            ClassChart chart = charts.get(path);
            if (moment.plan() != null) {
                return Optional.of(earlier(chart, history.get(path, moment.plan()), view, language));
            }
            Optional<Seated> holding = Optional.ofNullable(moment.day())
                    .flatMap(day -> holding(path, day))
                    .map(plan -> history.get(path, plan));
            if (holding.isPresent()) {
                return Optional.of(print(chart, holding.get().arrange(List.of(), chart.stored()), "", view, language));
            }
            return chart.shown()
                    .map(ClassChart.Shown::arrangement)
                    .map(seats -> print(
                            chart,
                            seats,
                            results.publication(chart, seats)
                                    .map(published -> dates(published, language))
                                    .orElseGet(() -> language.text("prints_draft")),
                            view,
                            language));
        });
    }

    public Print picture(ChartPath path, Moment moment, Print.View view, Language language) {
        return find(path, moment, view, language).orElseThrow(Refusal.NO_CHART::exception);
    }

    /** The plan whose seats hold on a day. */
    public Optional<String> holding(ChartPath path, LocalDate day) {
        return holdings
                .on(path.school(), List.of(new Holdings.ChartDay(path.classId(), path.chart(), day)))
                .values()
                .stream()
                .findAny()
                .map(Holdings.Holding::plan);
    }

    /** Says so where a publication does not hold today. */
    private static String dates(Seated published, Language language) {
        Publication dates = published.plan().request().publication();
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        if (dates.validFrom() != null && dates.validFrom().isAfter(today)) {
            return language.text("prints_from", dates.validFrom());
        }
        return dates.validUntil() != null && dates.validUntil().isBefore(today)
                ? language.text("prints_until", dates.validUntil())
                : "";
    }

    /** With the pupils who have left since. */
    private static Print earlier(ClassChart chart, Seated published, Print.View view, Language language) {
        Map<String, String> names = new HashMap<>(published.plan().names());
        names.putAll(chart.stored().names());
        Map<Seat, String> bySeat = published.layout().seats().stream()
                .collect(Collectors.toMap(
                        Layout.Place::seat, place -> names.getOrDefault(place.pupil(), place.pupil())));
        return new Print(
                title(chart),
                published.room(),
                bySeat,
                unseated(chart, published.arrange(List.of(), chart.stored())),
                dates(published, language),
                language.locale(),
                view);
    }

    private static Print print(ClassChart chart, Arrangement seats, String note, Print.View view, Language language) {
        Map<String, String> names = chart.stored().names();
        Map<Seat, String> bySeat = seats.seats().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getValue, sits -> names.getOrDefault(sits.getKey(), sits.getKey())));
        return new Print(title(chart), seats.room(), bySeat, unseated(chart, seats), note, language.locale(), view);
    }

    private static String title(ClassChart chart) {
        return chart.stored().name() + (chart.name() == null ? "" : " · " + chart.name());
    }

    private static List<String> unseated(ClassChart chart, Arrangement seats) {
        return chart.stored().pupils().stream()
                .filter(pupil -> !seats.seats().containsKey(pupil.id()))
                .map(StoredPupil::name)
                .toList();
    }

    public static Response download(Print picture, ChartFormat format) {
        return download(picture.title(), format, format.write(picture));
    }

    /** One PDF of these charts as they hold on a day. Those that have no seats yet are left out. */
    public Response downloadAll(List<ChartPath> paths, LocalDate day, Print.View view, Language language) {
        List<Print> prints = paths.stream()
                .distinct()
                .flatMap(path -> find(path, new Moment(null, day), view, language).stream())
                .toList();
        if (prints.isEmpty()) {
            throw Refusal.NOTHING_TO_PRINT.exception();
        }
        String title = language.text("prints_all");
        return download(title, ChartFormat.PDF, ChartFormat.pdf(title, prints));
    }

    private static Response download(String title, ChartFormat format, byte[] file) {
        String name = title.replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-") + "." + format.extension();
        String disposition = "%s; filename=\"chart.%s\"; filename*=UTF-8''%s"
                .formatted(
                        format == ChartFormat.PDF ? "inline" : "attachment",
                        format.extension(),
                        URLEncoder.encode(name, StandardCharsets.UTF_8));
        return Response.ok(file, format.mediaType())
                .header(HttpHeaders.CONTENT_DISPOSITION, disposition)
                .build();
    }
}

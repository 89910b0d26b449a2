package org.deskmates.survey.charts;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.deskmates.model.Layout;
import org.deskmates.model.Room;
import org.deskmates.model.Seat;
import org.deskmates.model.WireName;
import org.deskmates.survey.classes.ClassPath;
import org.deskmates.survey.classes.StoredClass;
import org.deskmates.survey.exports.Chart;
import org.deskmates.survey.exports.ChartFormat;
import org.deskmates.survey.rest.Problems;
import org.jspecify.annotations.Nullable;

/** A chart as something to print or show: names and seats, and nothing else. */
@Singleton
class ChartFiles {

    private final Charts charts;
    private final History history;

    ChartFiles(Charts charts, History history) {
        this.charts = charts;
        this.history = history;
    }

    static Chart.View view(@Nullable String name) {
        return name == null
                ? Chart.View.PUPILS
                : WireName.parse(Chart.View.class, name)
                        .orElseThrow(() -> Problems.invalid("view", "is not known. Give pupils or teacher."));
    }

    static ChartFormat format(String extension) {
        return ChartFormat.ofExtension(extension)
                .orElseThrow(() -> Problems.notFound("A chart comes as pdf, svg, csv or xlsx. Ask for one of those."));
    }

    /** The chart as it stands or, given a plan, as that published it. */
    Chart picture(ClassPath path, @Nullable String plan, Chart.View view, Locale language) {
        ClassChart chart = charts.get(path);
        StoredClass stored = chart.stored();
        Map<String, String> names = new HashMap<>(stored.names());
        Room room;
        Layout layout;
        if (plan == null) {
            Arrangement seats =
                    chart.shown().orElseThrow(Refusal.NO_CHART::exception).arrangement();
            room = seats.room();
            layout = seats.layout();
        } else {
            Seated published = history.get(stored, plan);
            published.plan().names().forEach(names::putIfAbsent);
            room = published.room();
            layout = published.layout();
        }
        Map<Seat, String> bySeat = layout.seats().stream()
                .collect(Collectors.toMap(
                        Layout.Place::seat, place -> names.getOrDefault(place.pupil(), place.pupil())));
        return new Chart(stored.name(), room, bySeat, language, view);
    }

    static Response download(Chart picture, ChartFormat format) {
        String name = picture.title().replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-") + "." + format.extension();
        String disposition = "%s; filename=\"chart.%s\"; filename*=UTF-8''%s"
                .formatted(
                        format == ChartFormat.PDF ? "inline" : "attachment",
                        format.extension(),
                        URLEncoder.encode(name, StandardCharsets.UTF_8));
        return Response.ok(format.write(picture), format.mediaType())
                .header(HttpHeaders.CONTENT_DISPOSITION, disposition)
                .build();
    }
}

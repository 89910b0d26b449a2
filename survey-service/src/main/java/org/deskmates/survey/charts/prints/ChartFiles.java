package org.deskmates.survey.charts.prints;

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
import org.deskmates.survey.charts.Charts;
import org.deskmates.survey.charts.ClassChart;
import org.deskmates.survey.charts.Refusal;
import org.deskmates.survey.charts.steps.Arrangement;
import org.deskmates.survey.charts.steps.History;
import org.deskmates.survey.charts.steps.Seated;
import org.deskmates.survey.platform.rest.Problems;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.StoredClass;
import org.jspecify.annotations.Nullable;

/** A chart as something to print or show: names and seats, and nothing else. */
@Singleton
public class ChartFiles {

    private final Charts charts;
    private final History history;

    ChartFiles(Charts charts, History history) {
        this.charts = charts;
        this.history = history;
    }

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

    /** The chart as it stands or, given a plan, as that published it. */
    public Print picture(ClassPath path, @Nullable String plan, Print.View view, Locale language) {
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
        return new Print(stored.name(), room, bySeat, language, view);
    }

    public static Response download(Print picture, ChartFormat format) {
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

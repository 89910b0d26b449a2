package org.deskmates.system.faults;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a lesson and its seats on a date into words, the same from the topic as from REST. */
final class LessonRows {
    /** The traffic's lessons are on Tuesdays. None of these is over before a run ends. */
    @SuppressWarnings("TimeInStaticInitializer") // A run that passes midnight must keep its dates.
    static final List<LocalDate> TUESDAYS = Stream.iterate(
                    LocalDate.now(ZoneId.systemDefault()).plusDays(1).with(TemporalAdjusters.next(DayOfWeek.TUESDAY)),
                    day -> day.plusWeeks(1))
            .limit(4)
            .toList();

    private LessonRows() {}

    static String of(LocalDate date, JsonNode lesson, JsonNode seats) {
        return date + " "
                + Stream.of("subject", "teachers", "room", "day", "period")
                        .map(field -> lesson.path(field).toString())
                        .collect(Collectors.joining(" "))
                + " " + (seats.isArray() ? Digest.of(seats) : "unseated");
    }

    /** What a consumer makes of a record by docs/integration.md. */
    static Set<String> of(JsonNode record) {
        Set<String> rows = new TreeSet<>();
        for (LocalDate date : TUESDAYS) {
            String day = date.toString();
            JsonNode holding = record.path("publications")
                    .valueStream()
                    .filter(one -> one.path("validFrom").asText(day).compareTo(day) <= 0
                            && one.path("validUntil").asText(day).compareTo(day) >= 0)
                    .findFirst()
                    .orElse(MissingNode.getInstance());
            record.path("lessons").forEach(lesson -> rows.add(of(date, lesson, holding.path("seats"))));
        }
        return rows;
    }
}

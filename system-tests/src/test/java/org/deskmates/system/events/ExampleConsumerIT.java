package org.deskmates.system.events;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
import org.deskmates.fixtures.MadeUpClass;
import org.deskmates.model.PlanRequest;
import org.deskmates.system.harness.Event;
import org.deskmates.system.harness.ExampleConsumer;
import org.deskmates.system.harness.JavaProcess;
import org.deskmates.system.harness.Patience;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.Test;

/** The packaged example, as its README runs it. */
class ExampleConsumerIT {

    private final Stack stack = Stack.shared();
    private final PlanRequest request = MadeUpClass.of("example-" + UUID.randomUUID(), "3H", 4, 1);
    private final String key = request.key().toString();

    @Test
    void tellsEachChangeOnceThroughDuplicatesStaleRecordsAndAnErasure() {
        stack.api().seat(request);
        String first = stack.topics().read("seating.layouts", key).get(0).text();
        try (JavaProcess consumer = new JavaProcess("layout-consumer", "-jar", ExampleConsumer.JAR, stack.kafka())) {
            repeat(first);
            stack.api().seat(request);
            repeat(first);
            stack.api().delete("/api/v1/schools/" + request.school()).expect(204);
            awaitLines(consumer, 3);
            repeat(first);
            long last = stack.api().seat(request).path("revision").asLong();

            List<String> lines = awaitLines(consumer, 4);

            assertThat(lines.stream().map(line -> line.replaceAll("^\\S+ | \\[.*", "")))
                    .containsExactly("revision 1", "revision 2", "removed", "revision " + last);
            assertThat(lines.get(3)).contains("p0@1,", "p1@1,", "p2@1,", "p3@1,");
        }
    }

    @Test
    void tellsWhoSitsWhereInALessonAsRestDoesUntilTheChartIsDeleted() throws Exception {
        SeatedLesson lesson = SeatedLesson.at(stack.api(), request.school(), "p1", "p2", "p3");
        LocalDate tuesday = LocalDate.now(ZoneId.systemDefault()).with(TemporalAdjusters.nextOrSame(DayOfWeek.TUESDAY));
        String later = tuesday.plusWeeks(2).toString();
        lesson.publish(Map.of());
        lesson.swapTwo();
        lesson.publish(Map.of("validFrom", later));
        Event current = awaitLessons(lesson, event -> event.text().contains(later));

        assertThat(overRest(lesson, later)).isNotEqualTo(overRest(lesson, tuesday.toString()));
        assertThat(ask("tuesday")).startsWith(lesson.key()).endsWith(" GE T01 " + overRest(lesson, tuesday.toString()));
        assertThat(ask(later)).isEqualTo(lesson.key() + " " + later + " GE T01 " + overRest(lesson, later));

        stack.api().delete(lesson.route("/classes/3H/charts/229")).expect(204);
        awaitLessons(lesson, Event::isTombstone);
        stack.topics().send("seating.lessons", lesson.key(), current.text(), Map.of());

        assertThat(ask(later)).startsWith("No lesson with a chart in room 229");
    }

    private Event awaitLessons(SeatedLesson lesson, Predicate<Event> wanted) {
        return stack.topics().await("seating.lessons", event -> event.key().equals(lesson.key()) && wanted.test(event));
    }

    private String overRest(SeatedLesson lesson, String date) {
        JsonNode seats = stack.api()
                .get(lesson.route("/lessons?room=229&period=6&date=" + date))
                .expect(200)
                .json()
                .at("/items/0/seats");
        assertThat(seats).hasSize(3);
        return seats.valueStream()
                .map(seat -> seat.path("pupil").asText() + "@" + seat.path("row") + "," + seat.path("column"))
                .toList()
                .toString();
    }

    private String ask(String day) throws IOException, InterruptedException {
        return ExampleConsumer.ask(stack, request.school(), "229", day, 6);
    }

    private void repeat(String layout) {
        stack.topics().send("seating.layouts", key, layout, Map.of());
    }

    private List<String> awaitLines(JavaProcess consumer, int count) {
        return Patience.await(count + " lines from the example")
                .until(
                        () -> consumer.printed()
                                .lines()
                                .filter(line -> line.startsWith(key))
                                .toList(),
                        lines -> lines.size() >= count);
    }
}

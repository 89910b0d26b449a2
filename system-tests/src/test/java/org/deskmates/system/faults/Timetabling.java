package org.deskmates.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Reply;

/**
 * Takes one made-up school after another through a timetable, dated publications, a second timetable and an ending.
 * A step never waits for a plan, so the traffic can stop at any moment.
 */
final class Timetabling {
    static final String SCHOOLS = "lessons-";

    /** A chart that keeps its record to the end. */
    static final String SETTLED_KEY = SCHOOLS + "0/3H/229";

    private static final String CLASS = "/classes/3H";
    private static final String TIMETABLE = """
            1;"3H";"T01";"GE";"229";2;%d;;
            2;"3H";"T02";"MA";"229";2;2;;
            """;

    /** Each says whether it is done. */
    private final Deque<BooleanSupplier> steps = new ArrayDeque<>();

    private final Set<String> deleted = new HashSet<>();
    private final Api api;
    private final Persistence persistence;
    private volatile int schools;

    Timetabling(Api api, Persistence persistence) {
        this.api = api;
        this.persistence = persistence;
    }

    void step() {
        if (steps.isEmpty()) {
            int number = schools;
            plan(number);
            schools = number + 1;
        }
        while (!steps.isEmpty() && steps.element().getAsBoolean()) {
            steps.remove();
        }
    }

    /** The last school may be half done, and its pupil must go like the others. */
    void windUp() {
        erasePupil(route(schools - 1));
    }

    private void plan(int number) {
        String school = route(number);
        String room = school + CLASS + "/charts/229";
        String exams = school + CLASS + "/charts/exams";
        List<Map<String, String>> pupils = Stream.of(Erasures.PUPIL, "p1", "p2", "p3", "p4", "p5")
                .map(id -> Map.of("id", id, "name", "Pupil " + id))
                .toList();
        then(() -> api.post(school + "/classes", Map.of("id", "3H", "name", "3H", "pupils", pupils)));
        then(() -> importLessons(school, 6));
        then(() -> api.post(school + CLASS + "/charts", Map.of("id", "exams", "name", "Exams", "room", "229")));
        then(() ->
                api.put(school + CLASS + "/lesson-charts", Map.of("subject", "MA", "room", "229", "chart", "exams")));
        change(room, "drafts", chart -> Map.of("how", "rest"));
        change(exams, "drafts", chart -> Map.of("how", "rest"));
        change(room, "publications", chart -> Map.of());
        change(exams, "publications", chart -> Map.of("validFrom", week(2)));
        change(room, "moves", Timetabling::swap);
        change(room, "publications", chart -> Map.of("validFrom", week(1), "validUntil", week(2)));
        then(() -> importLessons(school, 5));
        steps.add(() -> idle(exams) != null);
        change(room, "moves", Timetabling::swap);
        // This one is still in flight at the ending.
        change(room, "publications", chart -> Map.of("validFrom", week(2), "validUntil", week(2)));
        steps.add(() -> {
            end(number);
            return true;
        });
    }

    private void end(int number) {
        String school = route(number);
        call(() -> switch (number % 4) {
            case 0 -> api.delete(school + CLASS + "/charts/exams");
            case 1 -> api.delete(school + CLASS);
            case 2 -> api.put(school + CLASS + "/archive", null);
            default -> api.delete(school);
        });
        deleted.add(SCHOOLS + number + "/3H/exams");
        if (number % 4 != 0) {
            deleted.add(SCHOOLS + number + "/3H/229");
        }
        erasePupil(school);
    }

    private void erasePupil(String school) {
        assertThat(persistence
                        .call(() -> api.delete(school + "/pupils/" + Erasures.PUPIL))
                        .status())
                .isIn(204, 404);
    }

    private Reply importLessons(String school, int period) {
        return api.with("Content-Type", "text/plain").post(school + "/timetable", TIMETABLE.formatted(period));
    }

    private static Map<String, Object> swap(JsonNode chart) {
        JsonNode seats = chart.findPath("seats");
        return Map.of("pupil", seats.at("/0/pupil"), "row", seats.at("/1/row"), "column", seats.at("/1/column"));
    }

    private static String week(int number) {
        return LessonRows.TUESDAYS.get(number).toString();
    }

    private void change(String route, String what, Function<JsonNode, Map<String, Object>> fields) {
        steps.add(() -> {
            JsonNode chart = idle(route);
            if (chart != null) {
                Map<String, Object> body = new HashMap<>(fields.apply(chart));
                body.put("version", chart.path("version"));
                call(() -> api.post(route + "/" + what, body));
            }
            return chart != null;
        });
    }

    /** Null while a plan of the chart is running. */
    private JsonNode idle(String route) {
        JsonNode chart = persistence.call(() -> api.get(route)).expect(200).json();
        assertThat(chart.at("/attempt/status").asText()).as(route).isNotEqualTo("failed");
        return chart.hasNonNull("attempt") ? null : chart;
    }

    private void then(Supplier<Reply> request) {
        steps.add(() -> {
            call(request);
            return true;
        });
    }

    /** Where an answer was lost, the repeat finds the change made. */
    private void call(Supplier<Reply> request) {
        int[] tries = {0};
        Reply reply = persistence.call(() -> {
            tries[0]++;
            return request.get();
        });
        if (tries[0] == 1 || (reply.status() != 404 && reply.status() != 409)) {
            assertThat(reply.status()).as(reply.text()).isBetween(200, 204);
        }
    }

    private static String route(int number) {
        return "/api/v1/schools/" + SCHOOLS + number;
    }

    int count() {
        return schools;
    }

    Set<String> deleted() {
        return Set.copyOf(deleted);
    }

    /** By key, what {@code GET lessons} says now. */
    Map<String, Set<String>> review() {
        Map<String, Set<String>> told = new TreeMap<>();
        for (int number = 0; number < schools; number++) {
            for (LocalDate date : LessonRows.TUESDAYS) {
                String route = route(number) + "/lessons?date=" + date;
                Reply reply = persistence.call(() -> api.get(route));
                assertThat(reply.status()).as(route).isIn(200, 404);
                for (JsonNode row : reply.json().path("items")) {
                    told.computeIfAbsent(
                                    SCHOOLS + number + "/3H/"
                                            + row.path("chart").asText(),
                                    key -> new TreeSet<>())
                            .add(LessonRows.of(date, row, row.path("seats")));
                }
            }
        }
        return told;
    }
}

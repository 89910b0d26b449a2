package org.deskmates.system.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.deskmates.fixtures.MadeUpClass;
import org.deskmates.fixtures.SharedData;
import org.deskmates.model.PlanRequest;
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
        String jar = SharedData.projectRoot()
                .resolve("examples/layout-consumer/target/layout-consumer.jar")
                .toString();
        stack.api().seat(request);
        String first = stack.topics().read("seating.layouts", key).get(0).text();
        try (JavaProcess consumer = new JavaProcess("layout-consumer", "-jar", jar, stack.kafka())) {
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

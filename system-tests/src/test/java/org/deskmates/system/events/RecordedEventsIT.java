package org.deskmates.system.events;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.deskmates.events.CouplesMatched;
import org.deskmates.events.LayoutPublished;
import org.deskmates.events.PlanFailed;
import org.deskmates.events.PlanFinished;
import org.deskmates.events.RevisionsWithdrawn;
import org.deskmates.events.StringsPlaced;
import org.deskmates.events.SurveyClosed;
import org.deskmates.json.Json;
import org.deskmates.kafka.Topic;
import org.deskmates.system.harness.Stack;
import org.deskmates.system.harness.Topics;
import org.deskmates.system.harness.Unchecked;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Events of made-up classes as version 1.0.0 wrote them. Such events stay on the topics through an upgrade, so where
 * this fails, the code has to change and never the recording.
 */
class RecordedEventsIT {
    static Stream<Arguments> kinds() {
        return Stream.of(
                Arguments.of(Topic.SURVEYS, SurveyClosed.class),
                Arguments.of(Topic.COUPLES, CouplesMatched.class),
                Arguments.of(Topic.STRINGS, StringsPlaced.class),
                Arguments.of(Topic.LAYOUTS, LayoutPublished.class),
                Arguments.of(Topic.RESULTS, PlanFinished.class),
                Arguments.of(Topic.FAILURES, PlanFailed.class),
                Arguments.of(Topic.WITHDRAWALS, RevisionsWithdrawn.class));
    }

    private static ObjectNode[] recorded(Topic topic) {
        byte[] json = Unchecked.get(() -> {
            try (var file = RecordedEventsIT.class.getResourceAsStream("/events/v1/" + topic + ".json")) {
                return file.readAllBytes();
            }
        });
        ObjectNode[] events = Json.read(json, ObjectNode[].class);
        assertThat(events).isNotEmpty();
        return events;
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void areReadWithNothingLost(Topic topic, Class<?> type) {
        for (JsonNode event : recorded(topic)) {
            assertThat(new Contract().faults(topic.toString(), event.toString()))
                    .isEmpty();
            assertKept(event, Json.read(Json.bytes(Json.read(event.toString(), type)), JsonNode.class));
        }
    }

    private static void assertKept(JsonNode recorded, JsonNode rewritten) {
        if (recorded.isObject()) {
            recorded.properties().forEach(field -> assertKept(field.getValue(), rewritten.path(field.getKey())));
        } else if (recorded.isArray()) {
            assertThat(rewritten).hasSameSizeAs(recorded);
            for (int i = 0; i < recorded.size(); i++) {
                assertKept(recorded.get(i), rewritten.get(i));
            }
        } else {
            assertThat(rewritten).isEqualTo(recorded);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SURVEYS", "COUPLES", "STRINGS"})
    void areStillSeatedByTheRunningServices(Topic topic) {
        Topics topics = Stack.shared().topics();
        for (ObjectNode event : recorded(topic)) {
            String id = UUID.randomUUID().toString();
            event.put("planId", id).withObjectProperty("request").put("class", id);
            String key = event.at("/request/school").asText() + "/" + id + "/"
                    + event.at("/request/room/id").asText();
            topics.send(topic.toString(), key, event, Map.of("ce_type", topic.eventType()));
            assertThat(topics.await("seating.layouts", layout -> layout.key().equals(key))
                            .json()
                            .path("seats"))
                    .hasSameSizeAs(event.at("/request/pupils"));
        }
    }
}

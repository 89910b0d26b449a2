package org.deskmates.system.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.config.ConfigResource;
import org.deskmates.json.Json;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Event;
import org.deskmates.system.harness.Launcher.Outcome;
import org.deskmates.system.harness.Patience;
import org.deskmates.system.harness.Requests;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeadLettersIT {
    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final ObjectNode request = Requests.madeUp(Requests.newSchool(), "3H", 6, 0);
    private final String key = Requests.key(request);

    @ParameterizedTest
    @ValueSource(strings = {"seating.surveys", "seating.couples", "seating.strings"})
    void anUnreadableRecordIsSetAsideAndTheNextOneIsSeated(String topic) {
        stack.topics().send(topic, key, "not JSON", Map.of());

        assertThat(api.seat(request).path("status").asText()).isEqualTo("done");
        assertThat(stack.topics().read("seating.dead-letters", key))
                .extracting(Event::text)
                .containsExactly("not JSON");
    }

    @Test
    void itsPlanFailsWithAReasonAndAReplaySeatsItAnew() {
        String plan = UnsentPlan.copyOf(api.seat(request).path("id").asText(), Duration.ZERO);
        RecordMetadata spoilt = stack.topics().send("seating.couples", key, "{", Map.of("ce_subject", plan));
        String letter = "seating.couples-" + spoilt.partition() + "-" + spoilt.offset();

        JsonNode failed = api.awaitPlan(plan);
        assertThat(failed.path("status").asText()).isEqualTo("failed");
        assertThat(failed.at("/problem/title").asText()).contains("seating.couples");

        Patience.await("the letter to be listed")
                .until(() -> api.get("/api/v1/dead-letters").text().contains(letter));
        assertThat(stack.launcher().run("dead-letters").out()).containsPattern(letter + " .* " + plan);
        Outcome replay = stack.launcher().run("dead-letters", "replay", letter);
        assertThat(replay.out()).startsWith("Replayed " + letter + " as plan ");
        String again = replay.out().strip().replaceFirst(".* ", "");

        assertThat(api.awaitPlan(again).at("/layout/seats")).hasSize(6);
        assertThat(api.awaitPlan(plan).path("status").asText()).isEqualTo("failed");
        JsonNode listed =
                Json.read(stack.launcher().run("dead-letters", "list", "--json").out(), JsonNode.class);
        assertThat(listed.findValuesAsText("id")).doesNotContain(letter);
        assertThat(stack.launcher().run("dead-letters", "replay", letter).exitCode())
                .isEqualTo(2);
    }

    @Test
    void anUnreadableResultFailsItsPlanAndNoReplayReplacesANewerChart() {
        String plan = UnsentPlan.copyOf(api.seat(request).path("id").asText(), Duration.ZERO);
        RecordMetadata spoilt = stack.topics().send("seating.results", key, "{", Map.of("ce_subject", plan));
        String letter = "seating.results-" + spoilt.partition() + "-" + spoilt.offset();

        assertThat(api.awaitPlan(plan).path("status").asText()).isEqualTo("failed");

        // The first of these takes the revision that the copy only claims.
        api.seat(request);
        api.seat(request);
        Patience.await("the letter to be listed")
                .until(() -> api.get("/api/v1/dead-letters").text().contains(letter));
        api.post("/api/v1/dead-letters/" + letter + "/replay", null).expect(409);
    }

    @Test
    void aRecordThatATopicWillNeverTakeFailsItsPlanAndHoldsUpNoOther() throws Exception {
        ObjectNode large =
                Requests.madeUp(Requests.newSchool(), "large", 500, 0).put("method", "classic");
        limitRecords("seating.couples", 20_000);
        try {
            String refused = api.submit(large);

            assertThat(api.awaitPlan(refused).at("/problem/detail").asText()).contains("max.message.bytes");
            assertThat(api.seat(request).path("status").asText()).isEqualTo("done");
        } finally {
            limitRecords("seating.couples", 16 * 1024 * 1024);
        }
    }

    private void limitRecords(String topic, int bytes) throws Exception {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        ConfigEntry limit = new ConfigEntry("max.message.bytes", String.valueOf(bytes));
        try (Admin admin = stack.topics().admin()) {
            admin.incrementalAlterConfigs(Map.of(resource, List.of(new AlterConfigOp(limit, AlterConfigOp.OpType.SET))))
                    .all()
                    .get();
            Patience.await("the broker to have the limit")
                    .until(() -> admin.describeConfigs(List.of(resource))
                            .all()
                            .get()
                            .get(resource)
                            .get(limit.name())
                            .value()
                            .equals(limit.value()));
        }
    }
}

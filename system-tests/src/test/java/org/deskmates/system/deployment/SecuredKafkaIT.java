package org.deskmates.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.serialization.StringSerializer;
import org.deskmates.fixtures.MadeUpClass;
import org.deskmates.kafka.Topic;
import org.deskmates.launcher.stack.Service;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Patience;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The four services with the Kubernetes manifests' variables and Kafka users, on a broker that enforces their ACLs. */
class SecuredKafkaIT {
    private static SecuredStack stack;
    private static Api api;

    @BeforeAll
    static void start() throws Exception {
        stack = new SecuredStack();
        api = stack.service(Service.SURVEY).api();
    }

    @AfterAll
    static void stop() {
        stack.close();
    }

    @Nested
    class InADistrict extends DistrictKafka {
        InADistrict() {
            super(stack);
        }
    }

    @Test
    void aClassIsSeatedAndErasedAsTheTimetablingSystemSeesIt() {
        JsonNode plan = api.seat(MadeUpClass.of("secured", "3H", 6, 1));
        assertThat(plan.path("status").asText()).isEqualTo("done");
        stack.await("timetabling", Topic.LAYOUTS, record -> record.key().startsWith("secured/"));
        api.delete("/api/v1/schools/secured").expect(204);
        stack.await(
                "timetabling", Topic.LAYOUTS, record -> record.key().startsWith("secured/") && record.value() == null);
    }

    @ParameterizedTest
    @CsvSource({"district-system, SURVEYS", "matching-service, COUPLES", "placement-service, STRINGS"})
    void everyPhaseMayReportAFailureAndItsDeadLetterMayBeReplayed(String writer, Topic topic) throws Exception {
        send(writer, topic, "broken/" + topic);
        stack.await("district-system", Topic.FAILURES, record -> record.key().equals("broken/" + topic));
        String letter = awaitDeadLetter(topic, "");
        api.post("/api/v1/dead-letters/" + letter + "/replay", "").expect(202);
        awaitDeadLetter(topic, letter);
    }

    private static String awaitDeadLetter(Topic topic, String otherThan) {
        return Patience.await("a dead letter of " + topic)
                .until(
                        () -> api.get("/api/v1/dead-letters")
                                .json()
                                .path("items")
                                .valueStream()
                                .filter(item -> item.path("topic").asText().equals(topic.toString()))
                                .map(item -> item.path("id").asText())
                                .filter(id -> !id.equals(otherThan))
                                .toList(),
                        ids -> !ids.isEmpty())
                .get(0);
    }

    @Test
    void kedaMayReadTheLagOfEachPhase() throws Exception {
        api.seat(MadeUpClass.of("lagging", "3H", 2, 1));
        try (Admin admin = Admin.create(stack.broker.clientSettings("lag-reader"));
                var consumer = stack.consumer("lag-reader")) {
            for (JsonNode scaler : stack.manifests.ofKind("ScaledObject")) {
                JsonNode trigger = scaler.at("/spec/triggers/0/metadata");
                var committed = Patience.await("committed offsets")
                        .until(
                                () -> admin.listConsumerGroupOffsets(
                                                trigger.path("consumerGroup").asText())
                                        .partitionsToOffsetAndMetadata()
                                        .get(),
                                offsets -> !offsets.isEmpty());
                assertThat(consumer.endOffsets(committed.keySet()).keySet())
                        .extracting(TopicPartition::topic)
                        .containsOnly(trigger.path("topic").asText());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "timetabling, SURVEYS",
        "district-system, SURVEYS",
        "district-system, DEAD_LETTERS",
        "lag-reader, COUPLES"
    })
    void noOutsideSystemMayReadChoices(String user, Topic topic) {
        assertThatThrownBy(() -> stack.await(user, topic, record -> true))
                .isInstanceOf(TopicAuthorizationException.class);
    }

    @ParameterizedTest
    @CsvSource({"timetabling", "district-system", "matching-service", "placement-service"})
    void noEarlierPhaseOrOutsideSystemMayPublishALayout(String user) {
        assertThatThrownBy(() -> send(user, Topic.LAYOUTS, "a/b/c")).hasCauseInstanceOf(AuthorizationException.class);
    }

    @Test
    void aStrangerIsNotLetIn() {
        assertThatThrownBy(() -> stack.await("stranger", Topic.LAYOUTS, record -> true))
                .isInstanceOf(SaslAuthenticationException.class);
    }

    static void send(String user, Topic topic, String key) throws Exception {
        try (var producer = new KafkaProducer<>(
                stack.broker.clientSettings(user), new StringSerializer(), new StringSerializer())) {
            producer.send(new ProducerRecord<>(topic.toString(), key, "no event"))
                    .get();
        }
    }
}

package org.deskmates.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.deskmates.fixtures.MadeUpClass;
import org.deskmates.kafka.Topic;
import org.deskmates.launcher.stack.Service;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Patience;
import org.deskmates.system.harness.ServiceProcess;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The four services with the Kubernetes manifests' variables and Kafka users, on a broker that enforces their ACLs. */
class SecuredKafkaIT {
    private static final Manifests MANIFESTS = new Manifests();
    private static final List<ServiceProcess> SERVICES = new ArrayList<>();

    private static SecuredBroker broker;
    private static Api api;

    @BeforeAll
    static void start() throws Exception {
        broker = new SecuredBroker();
        String database = newDatabase();
        broker.apply(MANIFESTS);
        for (Service service : Service.values()) {
            Map<String, String> variables = MANIFESTS.environment(
                    service, (secret, key) -> key.equals("sasl.jaas.config") ? broker.login(secret) : "");
            // In place of the operator's own secrets, the shared stack's database server and token.
            variables.values().removeIf(String::isEmpty);
            variables.put("QUARKUS_DATASOURCE_JDBC_URL", database);
            variables.put("KAFKA_BOOTSTRAP_SERVERS", broker.address());
            variables.put("DESKMATES_CONCURRENCY", "1");
            variables.put("KAFKA_SSL_TRUSTSTORE_LOCATION", broker.certificate().toString());
            SERVICES.add(Stack.shared().launch(service, variables));
        }
        SERVICES.forEach(ServiceProcess::awaitReady);
        api = SERVICES.get(0).api();
    }

    private static String newDatabase() throws Exception {
        String name = "secured_" + UUID.randomUUID().toString().replace("-", "");
        try (Connection connection = Stack.shared().database();
                Statement statement = connection.createStatement()) {
            statement.execute("create database " + name);
            return connection.getMetaData().getURL().replaceFirst("/\\w+(\\?.*)?$", "/" + name);
        }
    }

    @AfterAll
    static void stop() {
        SERVICES.parallelStream().forEach(ServiceProcess::close);
        broker.close();
    }

    @Test
    void aClassIsSeatedAndErasedAsTheTimetablingSystemSeesIt() {
        JsonNode plan = api.seat(MadeUpClass.of("secured", "3H", 6, 1));
        assertThat(plan.path("status").asText()).isEqualTo("done");
        await("timetabling", Topic.LAYOUTS, record -> record.key().startsWith("secured/"));
        api.delete("/api/v1/schools/secured").expect(204);
        await("timetabling", Topic.LAYOUTS, record -> record.key().startsWith("secured/") && record.value() == null);
    }

    @ParameterizedTest
    @CsvSource({"district-system, SURVEYS", "matching-service, COUPLES", "placement-service, STRINGS"})
    void everyPhaseMayReportAFailureAndItsDeadLetterMayBeReplayed(String writer, Topic topic) throws Exception {
        send(writer, topic, "broken/" + topic);
        await("district-system", Topic.FAILURES, record -> record.key().equals("broken/" + topic));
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
        try (Admin admin = Admin.create(broker.clientSettings("lag-reader"));
                var consumer = consumer("lag-reader")) {
            for (JsonNode scaler : MANIFESTS.ofKind("ScaledObject")) {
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
        assertThatThrownBy(() -> await(user, topic, record -> true)).isInstanceOf(TopicAuthorizationException.class);
    }

    @ParameterizedTest
    @CsvSource({"timetabling", "district-system", "matching-service", "placement-service"})
    void noEarlierPhaseOrOutsideSystemMayPublishALayout(String user) {
        assertThatThrownBy(() -> send(user, Topic.LAYOUTS, "a/b/c")).hasCauseInstanceOf(AuthorizationException.class);
    }

    @Test
    void aStrangerIsNotLetIn() {
        assertThatThrownBy(() -> await("stranger", Topic.LAYOUTS, record -> true))
                .isInstanceOf(SaslAuthenticationException.class);
    }

    private static void send(String user, Topic topic, String key) throws Exception {
        try (var producer =
                new KafkaProducer<>(broker.clientSettings(user), new StringSerializer(), new StringSerializer())) {
            producer.send(new ProducerRecord<>(topic.toString(), key, "no event"))
                    .get();
        }
    }

    private static KafkaConsumer<String, String> consumer(String user) {
        return new KafkaConsumer<>(broker.clientSettings(user), new StringDeserializer(), new StringDeserializer());
    }

    private static void await(String user, Topic topic, Predicate<ConsumerRecord<String, String>> wanted) {
        try (var consumer = consumer(user)) {
            List<TopicPartition> partitions = IntStream.range(
                            0, consumer.partitionsFor(topic.toString()).size())
                    .mapToObj(partition -> new TopicPartition(topic.toString(), partition))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Patience.await("a record on " + topic).until(() -> {
                var records = consumer.poll(Duration.ofMillis(100));
                return partitions.stream()
                        .flatMap(partition -> records.records(partition).stream())
                        .anyMatch(wanted);
            });
        }
    }
}

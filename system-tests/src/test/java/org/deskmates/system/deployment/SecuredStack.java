package org.deskmates.system.deployment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.deskmates.kafka.Topic;
import org.deskmates.launcher.stack.Service;
import org.deskmates.system.harness.Launcher;
import org.deskmates.system.harness.Patience;
import org.deskmates.system.harness.ServiceProcess;
import org.deskmates.system.harness.Stack;

/** The four services with the manifests' variables and users, on a broker of their own, as a district might run them. */
final class SecuredStack implements AutoCloseable {
    private static final Map<String, String> DISTRICTS_OWN = Map.of(
            "DESKMATES_CONCURRENCY", "1",
            "DESKMATES_LAYOUTS_TOTALS", "false",
            "DESKMATES_TOPICS_RECORD_BYTES", "262144",
            "DESKMATES_CONSUMERS_EXIT_AFTER", "PT5S",
            "KAFKA_REQUEST_TIMEOUT_MS", "60000",
            "KAFKA_COMPRESSION_TYPE", "snappy",
            "MP_MESSAGING_CONNECTOR_SMALLRYE_KAFKA_RETRY_MAX_WAIT", "1");

    final Manifests manifests = new Manifests();
    final SecuredBroker broker;
    private final Map<Service, ServiceProcess> services = new EnumMap<>(Service.class);

    SecuredStack() throws Exception {
        broker = new SecuredBroker();
        String database = newDatabase();
        String javaOptions = "\"@" + Image.build(Service.MATCHING).optionsFile() + "\" " + crowdedTemporaryFolder();
        // As after an upgrade in the wrong order.
        broker.apply(manifests, Topic.LESSONS);
        // As version 1.0.0 left them. Only survey-service may change that, and only on one of the two.
        broker.configure(Topic.LAYOUTS, "delete.retention.ms", "86400000");
        broker.configure(Topic.WITHDRAWALS, "delete.retention.ms", "86400000");
        broker.allow(Service.SURVEY, AclOperation.ALTER_CONFIGS, Topic.LAYOUTS);
        broker.allow(Service.SURVEY, AclOperation.DESCRIBE_CONFIGS, Topic.WITHDRAWALS);
        for (Service service : Service.values()) {
            Map<String, String> variables = manifests.environment(
                    service, (secret, key) -> key.equals("sasl.jaas.config") ? broker.login(secret) : "");
            // In place of the operator's own secrets, the shared stack's database server and token.
            variables.values().removeIf(String::isEmpty);
            variables.put("QUARKUS_DATASOURCE_JDBC_URL", database);
            variables.put("KAFKA_BOOTSTRAP_SERVERS", broker.address());
            variables.put("KAFKA_SSL_TRUSTSTORE_LOCATION", broker.certificate().toString());
            variables.put("JDK_JAVA_OPTIONS", javaOptions);
            variables.putAll(DISTRICTS_OWN);
            if (service == Service.ORIENTATION) {
                // The client refuses this unless the service's own session timeout gives way.
                variables.put("KAFKA_GROUP_PROTOCOL", "consumer");
            }
            services.put(service, Stack.shared().launch(service, variables));
        }
        services.values().forEach(ServiceProcess::awaitReady);
    }

    /** Its usual names are taken, and the codecs cannot unpack, which is what a noexec mount comes to. */
    private static String crowdedTemporaryFolder() throws IOException {
        Path folder = Launcher.scratch("tmp");
        Files.createFile(folder.resolve("vertx-cache"));
        Path noFolder = Files.createFile(folder.resolve("uploads"));
        return "\"-Djava.io.tmpdir=%s\" \"-Dorg.xerial.snappy.tempdir=%2$s\" \"-DZstdTempFolder=%2$s\""
                .formatted(folder, noFolder);
    }

    private static String newDatabase() throws Exception {
        String name = "secured_" + UUID.randomUUID().toString().replace("-", "");
        try (Connection connection = Stack.shared().database();
                Statement statement = connection.createStatement()) {
            statement.execute("create database " + name);
            return connection.getMetaData().getURL().replaceFirst("/\\w+(\\?.*)?$", "/" + name);
        }
    }

    ServiceProcess service(Service service) {
        return services.get(service);
    }

    KafkaConsumer<String, String> consumer(String user) {
        return new KafkaConsumer<>(broker.clientSettings(user), new StringDeserializer(), new StringDeserializer());
    }

    void await(String user, Topic topic, Predicate<ConsumerRecord<String, String>> wanted) {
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

    @Override
    public void close() {
        services.values().parallelStream().forEach(ServiceProcess::close);
        broker.close();
    }
}

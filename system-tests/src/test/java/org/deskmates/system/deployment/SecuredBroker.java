package org.deskmates.system.deployment;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.deskmates.fixtures.SharedData;
import org.deskmates.kafka.Topic;
import org.deskmates.launcher.stack.BrokerMain;
import org.deskmates.launcher.stack.Installation;
import org.deskmates.launcher.stack.Ports;
import org.deskmates.launcher.stack.Service;
import org.deskmates.system.harness.JavaProcess;
import org.deskmates.system.harness.Launcher;
import org.deskmates.system.harness.Patience;

/** A Kafka on loopback behind TLS and SCRAM, with the topics, users and ACLs that Strimzi would make of the manifests. */
final class SecuredBroker implements AutoCloseable {
    private final Path folder = Launcher.scratch("secured");
    private final String secret = UUID.randomUUID().toString();
    private final int port;
    private final int adminPort;
    private final JavaProcess process;

    SecuredBroker() throws IOException, InterruptedException {
        port = Ports.free();
        adminPort = Ports.free();
        keytool("-genkeypair", "-keyalg", "EC", "-dname", "CN=broker", "-ext", "SAN=ip:" + Ports.LOOPBACK);
        keytool("-exportcert", "-rfc", "-file", certificate().toString());
        Path settings = Files.writeString(folder.resolve("kafka.properties"), settings());
        String jar = new Installation(SharedData.projectRoot()).launcherJar().toString();
        process = new JavaProcess("secured-kafka", "-cp", jar, BrokerMain.class.getName(), settings.toString());
    }

    private void keytool(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(Installation.java()).resolveSibling("keytool").toString()));
        command.addAll(List.of(arguments));
        command.addAll(List.of("-alias", "broker", "-keystore", "broker.p12", "-storepass", secret));
        Process keytool = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("keytool.log").toFile())
                .start();
        if (keytool.waitFor() != 0) {
            throw new AssertionError(Files.readString(folder.resolve("keytool.log")));
        }
    }

    /** The listener ADMIN stands in for Strimzi's operators. */
    private String settings() throws IOException {
        return """
                node.id=1
                process.roles=broker,controller
                listeners=CLIENTS://127.0.0.1:%1$d,ADMIN://127.0.0.1:%2$d,CONTROLLER://127.0.0.1:%3$d
                listener.security.protocol.map=CLIENTS:SASL_SSL,ADMIN:PLAINTEXT,CONTROLLER:PLAINTEXT
                inter.broker.listener.name=ADMIN
                controller.listener.names=CONTROLLER
                controller.quorum.voters=1@127.0.0.1:%3$d
                sasl.enabled.mechanisms=SCRAM-SHA-512
                listener.name.clients.scram-sha-512.sasl.jaas.config=\\
                  org.apache.kafka.common.security.scram.ScramLoginModule required;
                ssl.keystore.type=PKCS12
                ssl.keystore.location=%4$s/broker.p12
                ssl.keystore.password=%5$s
                authorizer.class.name=org.apache.kafka.metadata.authorizer.StandardAuthorizer
                super.users=User:ANONYMOUS
                log.dirs=%4$s/data
                log.cleaner.dedupe.buffer.size=8388608
                auto.create.topics.enable=false
                offsets.topic.replication.factor=1
                offsets.topic.num.partitions=1
                group.initial.rebalance.delay.ms=0
                """.formatted(port, adminPort, Ports.free(), folder, secret);
    }

    /** Leaves one topic out. */
    void apply(Manifests manifests, Topic forgotten) throws ExecutionException, InterruptedException {
        Patience.await("the broker").until(() -> process.printed().contains("Kafka Server started"));
        try (Admin admin = admin()) {
            for (JsonNode user : manifests.ofKind("KafkaUser")) {
                var credential = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096);
                String name = Manifests.name(user);
                admin.alterUserScramCredentials(
                                List.of(new UserScramCredentialUpsertion(name, credential, password(name))))
                        .all()
                        .get();
                admin.createAcls(acls(user)).all().get();
            }
            admin.createTopics(manifests.ofKind("KafkaTopic").stream()
                            .filter(topic -> !Manifests.name(topic).equals(forgotten.toString()))
                            .map(SecuredBroker::onOneBroker)
                            .toList())
                    .all()
                    .get();
        }
    }

    void create(JsonNode topic) throws ExecutionException, InterruptedException {
        try (Admin admin = admin()) {
            admin.createTopics(List.of(onOneBroker(topic))).all().get();
        }
    }

    private Admin admin() {
        return Admin.create(Map.of("bootstrap.servers", Ports.LOOPBACK + ":" + adminPort));
    }

    void allow(Service user, AclOperation operation, Topic topic) throws ExecutionException, InterruptedException {
        add(user, operation, topic, AclPermissionType.ALLOW);
    }

    AclBinding deny(Service user, AclOperation operation, Topic topic) throws ExecutionException, InterruptedException {
        return add(user, operation, topic, AclPermissionType.DENY);
    }

    private AclBinding add(Service user, AclOperation operation, Topic topic, AclPermissionType permission)
            throws ExecutionException, InterruptedException {
        AclBinding binding = new AclBinding(
                new ResourcePattern(ResourceType.TOPIC, topic.toString(), PatternType.LITERAL),
                new AccessControlEntry("User:" + user, "*", operation, permission));
        try (Admin admin = admin()) {
            admin.createAcls(List.of(binding)).all().get();
            Patience.await("the broker to have the ACL")
                    .until(() -> !admin.describeAcls(binding.toFilter())
                            .values()
                            .get()
                            .isEmpty());
        }
        return binding;
    }

    void lift(AclBinding binding) throws ExecutionException, InterruptedException {
        try (Admin admin = admin()) {
            admin.deleteAcls(List.of(binding.toFilter())).all().get();
        }
    }

    void configure(Topic topic, String name, String value) throws ExecutionException, InterruptedException {
        var change = new AlterConfigOp(new ConfigEntry(name, value), AlterConfigOp.OpType.SET);
        try (Admin admin = admin()) {
            admin.incrementalAlterConfigs(Map.of(resource(topic), List.of(change)))
                    .all()
                    .get();
        }
    }

    String setting(Topic topic, String name) throws ExecutionException, InterruptedException {
        try (Admin admin = admin()) {
            return admin.describeConfigs(List.of(resource(topic)))
                    .all()
                    .get()
                    .get(resource(topic))
                    .get(name)
                    .value();
        }
    }

    private static ConfigResource resource(Topic topic) {
        return new ConfigResource(ConfigResource.Type.TOPIC, topic.toString());
    }

    private static List<AclBinding> acls(JsonNode user) {
        List<AclBinding> bindings = new ArrayList<>();
        for (JsonNode acl : user.at("/spec/authorization/acls")) {
            boolean prefix = acl.at("/resource/patternType").asText().equals("prefix");
            ResourcePattern resource = new ResourcePattern(
                    ResourceType.fromString(acl.at("/resource/type").asText()),
                    acl.at("/resource/name").asText(),
                    prefix ? PatternType.PREFIXED : PatternType.LITERAL);
            for (JsonNode operation : acl.path("operations")) {
                bindings.add(new AclBinding(
                        resource,
                        new AccessControlEntry(
                                "User:" + Manifests.name(user),
                                "*",
                                AclOperation.fromString(operation.asText()),
                                AclPermissionType.ALLOW)));
            }
        }
        return bindings;
    }

    private static NewTopic onOneBroker(JsonNode topic) {
        Map<String, String> config = new HashMap<>(Manifests.config(topic));
        config.remove("min.insync.replicas");
        return new NewTopic(Manifests.name(topic), topic.at("/spec/partitions").asInt(), (short) 1).configs(config);
    }

    String address() {
        return Ports.LOOPBACK + ":" + port;
    }

    Path certificate() {
        return folder.resolve("ca.crt");
    }

    private String password(String user) {
        return user + secret;
    }

    /** What Strimzi keeps in a user's Secret as {@code sasl.jaas.config}. */
    String login(String user) {
        return "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"%s\" password=\"%s\";"
                .formatted(user, password(user));
    }

    Map<String, Object> clientSettings(String user) {
        return Map.of(
                "bootstrap.servers",
                address(),
                "security.protocol",
                "SASL_SSL",
                "sasl.mechanism",
                "SCRAM-SHA-512",
                "sasl.jaas.config",
                login(user),
                "ssl.truststore.type",
                "PEM",
                "ssl.truststore.location",
                certificate().toString());
    }

    @Override
    public void close() {
        process.close();
    }
}

package org.deskmates.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.NewTopic;
import org.deskmates.kafka.Topic;
import org.deskmates.launcher.stack.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What can be known of {@code deploy/kubernetes} without a cluster. */
class KubernetesIT {
    private final Manifests manifests = new Manifests();

    @Test
    void everyResourceFitsItsKind() {
        assertThat(manifests.all())
                .filteredOn(resource -> !resource.path("apiVersion").asText().startsWith("keda.sh/"))
                .isNotEmpty()
                .allSatisfy(ResourceModel::check);
    }

    @Test
    void aMisspeltFieldWouldBeCaught() {
        ((ObjectNode) manifests.container(Service.SURVEY)).putObject("readynessProbe");
        assertThatThrownBy(() -> ResourceModel.check(manifests.named("Deployment", Service.SURVEY)))
                .hasMessageContaining("readynessProbe");
        JsonNode user = manifests.named("KafkaUser", Service.SURVEY);
        ((ObjectNode) user.at("/spec/authorization/acls/0/resource")).put("pattern", "prefix");
        assertThatThrownBy(() -> ResourceModel.check(user)).hasMessageContaining("pattern");
    }

    @ParameterizedTest
    @EnumSource
    void everySettingExists(Service service) {
        assertThat(KnownSettings.of(service))
                .containsAll(manifests.environment(service, String::concat).keySet())
                .doesNotContain("QUARKUS_HTTP_HOSTS", "QUARKUS_DATASOURCE_DB_KIND", "DESKMATES_TOKENS");
    }

    @Test
    void everySettingInTheManualExists() throws Exception {
        List<String> named = Pattern.compile("(?<=`)(DESKMATES|QUARKUS|KAFKA)(_[A-Z]+)+")
                .matcher(Files.readString(DeployFiles.path("../docs/deployment.md"))
                        + Files.readString(DeployFiles.path("../docs/sign-in.md")))
                .results()
                .map(MatchResult::group)
                .filter(name -> !DeployFiles.text("compose/compose.yaml").contains("${" + name))
                .toList();
        assertThat(named).isNotEmpty().isSubsetOf(KnownSettings.of(Service.SURVEY));
    }

    @ParameterizedTest
    @EnumSource
    void aServiceRunsConfinedWithItsOwnUserAndNoSecretInTheClear(Service service) {
        JsonNode pod = manifests.named("Deployment", service).at("/spec/template");
        JsonNode container = manifests.container(service);
        assertThat(pod.at("/spec/securityContext/runAsNonRoot").asBoolean()).isTrue();
        assertThat(container.at("/securityContext/readOnlyRootFilesystem").asBoolean())
                .isTrue();
        assertThat(container.at("/resources/limits").fieldNames()).toIterable().contains("cpu", "memory");
        assertThat(pod.at("/metadata/labels"))
                .isEqualTo(manifests.named("Deployment", service).at("/spec/selector/matchLabels"));
        var variables = manifests.environment(service, (secret, key) -> "secret " + secret);
        assertThat(variables).containsEntry("KAFKA_SASL_JAAS_CONFIG", "secret " + service);
        assertThat(variables.entrySet())
                .filteredOn(variable -> variable.getKey().matches(".*(PASSWORD|SECRET|TOKEN)"))
                .allMatch(variable -> variable.getValue().startsWith("secret "));
        assertThat(container.path("volumeMounts").findValuesAsText("mountPath"))
                .anyMatch(
                        folder -> variables.get("KAFKA_SSL_TRUSTSTORE_LOCATION").startsWith(folder + "/"));
    }

    @Test
    void theTopicsAreThoseThatTheServicesWouldCreate() throws Exception {
        Properties defaults = properties("common/messaging/src/main/resources/META-INF/microprofile-config.properties");
        assertThat(manifests.ofKind("KafkaTopic")).hasSize(Topic.values().length);
        for (Topic topic : Topic.values()) {
            JsonNode declared = manifests.named("KafkaTopic", topic);
            NewTopic own = topic.definition(
                    Integer.parseInt(defaults.getProperty("deskmates.topics.partitions")),
                    declared.at("/spec/replicas").asInt(),
                    Duration.parse(defaults.getProperty("deskmates.topics.retention")));
            assertThat(Manifests.config(declared)).isEqualTo(own.configs());
            assertThat(declared.at("/spec/partitions").asInt()).isEqualTo(own.numPartitions());
        }
    }

    @ParameterizedTest
    @EnumSource(names = "SURVEY", mode = EnumSource.Mode.EXCLUDE)
    void aPhaseScalesOnItsOwnLag(Service phase) throws Exception {
        JsonNode scaler = manifests.named("ScaledObject", phase).path("spec");
        JsonNode trigger = scaler.at("/triggers/0");
        assertThat(Arrays.asList(scaler.at("/scaleTargetRef/name"), trigger.at("/metadata/consumerGroup")))
                .extracting(JsonNode::asText)
                .containsOnly(phase.toString());
        assertThat(trigger.at("/metadata/topic").asText())
                .isEqualTo(properties(phase + "/src/main/resources/application.properties")
                        .getProperty("mp.messaging.incoming.events.topic"));
        JsonNode access = manifests.named(
                "TriggerAuthentication", trigger.at("/authenticationRef/name").asText());
        assertThat(manifests.ofKind("KafkaUser").stream().map(Manifests::name))
                .contains(access.at("/spec/secretTargetRef/0/name").asText());
    }

    private static Properties properties(String file) throws Exception {
        Properties properties = new Properties();
        try (var text = Files.newBufferedReader(DeployFiles.path("../" + file))) {
            properties.load(text);
        }
        return properties;
    }
}

package org.deskmates.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deskmates.fixtures.MadeUpClass;
import org.deskmates.json.Json;
import org.deskmates.launcher.stack.Service;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Patience;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The dashboard, the alerts and the probes, against what the running services answer. */
class MonitoringIT {
    /** A name that is no function, since no bracket follows it, and the selector after it. */
    private static final Pattern METRIC = Pattern.compile("(?<![\\w$])([a-z]+(?:_[a-z]+)+)\\b(?!\\()(\\{[^}]*})?");

    private static final Pattern LABEL = Pattern.compile("(\\w+)=|by \\(([^)]*)\\)");
    private static final Pattern JOB = Pattern.compile("job=~?\"([^\"]*)\"");

    @BeforeAll
    static void seatAClass() {
        Stack.shared().api().seat(MadeUpClass.of("monitoring", "3H", 4, 1));
    }

    static Stream<String> queries() {
        return Stream.of(
                        DeployFiles.document("monitoring/alerts.yaml"),
                        Json.read(DeployFiles.text("monitoring/dashboard.json"), JsonNode.class))
                .flatMap(file -> file.findValuesAsText("expr").stream());
    }

    private static Api api(Service service) {
        return new Api(Stack.shared().url(service.toString()), null);
    }

    @ParameterizedTest
    @MethodSource("queries")
    void aQueryUsesOnlyMetricsAndLabelsThatItsServicesReport(String query) {
        var metrics = METRIC.matcher(query).results().toList();
        assertThat(!metrics.isEmpty() || query.contains("up{")).isTrue();
        for (var metric : metrics) {
            Matcher job = JOB.matcher(metric.group());
            String jobs = job.find() ? job.group(1) : ".*";
            // Some metrics are registered only after their first record.
            Patience.await(metric.group() + " with " + labels(query))
                    .until(() -> Arrays.stream(Service.values())
                            .filter(service -> service.toString().matches(jobs))
                            .anyMatch(service -> reports(service, metric.group(1), labels(query))));
        }
    }

    /** All but those that Prometheus adds itself. */
    private static List<String> labels(String query) {
        return LABEL.matcher(query)
                .results()
                .flatMap(match -> Stream.of((match.group(1) == null ? match.group(2) : match.group(1)).split(", ")))
                .filter(label -> !List.of("job", "instance").contains(label))
                .toList();
    }

    private static boolean reports(Service service, String metric, List<String> labels) {
        return api(service)
                .with("Accept", "text/plain")
                .get("/q/metrics")
                .expect(200)
                .text()
                .lines()
                .filter(line -> line.startsWith(metric + "{") || line.startsWith(metric + " "))
                .anyMatch(line -> labels.stream().allMatch(label -> line.contains(label + "=\"")));
    }

    @Test
    void everyJobInAQueryIsAService() {
        assertThat(queries().flatMap(query -> JOB.matcher(query).results()))
                .isNotEmpty()
                .allMatch(job -> Arrays.stream(Service.values())
                        .anyMatch(service -> service.toString().matches(job.group(1))));
    }

    @ParameterizedTest
    @EnumSource
    void theProbesAnswer(Service service) {
        assertThat(new Manifests().container(service).findValues("httpGet"))
                .hasSize(3)
                .allSatisfy(
                        probe -> api(service).get(probe.path("path").asText()).expect(200));
    }
}

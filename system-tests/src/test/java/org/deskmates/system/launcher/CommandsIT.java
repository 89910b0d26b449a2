package org.deskmates.system.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.deskmates.json.Json;
import org.deskmates.system.harness.Launcher;
import org.deskmates.system.harness.Launcher.Outcome;
import org.deskmates.system.harness.Requests;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsIT {
    private static final String EXAMPLE = "examples/class-of-28.csv";

    private final Stack stack = Stack.shared();
    private final Launcher deskmates = stack.launcher();

    @TempDir
    Path folder;

    @Test
    void seatPrintsTheChartOfAnAnswersFile() {
        Outcome seated = deskmates.run("seat", EXAMPLE);

        assertThat(seated.exitCode()).as(seated.err()).isZero();
        assertThat(seated.out().lines().findFirst().orElseThrow()).contains("FRONT");
        assertThat(seated.out()).contains("Chloé", "Yusuf").containsPattern("Score \\d+\\. Nobody is left out");
    }

    @Test
    void optionsReachThePlanAndJsonHoldsTheNames() {
        String room = "## ## ## ##/".repeat(4);
        Outcome seated = deskmates
                .with(Map.of("DESKMATES_TOKEN", stack.token(), "DESKMATES_DATA", folder.toString()))
                .run("seat", EXAMPLE, "--json", "--draft", "--room", room, "--class=3H", "--url=" + stack.url());

        JsonNode plan = Json.read(seated.out(), JsonNode.class);
        assertThat(plan.at("/room/rows")).hasSize(4);
        assertThat(plan.path("class").asText()).isEqualTo("3H");
        assertThat(plan.path("draft").asBoolean()).isTrue();
        assertThat(plan.path("pupils").findValuesAsText("name")).hasSize(28).contains("Zoë");
        assertThat(plan.path("pupils").findValuesAsText("id"))
                .containsExactlyInAnyOrderElementsOf(plan.path("layout").findValuesAsText("pupil"));
    }

    @Test
    void twoClassesSeatedFromFilesShareNoId() {
        String school = "--school=" + Requests.newSchool();
        List<List<String>> ids = Stream.of("--class=4A", "--class=4B")
                .map(name -> deskmates.run("seat", EXAMPLE, "--json", "--effort=quick", school, name))
                .map(seated ->
                        Json.read(seated.out(), JsonNode.class).path("layout").findValuesAsText("pupil"))
                .toList();

        assertThat(ids.get(0)).hasSize(28).doesNotContainAnyElementsOf(ids.get(1));
    }

    @Test
    void aRefusedRequestExitsWith2AndAFailedPlanWith1() throws IOException {
        Outcome refused = deskmates.run("seat", EXAMPLE, "--room", "## ##");
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).contains("4 seats for 28 pupils");

        Path impossible = Files.writeString(folder.resolve("impossible.json"), """
                {"school": "%s", "class": "a", "pupils": [{"id": "a"}, {"id": "b"}], "choices": [],
                 "rules": [{"type": "apart", "pupils": ["a", "b"]}]}
                """.formatted(Requests.newSchool()));
        Outcome failed = deskmates.run("seat", impossible.toString());
        assertThat(failed.exitCode()).isEqualTo(1);
        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("rules[0]");
    }

    @Test
    void statusSaysWhetherTheStackRuns() {
        Outcome running = deskmates.run("status");
        assertThat(running.exitCode()).isZero();
        stack.names().forEach(name -> assertThat(running.out()).containsPattern(name + " +ready"));

        assertThat(Launcher.onNewFolder("unused").run("status").exitCode()).isEqualTo(3);
    }

    @Test
    void aSecondUpABackupAndAPurgeAreRefusedWhileItRuns() {
        assertOneLine(
                deskmates.run("up"), "already running on " + stack.folder().root());
        assertOneLine(deskmates.run("backup", folder.resolve("backup").toString()), "Stop it first");
        assertOneLine(deskmates.run("purge"), "Stop it first");
        assertThat(stack.names()).allMatch(stack::isReady);
    }

    @ParameterizedTest
    @ValueSource(strings = {"DESKMATES_PORT", "DESKMATES_KAFKA_PORT"})
    void aTakenPortGetsOneLine(String variable) throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Launcher other = Launcher.onNewFolder("unused").with(Map.of(variable, "" + taken.getLocalPort()));
            assertOneLine(other.run("up"), "port " + taken.getLocalPort() + " is in use", variable);
        }
    }

    @Test
    void aMissingJdkGetsOneLine() {
        assertOneLine(deskmates.with(Map.of("JAVA_HOME", folder.toString())).run("status"), "no JDK", "17");
    }

    private static void assertOneLine(Outcome outcome, String... parts) {
        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.out() + outcome.err()).hasLineCount(1).contains(parts);
    }
}

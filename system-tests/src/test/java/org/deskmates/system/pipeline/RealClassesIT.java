package org.deskmates.system.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.deskmates.fixtures.SharedData;
import org.deskmates.fixtures.SharedData.RealClass;
import org.deskmates.json.Json;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Requests;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real classes through the running stack, judged by a checker that shares no code with it. */
@EnabledIf(SharedData.IS_EXPECTED)
class RealClassesIT {
    // One interpreter for all classes: its start takes longer than a check.
    private static final String CHECK_EACH = """
            import runpy, sys
            check = runpy.run_path(sys.argv[1])["main"]
            refused = [n for n in range(int(sys.argv[2])) if check(f"{n}-request.json", f"{n}-result.json")]
            sys.exit(f"refused: {refused}" if refused else 0)
            """;

    private final Api api = Stack.shared().api();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"pairs, classic", "pairs, best", "triplets, best", "tables, best", "horseshoe, best", "rules, best"})
    void everyLayoutIsAccepted(String file, String method) throws IOException, InterruptedException {
        List<RealClass> classes = SharedData.classes(file);
        String school = Requests.newSchool();
        List<String> ids = classes.stream()
                .map(real -> Json.read(real.json(), ObjectNode.class))
                .map(request -> api.submit(
                        request.put("school", school).put("method", method).put("effort", "quick")))
                .toList();

        for (int i = 0; i < classes.size(); i++) {
            JsonNode plan = api.awaitPlan(ids.get(i));
            assertThat(plan.path("status").asText()).as(plan.toString()).isEqualTo("done");
            if (file.equals("pairs")) {
                assertThat(plan.at("/phases/coupleAffinity").asLong())
                        .as(classes.get(i).request().classId())
                        .isEqualTo(classes.get(i).expected().maxCoupleAffinity());
            }
            save(i, classes.get(i), plan);
        }
        assertThat(classes).hasSizeGreaterThan(file.equals("pairs") ? 98 : 20);
        assertThat(objections(classes.size())).isEmpty();
    }

    @Test
    void theCheckerRefusesAWrongScore() throws IOException, InterruptedException {
        RealClass real = SharedData.classes("pairs").get(0);
        JsonNode plan = api.seat(Json.read(real.json(), ObjectNode.class).put("school", Requests.newSchool()));
        plan.withObject("/quality").put("score", plan.at("/quality/score").asLong() + 1);
        save(0, real, plan);

        assertThat(objections(1)).contains("refused: [0]");
    }

    private void save(int number, RealClass real, JsonNode plan) throws IOException {
        Files.writeString(folder.resolve(number + "-request.json"), real.json());
        Files.writeString(folder.resolve(number + "-result.json"), plan.toString());
    }

    private String objections(int count) throws IOException, InterruptedException {
        String checker = SharedData.path("tools/check_layout.py").toString();
        Process python = new ProcessBuilder("python3", "-c", CHECK_EACH, checker, "" + count)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return python.waitFor() == 0 ? "" : "exit " + python.exitValue() + ": " + output;
    }
}

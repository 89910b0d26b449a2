package org.deskmates.system.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.deskmates.fixtures.SharedData;
import org.deskmates.json.Json;
import org.deskmates.system.events.SeatedLesson;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Launcher;
import org.deskmates.system.harness.Launcher.Outcome;
import org.deskmates.system.harness.Patience;
import org.deskmates.system.harness.Requests;
import org.deskmates.system.harness.Stack;
import org.deskmates.system.harness.Unchecked;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The unpacked archive seats a class with no stack running; that data is purged, backed up, restored and started anew. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ArchiveIT {
    private static final String EXAMPLE = "examples/class-of-28.csv";

    private static Launcher original;
    private static JsonNode firstPlan;
    private static Stack restored;

    @BeforeAll
    static void seatBackUpAndRestore(@TempDir Path folder) throws IOException, InterruptedException {
        Path home = unpack(Files.createDirectory(folder.resolve("a folder, with spaces")));
        original = Launcher.onNewFolder("original").in(home).with(Map.of("DESKMATES_SKIP_BUILD", ""));
        firstPlan = Json.read(succeed(original.run("seat", EXAMPLE, "--json")), JsonNode.class);

        succeed(original.run("purge"));
        String backup = folder.resolve("backup.tar.gz").toString();
        succeed(original.run("backup", backup));
        Launcher elsewhere = Launcher.onNewFolder("restored, with spaces").in(home);
        succeed(elsewhere.run("restore", backup));
        restored = elsewhere.up("--scale", "orientation=2", "--scale", "survey=2");
    }

    @AfterAll
    static void sigtermStopsEveryProcess() {
        if (restored != null) {
            restored.close();
            assertThat(processesOn(restored.folder().root())).isEmpty();
        }
    }

    @Test
    void aStackForOneCallSeatsTheClassAndStops() {
        assertThat(firstPlan.at("/layout/seats")).hasSize(28);
        assertThat(processesOn(original.data())).isEmpty();
    }

    @Test
    void everyBundledLibraryFontAndScriptIsInTheListOfLicences() throws IOException {
        String list = Files.readString(original.home().resolve("THIRD-PARTY.md"));
        List<String> listed = Pattern.compile("(?m)^- `(.+?):(.+?):(.+)`$")
                .matcher(list)
                .results()
                .map(line -> line.group(2) + "-" + line.group(3).replace(':', '-') + ".jar")
                .toList();

        try (Stream<Path> files = Files.walk(original.home())) {
            assertThat(files.map(file -> original.home().relativize(file).toString())
                            .filter(file -> file.matches(".*/lib/.*\\.jar") && !file.contains("deskmates-")))
                    .isNotEmpty()
                    .allMatch(jar -> listed.stream().anyMatch(jar::endsWith));
        }
        assertThat(list)
                .containsPattern("DejaVu Sans.*Bitstream")
                .containsPattern("Liberation Sans.*SIL Open Font License")
                .containsPattern("\\| `org.webjars.npm:htmx.org:.*0BSD");
    }

    @Test
    void everyLinkInTheManualLeadsToAFileOfTheArchive() throws IOException {
        List<Path> linked = new ArrayList<>();
        try (Stream<Path> files = Files.walk(original.home())) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".md")).toList()) {
                Pattern.compile("]\\((?!https?:)([^)#]+)")
                        .matcher(Files.readString(page))
                        .results()
                        .forEach(link -> linked.add(page.resolveSibling(link.group(1))));
            }
        }
        assertThat(linked).isNotEmpty().allMatch(Files::exists);
    }

    @Test
    void plansTopicsAndTheTokenOutliveAStopAndARestore() throws IOException {
        JsonNode kept = restored.api().awaitPlan(firstPlan.path("id").asText());
        assertThat(kept.path("layout")).isEqualTo(firstPlan.path("layout"));

        succeed(restored.launcher().run("seat", EXAMPLE));
        assertThat(restored.topics().read("seating.layouts", "local/class-of-28/default"))
                .extracting(event -> event.json().path("revision").asInt())
                .containsExactly(1, 2);

        Path token = original.data().resolve("token");
        assertThat(restored.token()).isEqualTo(Files.readString(token).strip());
        assertThat(Files.getPosixFilePermissions(token)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void theFirstUpPrintsTheExampleAndALinkThatSignsIn() {
        String printed = restored.launcher().printed();
        assertThat(printed).contains("FRONT", "Chloé", "ready at " + restored.url());

        String link = printed.replaceFirst("(?s).*Sign in +(\\S+).*", "$1");
        assertThat(new Api(restored.url(), null).get(link).header("Set-Cookie")).isNotEmpty();
    }

    @Test
    void twoReplicasShareTheWorkAndEitherAnswersAWait() {
        Api second = new Api(restored.url("survey-service-2"), restored.token());
        List<Api> replicas = Stream.of("orientation-service", "orientation-service-2")
                .map(name -> new Api(restored.url(name), null))
                .toList();
        String school = Requests.newSchool();

        Patience.await("each replica to solve a share of one batch").until(() -> {
            List<Double> before = solved(replicas);
            List<String> plans = IntStream.range(0, 30)
                    .mapToObj(i -> restored.api()
                            .submit(Requests.madeUp(school, "c" + i, 6, i).put("method", "classic")))
                    .toList();
            plans.forEach(plan ->
                    assertThat(second.awaitPlan(plan).at("/layout/seats")).hasSize(6));
            List<Double> after = solved(replicas);
            double one = after.get(0) - before.get(0);
            double other = after.get(1) - before.get(1);
            return one > 0 && other > 0 && one + other == plans.size();
        });
    }

    /** Comes last, since it stops the stack. */
    @Test
    @Order(Integer.MAX_VALUE)
    void aPurgeLeavesNoByteOfAnErasedPupilInTheFolderOrTheNextBackup(@TempDir Path folder) throws Exception {
        String id = "erased-0451";
        String name = "Quirijn Zwaluw";
        Path data = restored.folder().root();
        Api api = restored.api();
        List<Map<String, String>> pupils =
                List.of(Map.of("id", id, "name", name), Map.of("id", "kept-0452", "name", "Wies Merel"));
        api.post("/api/v1/schools/purged/classes", Map.of("id", "a", "name", "A", "pupils", pupils))
                .expect(201);
        api.seat(Map.of("school", "purged", "class", "a", "pupils", pupils, "choices", List.of()));
        SeatedLesson.at(api, "purged", id, "kept-0452").publish(Map.of());
        restored.topics().await("seating.lessons", chart -> chart.text().contains(id));
        restored.topics().send("seating.surveys", "purged/b/default", "broken, with " + id, Map.of());
        restored.topics().await("seating.dead-letters", letter -> letter.text().contains(id));
        try (Connection database = restored.database();
                Statement statement = database.createStatement()) {
            statement.execute("analyze");
            // As a crash leaves a file of no table, and as a recycled segment of the log waits with old records.
            Files.writeString(data.resolve("postgres/base/5/999999"), name);
            statement.execute("select pg_switch_wal(); checkpoint");
        }
        api.delete("/api/v1/schools/purged/pupils/" + id).expect(204);
        restored.topics()
                .await(
                        "seating.lessons",
                        chart -> chart.text().contains("kept-0452")
                                && !chart.text().contains(id));
        restored.close();
        Files.writeString(data.resolve("logs/postgres.log.1"), name);
        assertThat(String.join(" ", filesHolding(data, name))).contains("postgres/base/5/", "postgres/pg_wal/");
        assertThat(String.join(" ", filesHolding(data, id)))
                .contains("seating.layouts", "seating.lessons", "seating.surveys", "seating.dead-letters");

        succeed(restored.launcher().run("purge"));

        assertThat(filesHolding(data, name)).isEmpty();
        assertThat(filesHolding(data, id)).isEmpty();
        assertThat(filesHolding(data, "kept-0452")).anyMatch(file -> file.contains("seating.lessons"));
        Path backup = folder.resolve("next.tar.gz");
        succeed(restored.launcher().run("backup", backup.toString()));
        try (InputStream unpacked = new GZIPInputStream(Files.newInputStream(backup))) {
            String bytes = new String(unpacked.readAllBytes(), StandardCharsets.ISO_8859_1);
            assertThat(Stream.of(id, name, "Wies Merel").filter(bytes::contains))
                    .containsExactly("Wies Merel");
        }
    }

    private static List<String> filesHolding(Path data, String text) throws IOException {
        try (Stream<Path> files = Files.walk(data)) {
            return files.filter(file -> Files.isRegularFile(file) && !file.startsWith(data.resolve("programs")))
                    .filter(file -> new String(
                                    Unchecked.get(() -> Files.readAllBytes(file)), StandardCharsets.ISO_8859_1)
                            .contains(text))
                    .map(file -> data.relativize(file).toString())
                    .toList();
        }
    }

    private static List<Double> solved(List<Api> replicas) {
        return replicas.stream()
                .map(replica -> replica.metric("deskmates_solve_seconds_count"))
                .toList();
    }

    private static Path unpack(Path folder) throws IOException, InterruptedException {
        Path archive;
        try (Stream<Path> built = Files.list(SharedData.projectRoot().resolve("deploy/archive/target"))) {
            archive = built.filter(file -> file.toString().endsWith(".tar.gz"))
                    .max(Comparator.comparingLong(file -> file.toFile().lastModified()))
                    .orElseThrow();
        }
        Process tar = new ProcessBuilder("tar", "-xzf", archive.toString(), "-C", folder.toString()).start();
        assertThat(tar.waitFor()).isZero();
        return folder.resolve(archive.getFileName().toString().replace(".tar.gz", ""));
    }

    private static List<String> processesOn(Path data) {
        return ProcessHandle.allProcesses()
                .flatMap(process -> process.info().commandLine().stream())
                .filter(command -> command.contains(data + "/") && !command.contains(" tether "))
                .toList();
    }

    private static String succeed(Outcome outcome) {
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        return outcome.out();
    }
}

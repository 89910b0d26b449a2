package org.deskmates.system.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deskmates.system.release.MadeUpDistrict.DOTTED;
import static org.deskmates.system.release.MadeUpDistrict.EDITED;
import static org.deskmates.system.release.MadeUpDistrict.S;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.deskmates.json.Json;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Launcher;
import org.deskmates.system.harness.Patience;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.Test;

/**
 * Records a release by running it. {@code mvn verify -Ddeskmates.release=FOLDER} runs this in place of the system tests, where
 * the folder is a checkout of the release in which {@code mvn package} has run.
 */
class RecordRelease {
    private final Path home = Path.of(System.getProperty("deskmates.release"));
    private final Map<String, List<?>> files = new TreeMap<>();

    @Test
    void record() throws Exception {
        Launcher launcher = Launcher.onNewFolder("release").in(home);
        Path folder = Recording.ALL.resolve(
                launcher.run("--version").out().replace("Deskmates", "").strip());
        assertThat(folder).as("A release is recorded once").doesNotExist();
        try (Teacher teacher = new Teacher();
                Stack stack = launcher.with(teacher.settings()).up()) {
            recordData(stack, teacher);
            JsonNode document = stack.api().get("/q/openapi?format=json").json();
            files.put(Recording.OPENAPI, List.of(document.toPrettyString()));
            requireAnAnswerOfEachRoute(document);
        }
        files.put(Surface.FLAGS.file(), List.copyOf(Surface.FLAGS.of(home)));
        files.put(Surface.TYPES.file(), List.copyOf(Surface.TYPES.of(home)));
        files.put(Surface.VARIABLES.file(), Variables.offered(home));
        Files.createDirectories(folder);
        for (var file : files.entrySet()) {
            Files.write(
                    folder.resolve(file.getKey()),
                    file.getValue().stream()
                            .map(line -> line instanceof String text ? text : Json.text(line))
                            .toList());
        }
    }

    private void recordData(Stack stack, Teacher teacher) throws Exception {
        Api admin = stack.api();
        MadeUpDistrict district = new MadeUpDistrict(admin, teacher.at(stack.url()));
        district.fill();
        stack.topics().send("seating.surveys", "elm/unreadable/101", "not JSON", Map.of());
        Patience.await("the dead letter")
                .until(() ->
                        !admin.get("/api/v1/dead-letters").json().path("items").isEmpty());
        String session = teacher.signIn(stack.url());
        try (Connection database = stack.database()) {
            expire(database, admin);
            List<String> inFlight = leaveInFlight(stack);
            files.put(Recording.ANSWERS, answers(district, inFlight, admin, teacher.at(stack.url())));
            files.put(Recording.ROWS, RowDump.of(database));
            int postgres = database.getMetaData().getDatabaseMajorVersion();
            var facts = new Recording.Facts(Instant.now(), postgres, RowDump.migrations(database), session, inFlight);
            files.put(Recording.FACTS, List.of(facts));
        }
        files.put(Recording.UNDOING, MadeUpDistrict.undoAll(admin));
    }

    /** Makes one plan old, for the release itself to forget its answers. */
    private static void expire(Connection database, Api admin) throws SQLException {
        try (Statement statement = database.createStatement()) {
            statement.execute("update plans set created_at = now() - interval '200 days' where class = 'expired'");
        }
        String plan =
                admin.get(S + "/classes/expired/plans").json().at("/items/0/id").asText();
        Patience.await("the plan to expire").until(() -> !admin.awaitPlan(plan).has("explanation"));
    }

    /** A plan before each phase, and one in the outbox. */
    private List<String> leaveInFlight(Stack stack) throws Exception {
        Api admin = stack.api();
        List<String> plans = new ArrayList<>();
        stop(stack, "orientation-service");
        plans.add(leave(admin, "placed"));
        stop(stack, "placement-service");
        plans.add(leave(admin, "matched"));
        stop(stack, "matching-service");
        String publication = MadeUpDistrict.begin(admin, DOTTED, "publications", "{}")
                .at("/attempt/plan")
                .asText();
        stack.topics().await("seating.surveys", event -> event.text().contains(publication));
        plans.add(publication);
        TopicDump dump = Patience.await("survey-service to commit")
                .until(() -> TopicDump.of(stack.topics()), RecordRelease::isFollowed);
        files.put(Recording.TOPICS, dump.topics());
        files.put(Recording.RECORDS, dump.records());
        stop(stack, "kafka");
        plans.add(admin.submit(MadeUpDistrict.request("unsent", "")));
        return plans;
    }

    private static boolean isFollowed(TopicDump dump) {
        return dump.records().stream()
                .filter(kept ->
                        !Set.of("seating.surveys", "seating.withdrawals").contains(kept.topic()))
                .allMatch(kept -> kept.readBy().contains("survey-service"));
    }

    private static String leave(Api admin, String status) {
        String plan = admin.submit(MadeUpDistrict.request(status, ""));
        Patience.await("a plan that is " + status)
                .until(() -> admin.get("/api/v1/plans/" + plan)
                        .json()
                        .path("status")
                        .asText()
                        .equals(status));
        return plan;
    }

    private static void stop(Stack stack, String name) throws IOException {
        Files.createFile(stack.folder().holdFile(name));
        ProcessHandle process = stack.process(name).orElseThrow();
        process.destroy();
        Patience.await(name + " to stop").until(() -> stack.process(name).isEmpty());
    }

    private static List<Answer> answers(MadeUpDistrict district, List<String> inFlight, Api admin, Api teacher) {
        List<Answer> answers = new ArrayList<>();
        Stream.concat(district.addresses().stream(), inFlight.stream().map(plan -> "/api/v1/plans/" + plan))
                .distinct()
                .forEach(path -> answers.add(Answer.of(path, false, admin.get(path))));
        Stream.of("/api/v1/classes", EDITED, DOTTED, S + "/classes/3H/plans", S + "/classes/expired/plans")
                .forEach(path -> answers.add(Answer.of(path, true, teacher.get(path))));
        // Reading adds to the audit log, so it is recorded last and is to be read first.
        String audit = S + "/audit-log?limit=500";
        answers.add(0, Answer.of(audit, false, admin.get(audit)));
        return answers;
    }

    private void requireAnAnswerOfEachRoute(JsonNode document) {
        List<String> read = files.get(Recording.ANSWERS).stream()
                .map(Answer.class::cast)
                .filter(answer -> answer.status() == 200)
                .map(answer -> answer.path().split("\\?")[0])
                .toList();
        assertThat(document.path("paths").properties())
                .filteredOn(route -> route.getValue().has("get"))
                .extracting(Map.Entry::getKey)
                .allSatisfy(route -> assertThat(read)
                        .as("MadeUpDistrict should read " + route)
                        .anyMatch(path -> path.matches(route.replaceAll("\\{\\w+}", "[^/]+"))));
    }
}

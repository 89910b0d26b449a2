package org.deskmates.system.district;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.deskmates.fixtures.SharedData;
import org.deskmates.system.charts.TestClass;
import org.deskmates.system.district.District.Account;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Patience;
import org.deskmates.system.harness.Requests;
import org.deskmates.system.harness.Rows;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.Test;

/** What being the first to use a class id gives a teacher, and how an administrator changes that. */
class ClassTeachersIT {
    private final Stack stack = Stack.shared();
    private final String school = Requests.newSchool();
    private final Account firstUser = new Account("first-" + school, "teacher", school);
    private final Account head = new Account("head-" + school, "school-admin", school);
    private final Api teacher = firstUser.api();
    private final Api admin = head.api();
    private final TestClass form = new TestClass(teacher, school);
    private final String confirmation = form.route("/teachers/" + firstUser.subject());

    @Test
    void theFirstToSeatAClassReadsOnlyTheirOwnPlansUntilTheyAreConfirmed() {
        String own = send(teacher, false);
        List<String> others = List.of(send(admin, false), send(admin, true));

        teacher.get("/api/v1/plans/" + own).expect(200);
        others.forEach(plan -> teacher.get("/api/v1/plans/" + plan).expect(404));
        assertThat(plansFor(teacher)).containsExactly(own);
        assertThat(plansFor(admin)).hasSize(3);
        teacher.delete(form.route("")).expect(403);
        teacher.put(confirmation, null).expect(403);
        assertThat(admin.get(form.route("/teachers")).json().findValuesAsText("confirmed"))
                .containsExactly("false");

        admin.put(confirmation, null).expect(200);

        others.forEach(plan -> teacher.get("/api/v1/plans/" + plan).expect(200));
        assertThat(plansFor(teacher)).hasSize(3);
    }

    @Test
    void norDoesAStoredClassShowThemInItsHistoryItsFilesOrItsChart() {
        storeTheClass();
        String sent = send(admin, false);

        assertThat(teacher.get(form.route("/chart/history")).expect(200).text()).doesNotContain(sent);
        teacher.get(form.route("/chart/files/csv?plan=" + sent)).expect(404);
        form.change("restorations", Map.of("plan", sent)).expect(404);
        assertThat(firstUser.browser().get(form.page() + "/chart/history").text())
                .doesNotContain(sent);

        head.browser()
                .post(form.page() + "/teachers", "account=" + firstUser.subject())
                .expect(303);

        assertThat(teacher.get(form.route("/chart/history")).text()).contains(sent);
        teacher.get(form.route("/chart/files/csv?plan=" + sent)).expect(200);
    }

    @Test
    void whatAnAdministratorMakesFromTheTeachersOwnChartIsTheTeachers() {
        storeTheClass();
        TermStartIT.finish(admin, "/api/v1/schools/" + school + "/term-starts", true);

        String plan = plansFor(teacher).get(0);

        teacher.get("/api/v1/plans/" + plan).expect(200);
        assertThat(teacher.get(form.route("/chart/history")).text()).contains(plan);
        teacher.delete(form.route("")).expect(204);
    }

    @Test
    void aReplayedPlanHasTheReadersOfTheOneThatFailed() {
        send(teacher, true);
        String failing = send(admin, true);
        Rows.run("update plans set status = 0, seating = null where id = ?", failing);
        RecordMetadata spoilt = stack.topics()
                .send(
                        "seating.couples",
                        Requests.key(Requests.madeUp(school, TestClass.ID, 4, 1)),
                        "{",
                        Map.of("ce_subject", failing));
        assertThat(admin.awaitPlan(failing).path("status").asText()).isEqualTo("failed");
        String replay =
                "/api/v1/dead-letters/seating.couples-" + spoilt.partition() + "-" + spoilt.offset() + "/replay";

        Patience.await("the replay").until(() -> stack.api().post(replay, null).status() < 300);

        assertThat(plansFor(admin)).hasSize(3);
        assertThat(plansFor(teacher)).hasSize(1);
    }

    @Test
    void anAdministratorHandsAClassToAnotherTeacher() {
        Api colleague = new Account("Next@" + school, "teacher", school).api();
        admin.put(confirmation, null).expect(404);
        storeTheClass();

        admin.put(form.route("/teachers/Next@" + school), null).expect(200);
        admin.put(form.route("/teachers/Next@" + school), null).expect(200);
        admin.delete(confirmation).expect(204);
        admin.delete(confirmation).expect(404);

        teacher.get(form.route("")).expect(403);
        assertThat(colleague.get(form.route("/teachers")).expect(200).json().findValuesAsText("account"))
                .containsExactly("next@" + school);
        JsonNode log =
                admin.get("/api/v1/schools/" + school + "/audit-log?limit=2").json();
        assertThat(log.findValuesAsText("action")).containsExactly("change-teachers", "change-teachers");
        assertThat(log.findValuesAsText("account")).containsExactly(firstUser.subject(), "next@" + school);
        assertThat(log.findValuesAsText("class")).containsOnly(TestClass.ID);
    }

    @Test
    void theUpgradeFindsWhoSentThePlansOfRelease1() throws Exception {
        Map<String, String> senders = Map.of(
                send(teacher, true), firstUser.subject(),
                send(teacher, false), firstUser.subject(),
                send(admin, false), head.subject(),
                send(admin.with("Idempotency-Key", school), true), head.subject(),
                send(admin, true), "");
        assertThat(sendersAfterUpgrade()).isEqualTo(senders);

        admin.delete(form.route("")).expect(204);
        storeTheClass();
        String sent = send(admin, true);
        TermStartIT.finish(admin, "/api/v1/schools/" + school + "/term-starts", true);
        assertThat(sendersAfterUpgrade())
                .isEqualTo(Map.of(sent, "", plansFor(admin).get(0), "the chart"));
    }

    /** Copies this school into the tables of release 1, in a transaction that is never committed, and migrates them. */
    private Map<String, String> sendersAfterUpgrade() throws SQLException, IOException {
        try (Connection database = stack.database();
                Statement sql = database.createStatement()) {
            database.setAutoCommit(false);
            sql.execute("create schema release1; set local search_path = release1");
            migrate(sql, "V[1-8]__.*");
            for (String table :
                    List.of("schools", "classes", "class_teachers", "plans", "audit_log", "charts", "chart_steps")) {
                copy(sql, table, (table.equals("schools") ? "id" : "school") + " = '" + school + "'");
            }
            copy(sql, "idempotency_keys", "key = '" + school + "'");
            migrate(sql, "V11__.*");
            Map<String, String> senders = new HashMap<>();
            try (ResultSet rows = sql.executeQuery("select id, coalesce(sender, 'the chart') from plans")) {
                while (rows.next()) {
                    senders.put(rows.getString(1), rows.getString(2));
                }
            }
            database.rollback();
            return senders;
        }
    }

    private static void copy(Statement sql, String table, String condition) throws SQLException {
        sql.execute("""
                insert into %1$s overriding system value
                select kept.* from public.%1$s today, jsonb_populate_record(null::%1$s, to_jsonb(today)) kept where today.%2$s
                """.formatted(table, condition));
    }

    private static void migrate(Statement sql, String names) throws SQLException, IOException {
        try (Stream<Path> files =
                Files.list(SharedData.projectRoot().resolve("survey-service/src/main/resources/db/migration"))) {
            for (Path file : files.sorted().toList()) {
                if (file.getFileName().toString().matches(names)) {
                    sql.execute(Files.readString(file));
                }
            }
        }
    }

    private void storeTheClass() {
        List<Map<String, String>> pupils = List.of(Map.of("id", "a", "name", "Ada"), Map.of("id", "b", "name", "Bram"));
        teacher.post("/api/v1/schools/" + school + "/classes", Map.of("name", TestClass.ID, "pupils", pupils))
                .expect(201);
        form.answer("a", List.of(Map.of("to", "b", "points", 10)));
    }

    private String send(Api sender, boolean draft) {
        return sender.seat(Requests.madeUp(school, TestClass.ID, 4, 1).put("draft", draft))
                .path("id")
                .asText();
    }

    private List<String> plansFor(Api reader) {
        return reader.get(form.route("/plans")).expect(200).json().findValuesAsText("id");
    }
}

package org.deskmates.system.district;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.deskmates.model.Seat;
import org.deskmates.system.charts.TestClass;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Patience;
import org.deskmates.system.harness.Rows;
import org.deskmates.system.harness.Stack;
import org.deskmates.system.harness.Unchecked;
import org.junit.jupiter.api.Test;

/** No copy of a choice outlives its answer, and a class without its answers is not seated as if it had none. */
class AnswerCopiesIT {
    private static final String CHOICES = """
            select distinct (choice ->> 'from') || '>' || (choice ->> 'to')
            from (%s) copies (request), jsonb_array_elements(request -> 'choices') choice""";

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();

    @Test
    void eachWayThatAnAnswerGoesTakesItsCopiesAndLeavesTheChart() {
        TestClass form = fourAnswers();
        Map<String, Seat> planned = TestClass.seats(form.seat("rest"));
        form.move("p5", planned.get("p6"));
        Map<String, Seat> published = TestClass.seats(form.publish());
        assertThat(inPlans(form)).containsOnly("p0>p1", "p0>p2", "p1>p0", "p2>p11", "p3>p4");

        api.delete(form.route("/pupils/p11")).expect(204);
        assertThat(inPlans(form)).containsOnly("p0>p1", "p0>p2", "p1>p0", "p3>p4");
        assertThat(outOfDate(form)).containsExactly("pupils");

        api.delete(form.route("/answers/p1")).expect(204);
        assertThat(inPlans(form)).containsOnly("p0>p1", "p0>p2", "p3>p4");
        assertThat(outOfDate(form)).containsExactly("pupils", "answers");

        form.answer("p0", List.of(choice("p1"), choice("p7")));
        assertThat(inPlans(form)).containsOnly("p0>p1", "p3>p4");

        api.post(form.route("/survey/restart"), null).expect(200);
        assertThat(inPlans(form)).isEmpty();

        published.remove("p11");
        planned.remove("p11");
        assertThat(TestClass.seats(form.chart())).isEqualTo(published);
        assertThat(TestClass.seats(form.change("undo", Map.of()).expect(200).json()))
                .isEqualTo(planned);
        assertThat(outOfDate(form)).contains("answers");
        assertThat(form.seat("rest").at("/seating/outOfDate")).isEmpty();
    }

    @Test
    void anUnsentEventLosesItsCopiesToo() {
        TestClass form = fourAnswers();
        String unsent =
                CHOICES.formatted("select convert_from(value, 'UTF8')::jsonb -> 'request' from outbox where key = ?");

        Unchecked.get(() -> {
            try (var sender = stack.database();
                    var statement = sender.createStatement()) {
                // The lock of the replica that is sending.
                statement.execute("select pg_advisory_lock(hashtextextended('outbox', 0))");
                form.change("drafts", Map.of("how", "rest")).expect(202);

                api.delete(form.route("/answers/p0")).expect(204);
                assertThat(Rows.run(unsent, form.key())).containsOnly("p1>p0", "p2>p11", "p3>p4");

                api.post(form.route("/survey/restart"), null).expect(200);
                assertThat(Rows.run(unsent, form.key())).isEmpty();
                return true;
            }
        });

        assertThat(form.chart().at("/attempt/problem/type").asText()).endsWith(":answers-expired");
    }

    @Test
    void anOldSlipStopsWorking() {
        TestClass form = TestClass.unanswered(stack);
        api.post(form.route("/survey/open"), null).expect(200);
        List<String> codes = api.get(form.route("/survey/slips")).json().findValuesAsText("code");
        Api pupil = District.nobody();

        Rows.run(
                "update survey_codes set issued_at = now() - interval '181 days' where school = ? and pupil = 'p0'",
                form.school());

        Patience.await("the code to expire")
                .until(() -> Rows.run("select 1 from survey_codes where school = ?", form.school())
                                .size()
                        == 11);
        pupil.post("/answer", "code=" + codes.get(0)).expect(404);
        pupil.post("/answer", "code=" + codes.get(1)).expect(200);
    }

    @Test
    void aTermStartListsAClassWhoseAnswersHaveExpiredUntilItAnswersAgain() {
        String route = "/api/v1/schools/lapsed/term-starts";
        Rows.addClasses("lapsed", 4, 4);
        Rows.run("delete from answers where school = 'lapsed' and class = 'c4'");
        District.url();
        Rows.run("""
                update answers set answered_at = now() - interval '181 days' where school = 'lapsed'
                and (class = 'c1' or (class = 'c2' and pupil <> 'lapsed-c2-p1') or pupil = 'lapsed-c3-p1')""");
        Patience.await("the answers to expire")
                .until(() -> Rows.run("select 1 from answers where school = 'lapsed'")
                                .size()
                        == 4);

        JsonNode failures = failures(route);

        assertThat(failures.findValuesAsText("class")).containsExactlyInAnyOrder("c1", "c2");
        assertThat(Rows.run("select class from plans where school = 'lapsed'")).containsExactlyInAnyOrder("c3", "c4");
        Api browser = LocalAdministrator.browser();
        assertThat(browser.get("/district/schools/lapsed").text()).contains("answers of this class have expired");
        assertThat(browser.get("/district/schools/lapsed?lang=nl").text()).contains("van deze klas zijn verlopen");

        api.put(
                        "/api/v1/schools/lapsed/classes/c1/answers/lapsed-c1-p1",
                        Map.of("choices", List.of(choice("lapsed-c1-p2"))))
                .expect(200);
        assertThat(failures(route).findValuesAsText("class")).containsExactly("c2");
        assertThat(api.post("/api/v1/schools/lapsed/classes/c2/survey/close", null)
                        .expect(200)
                        .json()
                        .has("plan"))
                .isTrue();
    }

    private JsonNode failures(String route) {
        String id = TermStartIT.finish(api, route, true).path("id").asText();
        return api.get(route + "/" + id + "/failures").expect(200).json();
    }

    private TestClass fourAnswers() {
        TestClass form = TestClass.unanswered(stack);
        form.answer("p0", List.of(choice("p1"), choice("p2")));
        form.answer("p1", List.of(choice("p0")));
        form.answer("p2", List.of(choice("p11")));
        form.answer("p3", List.of(choice("p4")));
        return form;
    }

    private static Map<String, Object> choice(String to) {
        return Map.of("to", to, "points", 5);
    }

    private static List<String> inPlans(TestClass form) {
        return Rows.run(CHOICES.formatted("select request::jsonb from plans where school = ?"), form.school());
    }

    private static List<String> outOfDate(TestClass form) {
        return TestClass.texts(form.chart().at("/seating/outOfDate"));
    }
}

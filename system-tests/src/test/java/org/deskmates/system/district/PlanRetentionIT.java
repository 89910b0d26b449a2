package org.deskmates.system.district;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.deskmates.fixtures.MadeUpClass;
import org.deskmates.model.PlanRequest;
import org.deskmates.model.Publication;
import org.deskmates.system.charts.TestClass;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Patience;
import org.deskmates.system.harness.Requests;
import org.deskmates.system.harness.Rows;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.Test;

/** The district's replica keeps plans for ten years. */
class PlanRetentionIT {
    private final Stack stack = Stack.shared();
    private final Api api = stack.api();

    @Test
    void ofPlansFromOutsideTheCurrentLayoutStaysWithWhatIsYoungOrMayBeReplayed() {
        String school = Requests.newSchool();
        PlanRequest request = MadeUpClass.of(school, "3H", 4, 1);
        String replaced = seat(request);
        String current = seat(request);
        String draft = seat(request.withPublication(Publication.DRAFT));
        Rows.run("update plans set sent_at = now() - interval '5 days' where school = ?", school);
        String failedLately = copy(draft, 4, "0 days");
        String stillOnTheTopics = copy(draft, 3, "1 day");
        copy(draft, 4, "5 days");
        String running = copy(draft, 0, "0 days");
        age(school);
        String young = seat(request.withPublication(Publication.DRAFT));

        awaitGone(replaced);

        assertThat(plansOf(school)).containsExactlyInAnyOrder(current, failedLately, stillOnTheTopics, running, young);
        api.get("/api/v1/plans/" + draft).expect(404);
        assertThat(api.seat(request).path("revision").asInt()).isEqualTo(3);
        api.delete("/api/v1/schools/" + school).expect(204);
    }

    @Test
    void aChartKeepsItsHistoryAndUndoAndLosesTheDraftThatWasUndone() {
        TestClass form = TestClass.answered(stack);
        seat(MadeUpClass.of(form.school(), TestClass.ID, 4, 1));
        JsonNode first = form.seat("rest");
        form.publish();
        form.seat("alphabetical");
        form.publish();
        List<String> needed = plansOf(form.school());
        form.seat("random");
        form.change("undo", Map.of()).expect(200);
        String undone = plansOf(form.school()).get(needed.size());
        Rows.run("update plans set sent_at = now() - interval '5 days' where school = ?", form.school());
        age(form.school());

        awaitGone(undone);

        assertThat(plansOf(form.school())).isEqualTo(needed);
        assertThat(api.get(form.route("/chart/history")).expect(200).json().path("items"))
                .hasSize(3);
        assertThat(TestClass.seats(form.change("undo", Map.of()).expect(200).json()))
                .isEqualTo(TestClass.seats(first));
    }

    @Test
    void aPlanWhoseAnswersWentWhileItRanKeepsNoCountOfTheStranded() {
        PlanRequest request = MadeUpClass.of(Requests.newSchool(), "3H", 5, 1);
        String plan = seat(request);
        String key = request.key().toString();
        String result = stack.topics().read("seating.results", key).get(0).text();
        Rows.run("update plans set status = 2, seating = null, answers_expired = true where id = ?", plan);

        stack.topics().send("seating.results", key, result, Map.of());
        api.awaitPlan(plan);

        assertThat(result).contains("stranded");
        assertThat(Rows.run("select seating from plans where id = ?", plan).get(0))
                .contains("leftOut")
                .doesNotContain("\"stranded\":");
    }

    private String seat(PlanRequest request) {
        return api.seat(request).path("id").asText();
    }

    private static String copy(String plan, int status, String sentAgo) {
        return Rows.run("""
                        insert into plans (id, school, class, room, revision, draft, request, names, status, sent_at)
                        select gen_random_uuid(), school, class, room, revision, draft, request, names, ?, now() - ?::interval
                        from plans where id = ? returning id
                        """, status, sentAgo, plan).get(0);
    }

    /** Their answers count as expired already, so that the sweep for those has none of the rows locked. */
    private static void age(String school) {
        Rows.run(
                "update plans set created_at = now() - interval '11 years', answers_expired = true where school = ?",
                school);
    }

    private static void awaitGone(String plan) {
        District.url();
        Patience.await("the plan to be deleted")
                .until(() -> Rows.run("select id from plans where id = ?", plan).isEmpty());
    }

    private static List<String> plansOf(String school) {
        return Rows.run("select id from plans where school = ? order by position", school);
    }
}

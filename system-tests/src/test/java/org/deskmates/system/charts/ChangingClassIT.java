package org.deskmates.system.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deskmates.system.charts.TestClass.seats;
import static org.deskmates.system.charts.TestClass.texts;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.deskmates.model.Rule;
import org.deskmates.model.Seat;
import org.deskmates.system.harness.Rows;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.Test;

/** What becomes of a chart when its class, its room or its plans change under it. */
class ChangingClassIT {

    private final Stack stack = Stack.shared();
    private final TestClass form = TestClass.answered(stack);

    private List<String> outOfDate() {
        return texts(form.chart().at("/seating/outOfDate"));
    }

    private void useRoom(String... rows) {
        form.api()
                .put("/api/v1/schools/" + form.school() + "/rooms/101", Map.of("name", "101", "rows", rows))
                .expect(200);
        form.api().put(form.route("/room"), Map.of("room", "101")).expect(200);
    }

    @Test
    void aChartSaysWhyItIsOutOfDate() {
        form.seat("rest");
        form.api().put(form.route("/pupils/p0"), Map.of("name", "Adaline")).expect(200);
        assertThat(outOfDate()).isEmpty();
        assertThat(form.chart().findValuesAsText("name")).contains("Adaline");

        form.answer("p0", List.of(Map.of("to", "p1", "points", 10)));
        assertThat(outOfDate()).containsExactly("answers");
        form.change("settings", Map.of("aim", "inclusion")).expect(200);
        form.join("new", "Noor");
        assertThat(outOfDate()).containsExactly("pupils", "answers", "aim");
        form.api().put(form.route("/room"), Map.of("preset", "tables")).expect(200);
        assertThat(outOfDate()).contains("room");

        form.seat("rest");
        assertThat(outOfDate()).isEmpty();
    }

    @Test
    void aNewcomerIsFittedInWithoutMovingAnyone() {
        useRoom("## ## ##", "## ## ##", "##");
        Map<String, Seat> before = seats(form.seat("rest"));
        form.join("new", "Noor");

        assertThat(texts(form.chart().at("/seating/unseated"))).containsExactly("new");
        assertThat(form.change("publications", Map.of()).expect(422).text()).contains("pupils-unseated");
        assertThat(seats(form.seat("update"))).containsAllEntriesOf(before).containsKey("new");
    }

    @Test
    void aRoomThatIsTooSmallOrLacksARulesRowIsRefused() {
        form.keep(new Rule.Apart(List.of("p0", "p1")), new Rule.InRows(List.of("p0"), List.of(2)));
        useRoom("## ##");
        assertThat(form.change("drafts", Map.of()).expect(422).text()).contains("too-few-seats");

        useRoom("## ## ## ## ## ##");
        assertThat(form.change("drafts", Map.of()).expect(422).text()).contains("rules-outside-room", "rules[1]");
        assertThat(form.api()
                        .post(form.route("/survey/close"), null)
                        .expect(200)
                        .json()
                        .has("plan"))
                .isFalse();
    }

    @Test
    void anErasedPupilLeavesNoTraceAndEveryoneElseStays() {
        form.keep(new Rule.Together(List.of("p7", "p1")), new Rule.InRows(List.of("p7", "p2"), List.of(1, 2)));
        form.seat("rest");
        form.publish();
        form.move("p7", new Seat(1, 1));
        Map<String, Seat> others =
                seats(form.change("locks", Map.of("pupil", "p7")).expect(200).json());
        others.remove("p7");

        form.api().delete("/api/v1/schools/" + form.school() + "/pupils/p7").expect(204);

        JsonNode chart = form.chart();
        assertThat(seats(chart)).isEqualTo(others);
        assertThat(chart.at("/settings/rules").findValuesAsText("type")).containsExactly("rows");
        assertThat(List.of(
                        chart.toString(),
                        form.api().get(form.route("/chart/history")).expect(200).text(),
                        form.api().get(form.route("/insight")).expect(200).text()))
                .noneMatch(text -> text.contains("\"p7\"") || text.contains("Hana"));
        assertThat(seats(form.publish())).isEqualTo(others);
    }

    @Test
    void aChartOutlivesItsAnswersAndTheSettingsOutliveThePlans() {
        form.keep(new Rule.Apart(List.of("p0", "p1")));
        Map<String, Seat> before = seats(form.seat("rest"));

        run("delete from answers where school = ?");
        run(
                "update plans set answers_expired = true, request = (request::jsonb || '{\"choices\": [], \"rules\": []}')::text where school = ?");
        assertThat(form.chart().at("/seating/wishes").asInt(-1)).isZero();
        assertThat(outOfDate()).isEmpty();
        assertThat(seats(form.publish())).isEqualTo(before);

        run("delete from plans where school = ?");
        assertThat(form.chart().has("seating")).isFalse();
        assertThat(form.seat("rest").at("/seating/explanation/rules/0/holds").asBoolean())
                .isTrue();
    }

    private void run(String sql) {
        assertThat(Rows.run(sql + " returning 1", form.school())).isNotEmpty();
    }
}

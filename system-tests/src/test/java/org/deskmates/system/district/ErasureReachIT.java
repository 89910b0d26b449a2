package org.deskmates.system.district;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Leftovers;
import org.deskmates.system.harness.Patience;
import org.deskmates.system.harness.Rows;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.Test;

/** Two classes that each have a {@code p1}, and ids that only a dead letter quotes. */
class ErasureReachIT {
    private final Stack stack = Stack.shared();
    private final Api api = stack.api();

    @Test
    void anExportAndAnErasureKeepToTheirClass() {
        seatNamesakes("limited");
        String pupil = "/api/v1/schools/limited/pupils/p1";
        assertThat(api.get(pupil + "?class=4A").expect(200).text())
                .contains("Ada")
                .doesNotContain("Bram", "4B");

        api.delete(pupil + "?class=4C").expect(404);
        api.delete(pupil + "?class=4A").expect(204);

        JsonNode left = api.get(pupil).expect(200).json();
        assertThat(left.findValuesAsText("class")).containsOnly("4B");
        assertThat(left.findValuesAsText("name")).containsExactly("Bram");
        assertThat(Rows.run("select withdrawn from layouts where key = 'limited/4B/default'"))
                .containsExactly("0");
    }

    @Test
    void aMistakeInTheQueryWidensNothing() {
        seatNamesakes("misspelt");
        String school = "/api/v1/schools/misspelt";

        for (String query :
                List.of("clas=4A", "Class=4A", "classId=4A", "class=", "class", "class=4A&class=4B", "4A")) {
            api.delete(school + "/pupils/p1?" + query).expect(400);
            api.get(school + "/pupils/p1?" + query).expect(400);
        }
        api.delete(school + "?class=4A").expect(400);
        api.delete(school + "/classes/4A?pupil=p1").expect(400);
        LocalAdministrator.browser()
                .post("/district/schools/misspelt/pupils/p1/erase?clas=4A", "")
                .expect(400);

        assertThat(api.get(school + "/pupils/p1").json().findValuesAsText("name"))
                .containsExactly("Ada", "Bram");
    }

    @Test
    void thePagesShowEachNameAndClassThatIsReached() {
        seatNamesakes("shown");
        String pupils = "/district/schools/shown/pupils";
        Api browser = LocalAdministrator.browser();

        assertThat(browser.post(pupils, "find=ada").expect(200).text())
                .contains("Ada", "4A", "Bram", "4B", "more than one name", "/p1/erase?class=4A", "/p1/export?class=4B");
        assertThat(browser.get(pupils + "/p1/erase").expect(200).text()).contains("Ada", "4A", "Bram", "4B");
        assertThat(browser.get(pupils + "/p1/erase?class=4A&lang=nl")
                        .expect(200)
                        .text())
                .contains("Ada", "Andere klassen blijven")
                .doesNotContain("Bram");

        browser.post(pupils + "/p1/erase?class=4A&lang=nl", "").expect(303);
        assertThat(browser.get(pupils + "/p1/export").expect(200).text())
                .contains("Bram")
                .doesNotContain("Ada");
    }

    @Test
    void deadLettersThatQuoteThePupilGoAndOthersStay() {
        Rows.addClasses("lettered", 1, 3);
        sendBadSurvey("lettered/never-seated/default", "lettered-c1-p1");
        sendBadSurvey(null, "lettered-c1-p1");
        sendBadSurvey(null, "lettered-c1-p2");
        sendBadSurvey("lettered/never-seated/default", "lettered-c1-p10");
        sendBadSurvey("lettered-too/c1/default", "lettered-c1-p3");
        Patience.await("the dead letters").until(() -> letters("lettered-c1-p") == 5);

        api.delete("/api/v1/schools/lettered/pupils/lettered-c1-p1").expect(204);
        assertThat(letters("lettered-c1-p")).isEqualTo(3);
        assertThat(letters("lettered-c1-p10")).isOne();

        api.delete("/api/v1/schools/lettered").expect(204);
        assertThat(Rows.run("select key from dead_letters where failure like '%lettered-c1-p%'"))
                .containsExactly("lettered-too/c1/default");
        assertThat(Leftovers.tablesHolding(stack, "lettered-c1-p1")).isEmpty();
        api.get("/api/v1/dead-letters").expect(200);
    }

    private void seatNamesakes(String school) {
        Map.of("4A", "Ada", "4B", "Bram").entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(one -> api.seat("""
                {"school": "%s", "class": "%s", "pupils": [{"id": "p1", "name": "%s"}, {"id": "p2"}], "choices": []}
                """.formatted(school, one.getKey(), one.getValue())));
    }

    private void sendBadSurvey(String key, String stranger) {
        stack.topics().send("seating.surveys", key, """
                {"planId": "bad", "revision": 1, "request": {"school": "lettered", "class": "never-seated",
                 "pupils": [{"id": "a"}], "choices": [{"from": "a", "to": "%s", "points": 1}]}}
                """.formatted(stranger), Map.of());
    }

    private static int letters(String text) {
        return Rows.run("select id from dead_letters where strpos(failure, ?) > 0", text)
                .size();
    }
}

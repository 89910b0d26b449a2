package org.deskmates.system.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deskmates.system.classes.SampleClass.API;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.Test;

class SurveyIT {
    private static final String DOUBTFUL = "Name,Choice 1,Points 1,Choice 2,Points 2\nAda,Emma,6,Xavi,4\n";

    @Test
    void closingStartsOneDraftFromTheAnswers() {
        SampleClass sample = SampleClass.ofFour();
        assertThat(API.get(sample.route() + "/survey").json())
                .hasToString("{\"status\":\"not-started\",\"questions\":[\"sit-with\"],\"names\":3,\"points\":10}");
        sample.open().answer("p1", "p4");
        String plan = API.post(sample.route() + "/survey/close", null)
                .expect(200)
                .json()
                .path("plan")
                .asText();

        assertThat(API.awaitPlan(plan).at("/quality/score").asInt()).isEqualTo(100);
        assertThat(API.post(sample.route() + "/survey/close", null)
                        .expect(200)
                        .json()
                        .has("plan"))
                .isFalse();
        assertThat(Stack.shared().topics().read("seating.layouts", sample.school() + "/3H/default"))
                .isEmpty();
    }

    @Test
    void aClassWithoutPupilsHasNothingToOpenOrClose() {
        SampleClass empty = SampleClass.of();
        API.post(empty.route() + "/survey/open", null).expect(409);
        API.post(empty.route() + "/survey/close", null).expect(409);
    }

    @Test
    void aQuestionWithAnswersStaysUntilANewRound() {
        SampleClass sample = SampleClass.ofFour().open();
        String code = sample.code("p1");
        sample.answer("p1", "p2");
        Map<String, Object> other = Map.of("questions", List.of("work-with"), "names", 2);
        API.put(sample.route() + "/survey", other).expect(409);

        API.post(sample.route() + "/survey/restart", null).expect(200);
        API.put(sample.route() + "/survey", other).expect(200);
        assertThat(sample.choices("p1")).isEmpty();
        assertThat(sample.code("p1")).isNotEqualTo(code);
    }

    @Test
    void aPaperAnswerCountsAsGivenAlsoAfterClosing() {
        SampleClass sample = SampleClass.ofFour();
        API.post(sample.route() + "/survey/close", null).expect(200);
        assertThat(API.put(sample.route() + "/answers/p1", "{\"choices\": [{\"to\": \"p2\", \"points\": 7}]}")
                        .expect(200)
                        .text())
                .contains("add up to 7");
        Visitor.teacher()
                .submit(
                        sample.page() + "/survey/answers/p2",
                        "sit-with.0",
                        "p1",
                        "sit-with.1",
                        "p3",
                        "sit-with.2",
                        "p4")
                .expect(303);

        assertThat(sample.choices("p1")).containsExactly("sit-with p2 7");
        assertThat(sample.choices("p2")).containsExactly("sit-with p1 4", "sit-with p3 3", "sit-with p4 3");
        API.delete(sample.route() + "/answers/p1").expect(204);
        assertThat(sample.json().findValuesAsText("answered")).containsExactly("false", "true", "false", "false");
    }

    @Test
    void aFileIsStoredOnlyOnceItsDoubtsAreFixed() {
        SampleClass sample = SampleClass.of("Ada", "Emma Visser", "Emma de Boer");
        sample.answer("p2", "p1");
        String file = sample.route() + "/answers-file";
        assertThat(API.post(file + "/preview", DOUBTFUL).expect(200).json().findValuesAsText("key"))
                .containsExactlyInAnyOrder("B2", "D2");
        API.post(file + "?fix=B2:p3", DOUBTFUL).expect(422);
        assertThat(sample.choices("p1")).isEmpty();

        String added = API.post(file + "?fix=B2:p3&fix=D2:*new", DOUBTFUL)
                .expect(200)
                .json()
                .at("/addedPupils/0/id")
                .asText();
        assertThat(sample.names()).endsWith("Xavi");
        assertThat(sample.choices("p1")).containsExactly("sit-with p3 6", "sit-with " + added + " 4");
        assertThat(sample.choices("p2")).containsExactly("sit-with p1 10");
    }

    @Test
    void thePreviewPageCarriesTheFileUntilItIsConfirmed() {
        SampleClass sample = SampleClass.of("Ada", "Emma Visser", "Emma de Boer");
        Visitor teacher = Visitor.teacher();
        String preview = teacher.upload(sample.page() + "/survey/file?lang=nl", "file", DOUBTFUL)
                .expect(200)
                .text();
        assertThat(preview).contains("2 dingen zijn niet duidelijk");
        String file = preview.split("name=\"file\" value=\"")[1].split("\"")[0];
        String confirm = sample.page() + "/survey/file/confirm";

        teacher.submit(confirm, "file", file, "store", "", "doubt", "B2", "fix.B2", "p2")
                .expect(200);
        assertThat(sample.choices("p1")).isEmpty();
        teacher.submit(
                        confirm, "file", file, "store", "", "doubt", "B2", "fix.B2", "p2", "doubt", "D2", "fix.D2",
                        "*skip")
                .expect(303);
        assertThat(sample.choices("p1")).containsExactly("sit-with p2 6");
    }

    @Test
    void aFileWithAnotherQuestionAddsToWhatWasAnswered() {
        SampleClass sample = SampleClass.ofFour();
        sample.answer("p1", "p2");
        API.post(sample.route() + "/answers-file", "Name,Who would you rather not sit with?\nAda,Daan\n")
                .expect(200);
        assertThat(sample.choices("p1")).containsExactly("not-sit-with p4 10", "sit-with p2 10");
        assertThat(API.get(sample.route() + "/survey").json().path("questions")).hasSize(2);
    }

    @Test
    void slipsLeadToTheAddressInUseAndGoToTheAuditLog() {
        SampleClass sample = SampleClass.ofFour();
        JsonNode slips =
                API.get(sample.route() + "/survey/slips?limit=3").expect(200).json();
        assertThat(slips.at("/items/0/link").asText())
                .isEqualTo(Stack.shared().url() + "/answer#"
                        + slips.at("/items/0/code").asText());
        assertThat(API.get(sample.route() + "/survey/slips?after="
                                + slips.path("next").asText())
                        .json()
                        .findValuesAsText("pupil"))
                .containsExactly("p4");
        assertThat(API.get("/api/v1/schools/" + sample.school() + "/audit-log")
                        .json()
                        .findValuesAsText("action"))
                .containsExactly("view-answers", "view-answers");
        assertThat(Visitor.teacher()
                        .get(sample.page() + "/survey/slips")
                        .expect(200)
                        .text())
                .contains("works only on this computer");
    }
}

package org.deskmates.system.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deskmates.system.classes.SampleClass.API;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deskmates.system.harness.Reply;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PupilFormIT {
    private final Visitor pupil = Visitor.pupil();

    @Test
    void aPupilAnswersChangesAndSkipsUntilTheSurveyCloses() {
        SampleClass sample = SampleClass.ofFour();
        String code = sample.code("p1");
        assertThat(pupil.submit("/answer", "code", code).expect(409).text())
                .contains("not open yet")
                .doesNotContain("Bram");
        sample.open();

        save(
                        code.toLowerCase(Locale.ROOT).replace("-", " "),
                        "sit-with.0",
                        "p2",
                        "sit-with.0.points",
                        "7",
                        "sit-with.2",
                        "p3",
                        "sit-with.2.points",
                        "3")
                .expect(200);
        assertThat(sample.choices("p1")).containsExactly("sit-with p2 7", "sit-with p3 3");
        assertThat(pupil.submit("/answer", "code", code).text()).contains("value=\"p2\" selected", "value=\"7\"");
        save(code).expect(200);
        assertThat(sample.choices("p1")).isEmpty();
        assertThat(sample.json().at("/pupils/0/answered").asBoolean()).isTrue();

        API.post(sample.route() + "/survey/close", null).expect(200);
        assertThat(save(code, "sit-with.0", "p4").expect(409).text())
                .contains("closed")
                .doesNotContain("Daan");
        assertThat(sample.choices("p1")).isEmpty();
        assertThat(Stack.shared().log("survey-service")).doesNotContain(code, code.replace("-", ""), "Cleo");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sit-with.0 p2 sit-with.0.points 11|add up to 11",
                "sit-with.0 p2 sit-with.0.points 9|add up to 9",
                "sit-with.0 p2 sit-with.0.points ten|Bram needs a number",
                "sit-with.0 p2 sit-with.0.points 10 sit-with.1 p3 sit-with.1.points 0|Cleo needs a number",
                "sit-with.0 p2 sit-with.1 p2|Bram is chosen twice",
                "sit-with.0 p1|not a classmate",
                "sit-with.0 stranger|not a classmate",
                "sit-with.0 p2 sit-with.1 p3 sit-with.2 p4|at most 2",
                "sit-with.0 p2 not-sit-with.0 p2|You chose Bram both"
            })
    void aBadAnswerIsExplainedAndTheEarlierOneStays(String fields, String explanation) {
        SampleClass sample = SampleClass.ofFour().open();
        API.put(sample.route() + "/survey", Map.of("questions", List.of("sit-with", "not-sit-with"), "names", 2))
                .expect(200);
        sample.answer("p1", "p4");
        assertThat(save(sample.code("p1"), fields.split(" ")).expect(400).text())
                .contains(explanation, "Save my answer");
        assertThat(sample.choices("p1")).containsExactly("sit-with p4 10");
    }

    @Test
    void eachPupilHasTheirOwnOrderAndSeesNothingOfOthersAnswers() {
        SampleClass sample = SampleClass.of(
                        IntStream.rangeClosed(1, 20).mapToObj(i -> "Pupil " + i).toArray(String[]::new))
                .open();
        String before =
                pupil.submit("/answer", "code", sample.code("p1")).expect(200).text();
        sample.answer("p2", "p1");
        assertThat(pupil.submit("/answer", "code", sample.code("p1")).text())
                .isEqualTo(before)
                .doesNotContain("value=\"p1\"");
        assertThat(order(before))
                .hasSize(18)
                .isNotEqualTo(
                        order(pupil.submit("/answer", "code", sample.code("p2")).text()));
    }

    @Test
    void everyAnswerThatWasConfirmedIsInTheChartThatClosingStarts() {
        SampleClass sample = SampleClass.of(
                        IntStream.rangeClosed(1, 16).mapToObj(i -> "Pupil " + i).toArray(String[]::new))
                .open();
        List<String> codes =
                IntStream.rangeClosed(2, 16).mapToObj(i -> sample.code("p" + i)).toList();
        List<CompletableFuture<Integer>> saves = codes.stream()
                .map(code -> CompletableFuture.supplyAsync(
                        () -> save(code, "sit-with.0", "p1").status(), task -> new Thread(task).start()))
                .toList();
        CompletableFuture.anyOf(saves.toArray(CompletableFuture[]::new)).join();
        String plan = API.post(sample.route() + "/survey/close", null)
                .expect(200)
                .json()
                .path("plan")
                .asText();

        List<Integer> statuses = saves.stream().map(CompletableFuture::join).toList();
        assertThat(statuses).isSubsetOf(200, 409);
        JsonNode event = Stack.shared()
                .topics()
                .await("seating.surveys", record -> plan.equals(record.header("ce_subject")))
                .json();
        assertThat(event.findValues("from")).hasSize(Collections.frequency(statuses, 200));
    }

    @Test
    void aRenewedCodeShutsOutTheOldSlip() {
        SampleClass sample = SampleClass.ofFour().open();
        String old = sample.code("p1");
        sample.answer("p1", "p2");
        String renewed = API.post(sample.route() + "/survey/slips/p1/renew", null)
                .expect(200)
                .json()
                .path("code")
                .asText();
        assertThat(pupil.submit("/answer", "code", old).status()).isIn(404, 429);
        assertThat(pupil.submit("/answer", "code", renewed).expect(200).text()).contains("value=\"p2\" selected");
    }

    @Test
    void wrongCodesAreLimitedWhileTheClassAtThatAddressGoesOn() {
        String code = SampleClass.ofFour().open().code("p1");
        Reply refusal = IntStream.range(0, 300)
                .mapToObj(attempt -> pupil.submit("/answer", "code", "22222-22222"))
                .filter(reply -> reply.status() != 404)
                .findFirst()
                .orElseThrow();
        assertThat(refusal.expect(429).header("Retry-After")).isNotEmpty();
        save(code, "sit-with.0", "p2").expect(200);
    }

    private Reply save(String code, String... fields) {
        return pupil.submit(
                "/answer",
                Stream.concat(Stream.of("code", code, "filled", "", "save", ""), Stream.of(fields))
                        .toArray(String[]::new));
    }

    /** The classmates that p1 and p2 have in common, as the form lists them. */
    private static List<String> order(String form) {
        return Pattern.compile("<option value=\"(p\\d+)\"")
                .matcher(form)
                .results()
                .map(found -> found.group(1))
                .filter(id -> !id.matches("p[12]"))
                .distinct()
                .toList();
    }
}

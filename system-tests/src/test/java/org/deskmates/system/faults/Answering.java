package org.deskmates.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.deskmates.system.faults.History.Answer;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Reply;

/** Pupils answer on their own page, once each, so that no later answer covers up a lost one. */
final class Answering {
    private static final String CLASSES = "/api/v1/schools/answering/classes";
    private static final int PUPILS = 30;

    private final Map<String, String> confirmed = new ConcurrentHashMap<>();
    private final List<JsonNode> slips = new ArrayList<>();
    private final Api teacher;
    private final Api pupils;
    private final Persistence persistence;

    Answering(Api teacher, Api nobody, Persistence persistence) {
        this.teacher = teacher;
        this.persistence = persistence;
        pupils = nobody.with("Sec-Fetch-Site", "same-origin").with("Content-Type", "application/x-www-form-urlencoded");
    }

    void step() {
        String classId = "c" + confirmed.size() / PUPILS;
        int number = confirmed.size() % PUPILS;
        if (number == 0) {
            openSurvey(classId);
        }
        JsonNode slip = slips.get(number);
        String friend = slips.get((number + 1) % PUPILS).path("pupil").asText();
        String form = "code=%s&filled=1&save=1&sit-with.0=%s&sit-with.0.points=10"
                .formatted(slip.path("code").asText().replace(' ', '+'), friend);
        persistence.call(() -> pupils.post("/answer", form)).expect(200);
        confirmed.put(
                classId + "/answers/" + slip.path("pupil").asText(),
                List.of(friend).toString());
    }

    private void openSurvey(String classId) {
        List<Map<String, String>> members = IntStream.range(0, PUPILS)
                .mapToObj(number -> Map.of("id", "p" + number, "name", "Pupil " + number))
                .toList();
        Reply made = persistence.call(
                () -> teacher.post(CLASSES, Map.of("id", classId, "name", classId, "pupils", members)));
        // Where the answer was lost, the repeat finds the class there.
        assertThat(made.status()).as(made.text()).isIn(201, 409);
        String survey = CLASSES + "/" + classId + "/survey";
        persistence.call(() -> teacher.post(survey + "/open", "")).expect(200);
        slips.clear();
        persistence
                .call(() -> teacher.get(survey + "/slips"))
                .expect(200)
                .json()
                .path("items")
                .forEach(slips::add);
    }

    /** Each confirmed answer beside the one that is stored now. */
    List<Answer> review() {
        List<Answer> answers = new ArrayList<>();
        confirmed.forEach((path, given) -> {
            JsonNode stored =
                    persistence.call(() -> teacher.get(CLASSES + "/" + path)).json();
            answers.add(new Answer(path, given, stored.findValuesAsText("to").toString()));
        });
        return answers;
    }
}

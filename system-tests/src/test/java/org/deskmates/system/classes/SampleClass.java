package org.deskmates.system.classes;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Requests;
import org.deskmates.system.harness.Stack;

/** A stored class of made-up pupils with the ids p1, p2 and so on, in a school of its own. */
record SampleClass(String school, String page, String route) {
    static final Api API = Stack.shared().api();

    static SampleClass of(String... names) {
        String school = Requests.newSchool();
        List<Map<String, String>> pupils = IntStream.range(0, names.length)
                .mapToObj(i -> Map.of("id", "p" + (i + 1), "name", names[i]))
                .toList();
        String route = API.post("/api/v1/schools/" + school + "/classes", Map.of("name", "3H", "pupils", pupils))
                .expect(201)
                .header("Location");
        return new SampleClass(school, route.substring("/api/v1".length()), route);
    }

    static SampleClass ofFour() {
        return of("Ada", "Bram", "Cleo", "Daan");
    }

    SampleClass open() {
        API.post(route + "/survey/open", null).expect(200);
        return this;
    }

    JsonNode json() {
        return API.get(route).expect(200).json();
    }

    List<String> names() {
        return json().path("pupils").findValuesAsText("name");
    }

    String code(String pupil) {
        JsonNode slips = API.get(route + "/survey/slips").expect(200).json();
        return slips.findValuesAsText("code")
                .get(slips.findValuesAsText("pupil").indexOf(pupil));
    }

    void answer(String pupil, String classmate) {
        API.put(route + "/answers/" + pupil, Map.of("choices", List.of(Map.of("to", classmate, "points", 10))))
                .expect(200);
    }

    /** Each as "sit-with p2 10". */
    List<String> choices(String pupil) {
        List<String> choices = new ArrayList<>();
        for (JsonNode choice :
                API.get(route + "/answers/" + pupil).expect(200).json().path("choices")) {
            choices.add(
                    choice.path("question").asText() + " " + choice.path("to").asText() + " " + choice.path("points"));
        }
        return choices;
    }
}

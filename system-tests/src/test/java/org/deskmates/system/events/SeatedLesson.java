package org.deskmates.system.events;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Patience;

/** The made-up class 3H, which has a lesson in room 229 on Tuesdays in period 6, and a draft for it. */
public record SeatedLesson(Api api, String school) {
    public static SeatedLesson at(Api api, String school, String... pupils) {
        SeatedLesson lesson = new SeatedLesson(api, school);
        var members = Stream.of(pupils)
                .map(id -> Map.of("id", id, "name", "Made-up pupil"))
                .toList();
        api.post(lesson.route("/classes"), Map.of("id", "3H", "name", "3H", "pupils", members))
                .expect(201);
        api.with("Content-Type", "text/plain")
                .post(lesson.route("/timetable"), "1;\"3H\";\"T01\";\"GE\";\"229\";2;6;;\n")
                .expect(200);
        lesson.change("drafts", Map.of("how", "rest"));
        return lesson;
    }

    public String key() {
        return school + "/3H/229";
    }

    public String route(String rest) {
        return "/api/v1/schools/" + school + rest;
    }

    /** Returns once the publication is done. */
    public void publish(Map<String, ?> dates) {
        change("publications", dates);
    }

    void swapTwo() {
        JsonNode seats = chart().findPath("seats");
        change(
                "moves",
                Map.of("pupil", seats.at("/0/pupil"), "row", seats.at("/1/row"), "column", seats.at("/1/column")));
    }

    private void change(String what, Map<String, ?> fields) {
        Map<String, Object> body = new HashMap<>(fields);
        body.put("version", chart().path("version"));
        api.post(route("/classes/3H/charts/229/" + what), body).expect(what.equals("moves") ? 200 : 202);
        chart();
    }

    private JsonNode chart() {
        return Patience.await("the chart's plan to be done")
                .until(
                        () -> api.get(route("/classes/3H/charts/229?wait=30"))
                                .expect(200)
                                .json(),
                        chart -> !chart.hasNonNull("attempt"));
    }
}

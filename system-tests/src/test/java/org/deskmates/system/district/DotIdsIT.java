package org.deskmates.system.district;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Patience;
import org.deskmates.system.harness.Rows;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.Test;

/** An address reaches what it names and nothing larger, and ids of dots are refused unless they are stored already. */
class DotIdsIT {
    private static final String REQUEST = """
            {"school": "%s", "class": "%s", "room": {"id": "%s"}, "pupils": [{"id": "%s"}, {"id": "b"}], "choices": []}""";

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();

    @Test
    void anAddressThatWouldBeTidiedIntoAnotherErasesNothing() {
        Rows.addClasses("dotted", 1, 4);
        String school = stack.url() + "/api/v1/schools/dotted";

        for (String pupils : List.of("/pupils/", "/classes/c1/pupils/")) {
            for (String id :
                    List.of(".", "..", "%2E%2E", "%2e.", ".%2E", "%2e", "..;a=b", "%2E%2E;", "../", "/", "", ";a")) {
                assertThat(api.delete(school + pupils + id).expect(400).text()).contains("address");
            }
        }
        for (String rest : List.of("/", "//", "/;a", "/classes/c1/", "/classes//c1", "/pupils/dotted-c1-p1;2")) {
            api.delete(school + rest).expect(400);
        }
        api.put(school + "/classes/c1/", Map.of("name", "A pupil's name")).expect(400);
        api.get(school + "/classes/c1/pupils/..").expect(400);
        LocalAdministrator.browser()
                .post(stack.url() + "/district/schools/dotted/pupils/%2E%2E/erase", "")
                .expect(400);

        assertThat(api.get(school + "/classes/c1/").expect(200).json().path("pupils"))
                .hasSize(4);
        api.delete(school + "/pupils/...").expect(404);
    }

    @Test
    void dotsAreRefusedAsNewIdsOverRestAndKafka() {
        JsonNode refused = api.post("/api/v1/plans", REQUEST.formatted("..", ".", "..", "."))
                .expect(400)
                .json();
        assertThat(refused.findValuesAsText("field"))
                .containsExactlyInAnyOrder("school", "class", "room.id", "pupils[0].id");
        api.post(
                        "/api/v1/schools/new-dots/classes",
                        Map.of("name", "A", "pupils", List.of(Map.of("id", "..", "name", "Ada"))))
                .expect(400);
        api.put("/api/v1/schools/new-dots/rooms/%7F..", Map.of("name", "A", "rows", List.of("##")))
                .expect(400);

        String event = "{\"planId\": \"dots-1\", \"revision\": 1, \"request\": "
                + REQUEST.formatted("new-dots", "a", "r", "..") + "}";
        stack.topics().send("seating.surveys", "new-dots/a/r", event, Map.of("ce_subject", "dots-1"));

        String letter = Patience.await("the dead letter")
                .until(this::newDotsLetters, found -> found.size() == 1)
                .get(0);
        api.post("/api/v1/dead-letters/" + letter + "/replay", null).expect(202);
        Patience.await("the replay to be refused too").until(this::newDotsLetters, found -> found.size() == 2);
        assertThat(stack.topics().read("seating.layouts", "new-dots/a/r")).isEmpty();
    }

    @Test
    void aStoredPupilOfDotsIsSeatedRenamedExportedRemovedAndErased() {
        Rows.addClasses("old-dots", 1, 3);
        Rows.run("insert into pupils values ('old-dots', 'c1', '..', 'Dot Dot', null, 9)");
        String page = "/schools/old-dots/classes/c1";
        String rights = "/api/v1/schools/old-dots/pupils/%7F..";
        Api browser = LocalAdministrator.browser();

        assertThat(TermStartIT.finish(api, "/api/v1/schools/old-dots/term-starts", true)
                        .path("done")
                        .asInt())
                .isOne();
        assertThat(api.get("/api/v1" + page + "/chart").expect(200).json().findValuesAsText("pupil"))
                .contains("..");
        for (String html : List.of(
                browser.get(page).expect(200).text(),
                browser.get(page + "/pupils/%7F..").expect(200).text(),
                browser.get(page + "/survey").expect(200).text(),
                browser.get(page + "/survey/answers/%7F..").expect(200).text(),
                browser.post("/district/schools/old-dots/pupils", "find=Dot+Dot")
                        .expect(200)
                        .text())) {
            assertThat(html).contains("/%7F..").doesNotContainPattern("(?i)/(\\.|%2e){1,2}[/\"?]");
        }
        assertThat(browser.get(page + "/survey/slips?pupil=%7F..").text()).contains("Dot Dot");

        browser.post(page + "/pupils/%7F..", "name=Renamed").expect(303);
        assertThat(api.get(rights).expect(200).json().at("/classes/0/name").asText())
                .isEqualTo("Renamed");
        api.delete("/api/v1" + page + "/pupils/%7F..").expect(204);
        api.delete(rights).expect(204);

        api.get(rights).expect(404);
        assertThat(api.get("/api/v1" + page).expect(200).json().path("pupils")).hasSize(3);
    }

    @Test
    void aStoredClassOfDotsOpensAndIsErasedAlone() {
        Rows.addClasses("dot-class", 1, 2);
        Rows.run("insert into classes (school, id, name) values ('dot-class', '..', 'Dots')");

        LocalAdministrator.browser().get("/schools/dot-class/classes/%7F..").expect(200);
        api.delete("/api/v1/schools/dot-class/classes/%7F..").expect(204);

        assertThat(Rows.run("select id from classes where school = 'dot-class'"))
                .containsExactly("c1");
    }

    private List<String> newDotsLetters() {
        return Rows.run("select id from dead_letters where key = 'new-dots/a/r' and failure like '%just dots%'");
    }
}

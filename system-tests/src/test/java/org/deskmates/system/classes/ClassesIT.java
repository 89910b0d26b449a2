package org.deskmates.system.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deskmates.system.classes.SampleClass.API;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.deskmates.system.harness.Requests;
import org.junit.jupiter.api.Test;

class ClassesIT {
    @Test
    void pupilsComeAndGoWithoutCostingOthersTheirAnswers() {
        SampleClass sample = SampleClass.ofFour();
        sample.answer("p1", "p2");
        sample.answer("p3", "p4");
        long version = sample.json().path("version").asLong();

        API.post(sample.route() + "/pupils", "{\"pupils\": [{\"name\": \" Eva  Smit \"}]}")
                .expect(201);
        API.put(sample.route() + "/pupils/p2", Map.of("name", "Bram B", "group", "A"))
                .expect(200);
        API.delete(sample.route() + "/pupils/p4").expect(204);

        assertThat(sample.names()).containsExactly("Ada", "Bram B", "Cleo", "Eva Smit");
        assertThat(sample.json().at("/pupils/1/group").asText()).isEqualTo("A");
        assertThat(sample.json().path("version").asLong()).isEqualTo(version + 3);
        assertThat(sample.choices("p1")).containsExactly("sit-with p2 10");
        assertThat(sample.choices("p3")).isEmpty();
    }

    @Test
    void aRefusalNamesEveryBadFieldAndStoresNothing() {
        String classes = "/api/v1/schools/" + Requests.newSchool() + "/classes";
        JsonNode problem = API.post(classes, """
                {"nmae": "3H", "pupils": [{"id": "a", "name": "Ada"}, {"id": "a", "name": " "}]}""").expect(400).json();
        assertThat(problem.findValuesAsText("field"))
                .containsExactlyInAnyOrder("nmae", "name", "pupils[1].id", "pupils[1].name");
        API.post(classes, Map.of("name", "3H", "pupils", List.of(Map.of("id", "..", "name", "Ada"))))
                .expect(400);
        assertThat(API.get(classes).expect(200).json().path("items")).isEmpty();
    }

    @Test
    void pupilsAreAddedAllOrNone() {
        SampleClass sample = SampleClass.ofFour();
        API.post(
                        sample.route() + "/pupils",
                        Map.of("pupils", List.of(Map.of("name", "Eva"), Map.of("id", "p1", "name", "Finn"))))
                .expect(409);
        assertThat(API.post(
                                sample.route() + "/pupils",
                                Map.of("pupils", Collections.nCopies(497, Map.of("name", "Eva"))))
                        .expect(400)
                        .text())
                .contains("501");
        assertThat(sample.names()).hasSize(4);
    }

    @Test
    void theListIsPagedByNameAndSearchedAsPlainText() {
        String classes = "/api/v1/schools/" + Requests.newSchool() + "/classes";
        List.of("b", "Één 100%", "A", "b")
                .forEach(name -> API.post(classes, Map.of("name", name)).expect(201));
        JsonNode first = API.get(classes + "?limit=2").expect(200).json();
        JsonNode second = API.get(
                        classes + "?limit=2&after=" + first.path("next").asText())
                .expect(200)
                .json();

        assertThat(first.findValuesAsText("id")).containsExactly("A", "b");
        assertThat(second.findValuesAsText("id")).containsExactly("b-2", "Een-100");
        assertThat(second.has("next")).isFalse();
        assertThat(API.get(classes + "?search=%25").json().findValuesAsText("id"))
                .containsExactly("Een-100");
        API.get(classes + "?after=nonsense").expect(400);
        API.post(classes, Map.of("id", "A", "name", "Another")).expect(409);
    }

    @Test
    void idsWithAnyCharacterWorkInAddresses() {
        String route = API.post(
                        "/api/v1/schools/" + Requests.newSchool() + "/classes",
                        Map.of("id", "3/H é+?%", "name", "3H", "pupils", List.of(Map.of("id", "a/b#;", "name", "Ada"))))
                .expect(201)
                .header("Location");
        assertThat(API.send("PATCH", route, Map.of("name", "4H"))
                        .expect(200)
                        .json()
                        .path("name")
                        .asText())
                .isEqualTo("4H");
        Visitor teacher = Visitor.teacher();
        String page = route.substring("/api/v1".length());
        assertThat(teacher.get(page).expect(200).text()).contains(page + "/pupils/a%2Fb%23%3B");
        assertThat(teacher.get(page + "/pupils/a%2Fb%23%3B").expect(200).text()).contains("Ada");
    }

    @Test
    void aPastedListMakesTheClassAndItsSchool() {
        Visitor teacher = Visitor.teacher();
        String page = teacher.upload("/", "school", Requests.newSchool(), "name", "3H", "names", "1. Zoë\r\n2. 李明\r\n")
                .expect(303)
                .header("Location");
        assertThat(API.get("/api/v1" + page).json().path("pupils").findValuesAsText("name"))
                .containsExactly("Zoë", "李明");
    }

    @Test
    void aListWithSomeoneWhoIsInTheClassAlreadyIsShownFirst() {
        SampleClass sample = SampleClass.ofFour();
        Visitor teacher = Visitor.teacher();
        assertThat(teacher.upload(sample.page() + "/list", "names", "ada\nEva")
                        .expect(200)
                        .text())
                .contains("already in the class");
        assertThat(sample.names()).hasSize(4);
        teacher.submit(sample.page() + "/pupils", "name.0", "ada", "line", "1", "name.1", "Eva")
                .expect(303);
        assertThat(sample.names()).containsExactly("Ada", "Bram", "Cleo", "Daan", "Eva");
    }

    @Test
    void aListsNumberIsKeptUnlessItIsAnotherPupils() {
        SampleClass sample = SampleClass.ofFour();
        String list = "Student ID,Name\np1,Eva\np2,Bram\n007,Finn\n7,Gus\n";
        assertThat(API.post("/api/v1/class-lists/parse", list)
                        .expect(200)
                        .json()
                        .findValuesAsText("id"))
                .containsExactly("p1", "p2", "007", "7");
        String page = Visitor.teacher()
                .upload("/", "school", sample.school(), "name", "3V", "file", list)
                .expect(303)
                .header("Location");
        assertThat(API.get("/api/v1" + page).json().path("pupils").findValuesAsText("id"))
                .hasSize(4)
                .contains("p2", "007")
                .doesNotContain("p1", "7");
    }

    @Test
    void theExampleClassIsStoredOnce() throws IOException {
        byte[] file = Files.readAllBytes(Path.of(System.getProperty("deskmates.root"), "examples/class-of-28.csv"));
        JsonNode example = API.post("/api/v1/example-class", file).expect(200).json();
        assertThat(example.path("pupils")).hasSize(28);
        assertThat(API.post("/api/v1/example-class", file).expect(200).json()).isEqualTo(example);
        assertThat(API.get("/api/v1/schools/local/classes/example/plans").json().path("items"))
                .isNotEmpty();
    }
}

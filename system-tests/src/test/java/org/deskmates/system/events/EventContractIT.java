package org.deskmates.system.events;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.deskmates.fixtures.MadeUpClass;
import org.deskmates.kafka.Topic;
import org.deskmates.model.Approach;
import org.deskmates.model.Method;
import org.deskmates.system.harness.Event;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The events that the running services write, against the AsyncAPI document and its schemas. */
class EventContractIT {
    private static final String SCHOOL = "contract";
    private static final String EVERY_FIELD = """
            {"school": "contract", "class": "3H", "room": {"id": "101", "rows": ["## ## TT", "|  ## TT"]},
             "pupils": [{"id": "a", "name": "Ada", "group": "old"}, {"id": "b", "group": "young"},
                        {"id": "c", "group": "old"}, {"id": "d", "group": "young"}, {"id": "e", "group": "old"}],
             "choices": [{"from": "a", "to": "b", "points": 10},
                         {"from": "d", "to": "c", "question": "not-work-with", "points": 3}],
             "rules": [{"type": "apart", "pupils": ["a", "c"]}, {"type": "together", "pupils": ["a", "b"]},
                       {"type": "rows", "pupils": ["a"], "rows": [1]}, {"type": "alone", "pupils": ["c"]},
                       {"type": "seat", "pupils": ["c"], "row": 2, "column": 1}],
             "aim": "learning", "weights": {"sit-with": 2}, "pairing": "two-groups", "effort": "quick", "seed": 7,
             "change": "new-partners", "previous": [{"seats": [{"pupil": "a", "row": 1, "column": 2}]}],
             "validFrom": "2026-09-07", "validUntil": "2026-12-18",
             "references": [{"system": "untis", "type": "lesson", "id": "17 / \\"A\\""}]}""";

    private final Contract contract = new Contract();

    @BeforeAll
    static void causeEveryKindOfEvent() {
        Stack stack = Stack.shared();
        assertThat(stack.api().seat(EVERY_FIELD).path("status").asText()).isEqualTo("done");
        for (Method method : Method.values()) {
            stack.api().seat(MadeUpClass.of(SCHOOL, "by-" + method, 9, 1).withApproach(Approach.of(method)));
        }
        stack.api().seat(MadeUpClass.of(SCHOOL + "-erased", "gone", 2, 1));
        stack.api().delete("/api/v1/schools/" + SCHOOL + "-erased").expect(204);
        SeatedLesson lesson = SeatedLesson.at(stack.api(), SCHOOL + "-lessons", "a", "b");
        lesson.publish(Map.of("validFrom", "2026-09-07", "validUntil", "2999-12-18"));
        stack.topics()
                .await(
                        Topic.LESSONS.toString(),
                        event ->
                                event.key().equals(lesson.key()) && event.text().contains("2999-12-18"));
        stack.topics().send(Topic.COUPLES.toString(), SCHOOL + "/broken/default", "{", Map.of());
    }

    @Test
    void theDocumentListsEveryTopic() {
        assertThat(contract.topics())
                .containsExactlyInAnyOrderElementsOf(
                        Arrays.stream(Topic.values()).map(Topic::toString).toList());
    }

    /** Each document stands alone for its own readers, so both spell the request out. */
    @Test
    void openApiDescribesTheSameRequestAsTheEventSchema() {
        JsonNode rest =
                Stack.shared().api().get("/q/openapi?format=json").json().at("/components/schemas/NewPlan");
        JsonNode event = Contract.schema("plan-request.json");

        assertThat(rest.path("required")).isNotEmpty().containsExactlyInAnyOrderElementsOf(event.path("required"));
        assertThat(rest.path("properties").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(
                        () -> event.path("properties").fieldNames());
        for (String field :
                List.of("aim", "method", "pairing", "effort", "change", "choices/items/properties/question")) {
            String values = "/properties/" + field + "/enum";
            assertThat(rest.at(values)).as(field).isNotEmpty().containsExactlyInAnyOrderElementsOf(event.at(values));
        }
        for (String field : List.of("pupils", "choices", "rules", "previous")) {
            String limit = "/properties/" + field + "/maxItems";
            assertThat(rest.at(limit).asInt())
                    .as(field)
                    .isPositive()
                    .isEqualTo(event.at(limit).asInt());
        }
    }

    @ParameterizedTest
    @EnumSource
    void realEventsKeepToTheirSchema(Topic topic) {
        Stack.shared().topics().await(topic.toString(), EventContractIT::isOurs);
        List<Event> events = Stack.shared().topics().read(topic.toString()).stream()
                .filter(EventContractIT::isOurs)
                .toList();
        assertThat(events)
                .isNotEmpty()
                .allSatisfy(event -> assertThat(contract.faults(event)).isEmpty());
    }

    private static boolean isOurs(Event event) {
        return event.key().startsWith(SCHOOL) && event.header("ce_source").equals("urn:deskmates");
    }

    @Test
    void aLayoutCarriesTheSendersDatesAndReferencesUntouched() {
        var layout = Stack.shared()
                .topics()
                .await("seating.layouts", event -> event.key().equals(SCHOOL + "/3H/101"))
                .json();
        assertThat(layout.path("validFrom").asText()).isEqualTo("2026-09-07");
        assertThat(layout.path("validUntil").asText()).isEqualTo("2026-12-18");
        assertThat(layout.at("/references/0/id").asText()).isEqualTo("17 / \"A\"");
    }

    @Test
    void theCheckCatchesAWrongAndAnUndocumentedField() {
        String survey = "{\"planId\": \"p\", \"revision\": 1, \"request\": " + EVERY_FIELD + "}";
        assertThat(contract.faults("seating.surveys", survey)).isEmpty();
        assertThat(contract.faults("seating.surveys", survey.replace("\"points\": 10", "\"points\": 101")))
                .singleElement()
                .asString()
                .contains("points");
        assertThat(contract.faults("seating.surveys", survey.replace("\"system\"", "\"name\": 1, \"system\"")))
                .singleElement()
                .asString()
                .contains("name");
    }
}

package org.deskmates.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.deskmates.events.CouplesMatched;
import org.deskmates.events.LayoutPublished;
import org.deskmates.events.Matching;
import org.deskmates.events.Phases;
import org.deskmates.events.Placement;
import org.deskmates.events.PlanFailed;
import org.deskmates.events.PlanFinished;
import org.deskmates.events.RevisionsWithdrawn;
import org.deskmates.events.Seating;
import org.deskmates.events.StringsPlaced;
import org.deskmates.events.SurveyClosed;
import org.deskmates.model.Layout;
import org.deskmates.model.PlanRequest;
import org.deskmates.model.Problem;
import org.deskmates.model.Quality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WireFormatTest {
    static final String FULL_REQUEST = """
            {"school": "north", "class": "3H", "room": {"id": "101", "rows": ["## TT", "|  TT"]},
             "pupils": [{"id": "a", "group": "old"}, {"id": "b", "group": "young"}, {"id": "c", "group": "old"}],
             "choices": [{"from": "a", "to": "b", "question": "not-work-with", "points": 10}],
             "rules": [{"type": "apart", "pupils": ["a", "c"]}, {"type": "together", "pupils": ["a", "b"]},
                       {"type": "rows", "pupils": ["a"], "rows": [1]}, {"type": "alone", "pupils": ["c"]},
                       {"type": "seat", "pupils": ["c"], "row": 2, "column": 1}],
             "aim": "learning", "weights": {"sit-with": 2, "not-sit-with": -3, "work-with": 5, "not-work-with": -7},
             "method": "best", "pairing": "two-groups", "effort": "quick", "seed": -9007199254740993,
             "change": "new-partners", "previous": [{"seats": [{"pupil": "gone", "row": 4, "column": 2}]}],
             "draft": true, "validFrom": "2026-09-07", "validUntil": "2026-12-18",
             "references": [{"system": "untis", "type": "lesson", "id": "17"}]}""";

    private static final PlanRequest REQUEST =
            RequestReader.read(FULL_REQUEST.getBytes(UTF_8)).request();
    private static final List<List<String>> COUPLES = List.of(List.of("a", "b"), List.of("c"));
    private static final SurveyClosed SURVEY = new SurveyClosed("plan", 3, REQUEST);
    private static final Seating SEATING = new Seating(
            new Layout(List.of(new Layout.Place("a", 1, 1))),
            new Quality(-5, 1),
            new Phases(COUPLES, 1, 2, 3, 4, false),
            List.of("careful"));

    static Stream<Object> events() {
        Matching matching = new Matching(COUPLES, 7, COUPLES.subList(0, 1), COUPLES, List.of("careful"));
        Placement placement = new Placement(List.of(new int[] {0, 1, 4}), new int[] {1, 0, 4}, 5, 6, null, List.of());
        return Stream.of(
                SURVEY,
                new CouplesMatched("plan", 3, REQUEST, matching),
                new StringsPlaced("plan", 3, REQUEST, matching, placement),
                LayoutPublished.of(SURVEY, SEATING),
                new PlanFinished("plan", 3, SEATING),
                new PlanFailed(null, "seating.surveys", 1, 2, Problem.invalid("body", "is broken.")),
                new RevisionsWithdrawn(3));
    }

    @Test
    void aRequestIsWrittenAsItsSenderWouldWriteIt() {
        assertThat(Json.read(Json.bytes(REQUEST), JsonNode.class)).isEqualTo(Json.read(FULL_REQUEST, JsonNode.class));
    }

    @ParameterizedTest
    @MethodSource("events")
    void anEventReadsBackWhateverALaterVersionAdds(Object event) {
        String later = Json.text(event).replaceAll("\\{\"(?!sit-with)", "{\"added\":[1],\"");
        assertThat(Json.read(later, event.getClass()))
                .usingRecursiveComparison()
                .isEqualTo(event);
    }

    @Test
    void aPublishedLayoutTellsNothingOfChoicesOrRules() {
        assertThat(Json.read(Json.bytes(LayoutPublished.of(SURVEY, SEATING)), JsonNode.class)
                        .fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder(
                        "planId",
                        "revision",
                        "school",
                        "class",
                        "room",
                        "validFrom",
                        "validUntil",
                        "seats",
                        "quality",
                        "totals",
                        "references");
    }
}

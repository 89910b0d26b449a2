package org.deskmates.survey.plans.erasure;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.deskmates.json.Json;
import org.deskmates.json.RequestReader;
import org.deskmates.model.PlanRequest;
import org.deskmates.model.Rule;
import org.deskmates.survey.plans.Plan;
import org.deskmates.survey.plans.PlanStatus;
import org.junit.jupiter.api.Test;

class WithoutPupilTest {
    private static final PlanRequest REQUEST = read("""
            {"school": "s", "class": "c", "pairing": "two-groups", "change": "new-partners",
             "pupils": [{"id": "gone", "group": "A"}, {"id": "b", "group": "B"}, {"id": "c", "group": "B"}],
             "choices": [{"from": "gone", "to": "b", "points": 1}, {"from": "b", "to": "gone", "points": 2},
                         {"from": "b", "to": "c", "points": 3}],
             "rules": [{"type": "apart", "pupils": ["gone", "b", "c"]}, {"type": "apart", "pupils": ["gone", "b"]},
                       {"type": "together", "pupils": ["gone", "c"]}, {"type": "alone", "pupils": ["gone", "c"]},
                       {"type": "rows", "pupils": ["gone"], "rows": [1]},
                       {"type": "seat", "pupils": ["gone"], "row": 1, "column": 4}],
             "previous": [{"seats": [{"pupil": "gone", "row": 1, "column": 1}, {"pupil": "left", "row": 1, "column": 2}]}]}
            """);

    @Test
    void whatRemainsIsAValidRequestWithNoTraceOfThePupil() {
        Plan rest = new WithoutPupil("gone").of(plan(REQUEST)).orElseThrow();

        assertThat(Json.text(rest)).doesNotContain("gone", "Greta");
        assertThat(read(Json.text(rest.request()))).isEqualTo(rest.request());
        assertThat(rest.request().choices()).hasSize(1);
        assertThat(rest.request().rules())
                .containsExactly(new Rule.Apart(List.of("b", "c")), new Rule.Alone(List.of("c")));
    }

    @Test
    void aPupilIsFoundInAnEarlierLayoutButNotInAnotherFieldsText() {
        assertThat(new WithoutPupil("left").changes(REQUEST)).isTrue();
        assertThat(new WithoutPupil("s").changes(REQUEST)).isFalse();
    }

    @Test
    void aPlanOfThatPupilAloneIsGone() {
        PlanRequest alone = read("""
                {"school": "s", "class": "c", "pupils": [{"id": "gone"}], "choices": []}""");

        assertThat(new WithoutPupil("gone").of(plan(alone))).isEmpty();
    }

    private static PlanRequest read(String json) {
        return RequestReader.read(json.getBytes(StandardCharsets.UTF_8)).request();
    }

    private static Plan plan(PlanRequest request) {
        return new Plan("id", 1, PlanStatus.QUEUED, request, Map.of("gone", "Greta"), null, null, false, Instant.EPOCH);
    }
}

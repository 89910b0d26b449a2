package org.deskmates.survey.plans;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.deskmates.json.RequestReader;
import org.deskmates.model.Layout;
import org.deskmates.model.Question;
import org.deskmates.model.Relation;
import org.deskmates.survey.plans.Explanation.RuleOutcome;
import org.deskmates.survey.plans.Explanation.Wish;
import org.junit.jupiter.api.Test;

class ExplanationTest {
    private static final String REQUEST = """
            {"school": "s", "class": "c", "room": {"rows": ["## ##"]},
             "pupils": [{"id": "a"}, {"id": "b"}, {"id": "c"}, {"id": "d"}],
             "choices": [{"from": "b", "to": "a", "points": 6}, {"from": "b", "to": "c", "points": 4},
                         {"from": "d", "to": "a", "points": 10},
                         {"from": "c", "to": "d", "question": "not-sit-with", "points": 5},
                         {"from": "c", "to": "a", "question": "not-sit-with", "points": 5}],
             "rules": [{"type": "apart", "pupils": ["a", "d"]}, {"type": "together", "pupils": ["b", "c"]}]}
            """;

    private final Explanation explanation = Explanation.of(
            RequestReader.read(REQUEST.getBytes(StandardCharsets.UTF_8)).request(),
            new Layout(List.of(
                    new Layout.Place("a", 1, 1),
                    new Layout.Place("b", 1, 2),
                    new Layout.Place("c", 1, 4),
                    new Layout.Place("d", 1, 5))));

    @Test
    void saysHowEachChosenClassmateSits() {
        assertThat(explanation.pupils().get(1).wishes())
                .containsExactly(
                        new Wish("a", Question.SIT_WITH, 6, Relation.BESIDE, true),
                        new Wish("c", Question.SIT_WITH, 4, Relation.AISLE, true));
    }

    @Test
    void aRejectionIsMetByDistance() {
        assertThat(explanation.pupils().get(2).wishes()).extracting(Wish::met).containsExactly(false, true);
    }

    @Test
    void onlyAPupilWithHopesAndNoneNearbyIsLeftOut() {
        assertThat(explanation.leftOut()).containsExactly("d");
    }

    @Test
    void judgesEachRule() {
        assertThat(explanation.rules()).extracting(RuleOutcome::holds).containsExactly(true, false);
    }
}

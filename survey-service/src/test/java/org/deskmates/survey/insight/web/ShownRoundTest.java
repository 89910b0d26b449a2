package org.deskmates.survey.insight.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.deskmates.survey.insight.changes.ClassRounds;
import org.deskmates.survey.insight.changes.MadeUpRounds;
import org.junit.jupiter.api.Test;

class ShownRoundTest {
    @Test
    void thoseWhoAlsoChoseALeaverAreNoClosedClique() {
        ClassRounds all = MadeUpRounds.ring(8)
                .names('x', "ya")
                .names('y', "x")
                .names('v', "w")
                .names('w', "v")
                .close()
                .leave("a")
                .all();

        assertThat(ShownRound.of(all, all.rounds().get(0)).insight().cliques()).containsExactly(List.of("v", "w"));
    }
}

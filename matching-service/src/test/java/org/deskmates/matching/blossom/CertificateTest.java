package org.deskmates.matching.blossom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CertificateTest {
    /** Two triangles and one weak edge between them: no proof does without a blossom. */
    private static final int[][] TRIANGLES = {
        {0, 9, 9, 0, 0, 0},
        {9, 0, 9, 0, 0, 0},
        {9, 9, 0, 1, 0, 0},
        {0, 0, 1, 0, 9, 9},
        {0, 0, 0, 9, 0, 9},
        {0, 0, 0, 9, 9, 0}
    };

    private final Certificate sound = Blossom.solve(TRIANGLES);

    @Test
    void acceptsTheHeaviestMatching() {
        sound.check(TRIANGLES);
        assertThat(sound.mate()).containsExactly(1, 0, 3, 2, 5, 4);
        assertThat(sound.oddSets()).isNotEmpty();
    }

    @Test
    void rejectsALighterMatching() {
        assertRejected(new Certificate(new int[] {3, 2, 1, 0, 5, 4}, sound.duals(), sound.oddSets()), "total");
    }

    @Test
    void rejectsWhatIsNoPerfectMatching() {
        for (int[] mate : new int[][] {{1, 0, -1, -1, 5, 4}, {1, 2, 0, 4, 5, 3}, {1, 0, 2, 3, 5, 4}}) {
            assertRejected(new Certificate(mate, sound.duals(), sound.oddSets()), "not perfect");
        }
    }

    @Test
    void rejectsDualsThatKeepTheirTotalButLeaveAnEdgeUncovered() {
        sound.duals()[0]++;
        sound.duals()[5]--;
        assertRejected(sound, "not covered");
    }

    @Test
    void rejectsAProofWithoutItsBlossoms() {
        assertRejected(new Certificate(sound.mate(), sound.duals(), List.of()), "not covered");
    }

    @Test
    void rejectsANegativeBlossomDual() {
        List<Certificate.OddSet> sets = new ArrayList<>(sound.oddSets());
        sets.add(new Certificate.OddSet(sets.get(0).vertices(), 2));
        sets.add(new Certificate.OddSet(sets.get(0).vertices(), -2));
        assertRejected(new Certificate(sound.mate(), sound.duals(), sets), "negative");
    }

    private static void assertRejected(Certificate certificate, String fault) {
        assertThatIllegalStateException()
                .isThrownBy(() -> certificate.check(TRIANGLES))
                .withMessageContaining(fault);
    }
}

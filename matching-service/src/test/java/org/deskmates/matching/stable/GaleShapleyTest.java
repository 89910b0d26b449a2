package org.deskmates.matching.stable;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GaleShapleyTest {
    @Test
    void marriesTheCouplesOfTheThesis() {
        int[][] lists = Lists.parse("5 6 7 8 / 5 8 7 6 / 6 5 7 8 / 8 6 7 5 / 4 3 1 2 / 2 4 1 3 / 4 1 2 3 / 3 2 1 4");
        assertThat(GaleShapley.match(new Preferences(lists), person -> person < 4))
                .containsExactly(6, 7, 4, 5, 2, 3, 0, 1);
    }

    @Test
    void givesEveryProposerTheirBestStablePartnerInGroupsOfAnySize() {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            int proposers = 1 + random.nextInt(5);
            int size = proposers + 1 + random.nextInt(5);
            int[][] lists = Lists.random(size, random, (a, b) -> (a < proposers) != (b < proposers));
            int[] mate = GaleShapley.match(new Preferences(lists), person -> person < proposers);
            List<int[]> stable = Lists.allStable(lists);
            assertThat(stable).contains(mate);
            for (int[] other : stable) {
                for (int person = 0; person < proposers; person++) {
                    assertThat(Lists.rank(lists[person], mate[person]))
                            .isLessThanOrEqualTo(Lists.rank(lists[person], other[person]));
                }
            }
        }
    }
}

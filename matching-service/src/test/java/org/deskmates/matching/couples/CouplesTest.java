package org.deskmates.matching.couples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.deskmates.events.Matching;
import org.deskmates.fixtures.MadeUpClass;
import org.deskmates.fixtures.SharedData;
import org.deskmates.fixtures.SmallClass;
import org.deskmates.model.Approach;
import org.deskmates.model.Effort;
import org.deskmates.model.Method;
import org.deskmates.model.Pairing;
import org.deskmates.model.PlanRequest;
import org.deskmates.score.Classroom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

class CouplesTest {
    private static Matching form(PlanRequest request, Pairing pairing, long seed) {
        return Couples.form(
                new Classroom(request.withApproach(new Approach(Method.CLASSIC, pairing, Effort.NORMAL, seed))));
    }

    private static List<String> spelt(List<List<String>> couples) {
        return couples.stream().map(couple -> String.join("", couple)).toList();
    }

    @Test
    @EnabledIf(SharedData.IS_EXPECTED)
    void everyRealClassReachesItsHighestAffinity() {
        assertThat(SharedData.classes("pairs"))
                .hasSize(99)
                .allSatisfy(real -> assertThat(
                                form(real.request(), Pairing.WEIGHTED, 0).coupleAffinity())
                        .isEqualTo(real.expected().maxCoupleAffinity()));
    }

    @Test
    void anOddClassHasACoupleOfOneInItsPlaceInTheOrder() {
        Matching matching = form(SmallClass.of("abcde", "ae3 ea2 dc4 bc1"), Pairing.WEIGHTED, 0);
        assertThat(spelt(matching.couples())).containsExactly("ae", "b", "cd");
        assertThat(matching.coupleAffinity()).isEqualTo(14);
        assertThat(matching.bound()).isEmpty();
    }

    @Test
    void stableCouplesAreBoundEvenWhereOthersWeighMore() {
        PlanRequest request = SmallClass.of("abcd", "ab6 ba6 ac5 ca5 bd5 db5");
        assertThat(spelt(form(request, Pairing.WEIGHTED, 0).couples())).containsExactly("ac", "bd");
        assertThat(spelt(form(request, Pairing.STABLE, 0).bound())).containsExactly("ab", "cd");
    }

    @Test
    void aRejectedClassmateRanksBelowTheUnnamed() {
        for (int seed = 0; seed < 20; seed++) {
            assertThat(spelt(form(SmallClass.of("abcd", "ab-1 ac-1 da1"), Pairing.STABLE, seed)
                            .couples()))
                    .containsExactly("ad", "bc");
        }
    }

    @Test
    void withoutAStableMatchingBlossomStepsInWithAWarning() {
        PlanRequest request = SmallClass.of("abcd", "ab6 ac4 bc6 ba4 ca6 cb4 da1");
        Matching matching = form(request, Pairing.STABLE, 0);
        assertThat(spelt(matching.couples())).containsExactly("ad", "bc");
        assertThat(matching.bound()).isEmpty();
        assertThat(matching.warnings()).singleElement().asString().contains("No stable matching");
    }

    @Test
    void noTwoPupilsGaveEachOtherMoreThanTheirStablePartners() {
        int stable = 0;
        for (int seed = 0; seed < 100; seed++) {
            PlanRequest request = MadeUpClass.of(20 + seed % 12, seed);
            Matching matching = form(request, Pairing.STABLE, seed);
            if (matching.warnings().isEmpty()) {
                stable++;
                assertNoBlockingPair(request, matching);
            }
        }
        assertThat(stable).isGreaterThan(50);
    }

    private static void assertNoBlockingPair(PlanRequest request, Matching matching) {
        Map<List<String>, Integer> given = new HashMap<>();
        request.choices().forEach(choice -> given.put(List.of(choice.from(), choice.to()), choice.points()));
        Map<String, Integer> has = new HashMap<>();
        for (List<String> couple : matching.bound()) {
            has.put(couple.get(0), given.getOrDefault(couple, 0));
            has.put(couple.get(1), given.getOrDefault(List.of(couple.get(1), couple.get(0)), 0));
        }
        assertThat(request.choices())
                .noneMatch(choice -> choice.points() > has.getOrDefault(choice.from(), -1)
                        && given.getOrDefault(List.of(choice.to(), choice.from()), 0)
                                > has.getOrDefault(choice.to(), -1));
    }

    @Test
    void theSeedOrdersTies() {
        PlanRequest silent = SmallClass.of("ABCDefgh", "");
        for (Pairing pairing : List.of(Pairing.STABLE, Pairing.TWO_GROUPS)) {
            assertThat(form(silent, pairing, 7)).isEqualTo(form(silent, pairing, 7));
            assertThat(LongStream.range(0, 10)
                            .mapToObj(seed -> form(silent, pairing, seed))
                            .distinct())
                    .hasSizeGreaterThan(4);
        }
    }

    @Test
    void theFirstPupilsGroupProposes() {
        String choices = "Ac9 Bd9 cB9 dA9";
        assertThat(spelt(form(SmallClass.of("ABcd", choices), Pairing.TWO_GROUPS, 0)
                        .couples()))
                .containsExactly("Ac", "Bd");
        assertThat(spelt(form(SmallClass.of("cdAB", choices), Pairing.TWO_GROUPS, 0)
                        .couples()))
                .containsExactly("cB", "dA");
    }

    @Test
    void thoseLeftOverFromTheLargerGroupAreMatchedByAffinityAndNotBound() {
        Matching matching = form(SmallClass.of("Abcde", "Ac5 be2"), Pairing.TWO_GROUPS, 0);
        assertThat(spelt(matching.couples())).containsExactly("Ac", "be", "d");
        assertThat(spelt(matching.bound())).containsExactly("Ac");
        assertThat(matching.warnings()).singleElement().asString().contains("3 pupils");
    }
}

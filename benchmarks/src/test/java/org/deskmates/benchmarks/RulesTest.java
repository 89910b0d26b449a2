package org.deskmates.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deskmates.benchmarks.Plans.inRows;
import static org.deskmates.benchmarks.Plans.pupils;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.deskmates.benchmarks.classes.MadeUpRoom;
import org.deskmates.model.Layout;
import org.deskmates.model.PlanRequest;
import org.deskmates.model.Problem;
import org.deskmates.model.Rule;
import org.junit.jupiter.api.Test;

class RulesTest {
    private static final PlanRequest FULL_ROOM = inRows(30, 5, "## ## ##");
    private static final Rule HARMLESS = new Rule.Apart(pupils(28, 30));

    @Test
    void sevenPupilsDoNotFitAFrontRowOfSix() {
        Problem problem = Plans.problem(FULL_ROOM.withRules(List.of(
                new Rule.InRows(pupils(0, 4), List.of(1)), HARMLESS, new Rule.InRows(pupils(4, 7), List.of(1)))));

        assertThat(problem.detail()).contains("impossible", "rules[0], rules[2]");
        assertThat(problem.errors().get(0).message()).startsWith("puts 4 pupils in row 1, with 6 seats.");
    }

    @Test
    void aFullRoomHasNoDeskForOnePupil() {
        assertImpossible(FULL_ROOM, List.of(HARMLESS, new Rule.Alone(pupils(0, 1))), 1);
    }

    @Test
    void sevenPupilsCannotSitAloneWithSixSpareSeats() {
        assertImpossible(inRows(30, 6, "## ## ##"), List.of(HARMLESS, new Rule.Alone(pupils(0, 7))), 1);
    }

    @Test
    void twoFullRowsHaveNoDeskForOnePupil() {
        List<Rule> rules =
                List.of(new Rule.InRows(pupils(0, 12), List.of(1, 2)), HARMLESS, new Rule.Alone(pupils(5, 6)));
        assertImpossible(inRows(30, 6, "## ## ##"), rules, 0, 2);
    }

    @Test
    void fiveRowsKeepNinePupilsApartButNotTen() {
        assertThat(Plans.assess(FULL_ROOM.withRules(List.of(new Rule.Apart(pupils(0, 9)))))
                        .brokenRules())
                .isEmpty();
        assertImpossible(FULL_ROOM, List.of(HARMLESS, new Rule.Apart(pupils(0, 10))), 1);
    }

    @Test
    void tenPupilsWhoAreApartTwoByTwoConflictJustTheSame() {
        Problem problem = Plans.problem(FULL_ROOM.withRules(apartAtRandom(10, 1, 0)));

        assertThat(problem.type()).isEqualTo(Problem.RULES_IMPOSSIBLE);
    }

    @Test
    void aRingOfThreeIsFoundAmongHundredsOfRules() {
        PlanRequest request = MadeUpRoom.QUARRELS.seat(200, 1);
        List<Rule> rules = new ArrayList<>(request.rules());
        rules.add(7, new Rule.Together(List.of("p150", "p151")));
        rules.add(90, new Rule.Together(List.of("p151", "p152")));

        assertImpossible(request, rules, 7, 90);
    }

    @Test
    void sixtyApartRulesOnTwentyFivePupilsAreKept() {
        for (int seed = 0; seed < 10; seed++) {
            PlanRequest request = MadeUpRoom.QUARRELS.seat(25, seed).withApproach(Plans.QUICK);

            assertThat(request.rules()).hasSize(60);
            assertThat(Plans.assess(request).brokenRules()).isEmpty();
        }
    }

    @Test
    void whatIsNeitherKeptNorProvenIsNotCalledImpossible() {
        List<Rule> rules = apartAtRandom(30, 0.66, 1);
        Problem problem = Plans.problem(FULL_ROOM.withRules(rules));

        assertThat(problem.type()).isEqualTo(Problem.NO_LAYOUT_FOUND);
        assertThat(problem.title() + problem.detail()).contains("none found").doesNotContain("impossible");
        assertThat(Plans.named(problem)).hasSizeBetween(1, rules.size() / 10);
    }

    @Test
    void aChartThatIsPinnedThroughoutComesBackAsItIs() {
        Layout edited =
                Plans.seat(inRows(30, 4, "#### ####").withApproach(Plans.QUICK)).layout();
        List<Rule> pins = edited.seats().stream()
                .<Rule>map(place -> new Rule.InSeat(List.of(place.pupil()), place.row(), place.column()))
                .toList();

        assertThat(Plans.seat(inRows(30, 9, "#########").withRules(pins)).layout())
                .isEqualTo(edited);
    }

    private static List<Rule> apartAtRandom(int pupils, double share, long seed) {
        Random random = new Random(seed);
        List<Rule> rules = new ArrayList<>();
        for (int pupil = 0; pupil < pupils; pupil++) {
            String id = "p" + pupil;
            IntStream.range(0, pupil)
                    .filter(other -> random.nextDouble() < share)
                    .forEach(other -> rules.add(new Rule.Apart(List.of(id, "p" + other))));
        }
        return rules;
    }

    private static void assertImpossible(PlanRequest request, List<Rule> rules, Integer... conflict) {
        Problem problem = Plans.problem(request.withRules(rules));

        assertThat(problem.type()).isEqualTo(Problem.RULES_IMPOSSIBLE);
        assertThat(Plans.named(problem)).containsExactly(conflict);
    }
}

package org.deskmates.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deskmates.benchmarks.Plans.inRows;
import static org.deskmates.benchmarks.Plans.with;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.deskmates.benchmarks.classes.MadeUpRoom;
import org.deskmates.events.Seating;
import org.deskmates.events.Warning;
import org.deskmates.model.Aim;
import org.deskmates.model.Approach;
import org.deskmates.model.Change;
import org.deskmates.model.Choice;
import org.deskmates.model.Effort;
import org.deskmates.model.Goal;
import org.deskmates.model.Layout;
import org.deskmates.model.Method;
import org.deskmates.model.Pairing;
import org.deskmates.model.PlanRequest;
import org.deskmates.model.Pupil;
import org.deskmates.model.Question;
import org.deskmates.model.Relation;
import org.deskmates.model.Room;
import org.deskmates.model.Rule;
import org.deskmates.score.Assessment;
import org.deskmates.score.Classroom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GoalsTest {
    private static final Approach MENTORS = new Approach(Method.BEST, Pairing.TWO_GROUPS, Effort.QUICK, 0);

    @ParameterizedTest
    @EnumSource(names = {"PAIRS", "TRIPLETS", "TABLES"})
    void newPartnersAreNewComparedWithEveryEarlierLayout(MadeUpRoom room) {
        PlanRequest request = room.seat(24, 2).withApproach(Plans.QUICK);
        List<Layout> earlier = new ArrayList<>();
        Set<Set<String>> seen = new HashSet<>();
        for (int term = 0; term < 4; term++) {
            Layout layout =
                    Plans.seat(after(request, Change.NEW_PARTNERS, earlier)).layout();

            assertThat(partners(request, layout)).isNotEmpty().noneMatch(seen::contains);
            seen.addAll(partners(request, layout));
            earlier.add(0, layout);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "PAIRS,TABLES",
        "PAIRS,HORSESHOE",
        "PAIRS,BENCHES",
        "TABLES,PAIRS",
        "HORSESHOE,HORSESHOE",
        "TRIPLETS,TRIPLETS"
    })
    void samePartnersComeAlongIntoAnotherRoom(MadeUpRoom from, MadeUpRoom to) {
        for (int seed = 0; seed < 3; seed++) {
            PlanRequest before = from.seat(24, seed);
            // Partners who are no friends, so that the score alone would part them.
            Layout earlier = Plans.seat(
                            before.withGoal(new Goal(Aim.FRIENDS, Map.of(Question.SIT_WITH, -1), Change.ANY, List.of()))
                                    .withApproach(Plans.QUICK))
                    .layout();
            PlanRequest request = after(to.seat(24, seed), Change.SAME_PARTNERS, List.of(earlier.in(before.room())));

            assertThat(partners(request, Plans.seat(request).layout())).containsAll(partners(before, earlier));
        }
    }

    @Test
    void anEarlierLayoutsOwnRoomSaysWhoWerePartners() {
        PlanRequest request = inRows(4, 2, "##");
        Layout sideways = new Layout(
                List.of(
                        new Layout.Place("p0", 1, 1),
                        new Layout.Place("p1", 1, 2),
                        new Layout.Place("p2", 2, 1),
                        new Layout.Place("p3", 2, 2)),
                new Room("lab", List.of("||", "||")));

        assertThat(partners(
                        request,
                        Plans.seat(after(request, Change.SAME_PARTNERS, List.of(sideways)))
                                .layout()))
                .containsExactlyInAnyOrder(Set.of("p0", "p2"), Set.of("p1", "p3"));
        assertThat(partners(
                        request,
                        Plans.seat(after(request, Change.NEW_PARTNERS, List.of(sideways)))
                                .layout()))
                .doesNotContain(Set.of("p0", "p2"));
    }

    @Test
    void nobodyMovesWhenAPupilJoinsOrLeaves() {
        PlanRequest before = inRows(25, 5, "## ## ##");
        Layout earlier = Plans.seat(before).layout();

        Seating joined = Plans.seat(after(inRows(26, 5, "## ## ##"), Change.FEWEST_MOVES, List.of(earlier)));
        Seating left = Plans.seat(after(inRows(24, 5, "## ## ##"), Change.FEWEST_MOVES, List.of(earlier)));

        assertThat(joined.layout().seats()).containsAll(earlier.seats());
        assertThat(earlier.seats()).containsAll(left.layout().seats());
    }

    @Test
    void aNewRuleInAFullRoomMovesTwoPupils() {
        PlanRequest request = inRows(30, 5, "## ## ##");
        Layout earlier = Plans.seat(request).layout();
        Rule toTheFront = new Rule.InRows(List.of(earlier.seats().get(29).pupil()), List.of(1));

        Layout layout = Plans.seat(
                        after(request, Change.FEWEST_MOVES, List.of(earlier)).withRules(List.of(toTheFront)))
                .layout();

        assertThat(layout.seats())
                .filteredOn(place -> !earlier.seats().contains(place))
                .hasSize(2);
    }

    @Test
    void inclusionSeatsAnOverlookedPupilBesideAWellLikedOneWhoDidNotRejectThem() {
        // p0 and p1 are each other's first choice and everybody's favourites; nobody chose p5, who named both.
        List<Choice> choices = new ArrayList<>(
                List.of(sitWith(0, 1, 10), sitWith(1, 0, 10), sitWith(5, 0, 9), sitWith(5, 1, 1), sitWith(2, 3, 5)));
        choices.addAll(List.of(sitWith(3, 4, 5), sitWith(4, 2, 5)));
        choices.add(new Choice("p0", "p5", Question.NOT_SIT_WITH, 1));
        IntStream.range(2, 5).forEach(pupil -> choices.addAll(List.of(sitWith(pupil, 0, 1), sitWith(pupil, 1, 1))));
        choices.addAll(List.of(sitWith(0, 2, 1), sitWith(0, 3, 1), sitWith(1, 4, 1)));
        PlanRequest base = inRows(6, 3, "##");
        PlanRequest request = with(base, base.pupils(), choices);

        assertThat(Plans.assess(request).relation(0, 1)).isEqualTo(Relation.BESIDE);
        assertThat(Plans.assess(request.withGoal(Goal.of(Aim.INCLUSION))).relation(5, 1))
                .isEqualTo(Relation.BESIDE);
    }

    @Test
    void learningPutsWorkPartnersBeforeFriends() {
        PlanRequest base = inRows(4, 1, "## ##");
        PlanRequest request =
                with(base, base.pupils(), List.of(sitWith(0, 1, 5), new Choice("p0", "p2", Question.WORK_WITH, 5)));

        assertThat(Plans.assess(request).relation(0, 1)).isEqualTo(Relation.BESIDE);
        assertThat(Plans.assess(request.withGoal(Goal.of(Aim.LEARNING))).relation(0, 2))
                .isEqualTo(Relation.BESIDE);
    }

    @ParameterizedTest
    @EnumSource(names = {"PAIRS", "HORSESHOE", "TABLES", "BENCHES"})
    void boundCouplesStayTogether(MadeUpRoom room) {
        PlanRequest request = inTwoGroups(room.seat(24, 5));
        Seating seating = Plans.seat(request);

        assertThat(partners(request, seating.layout()))
                .containsAll(
                        seating.phases().couples().stream().map(Set::copyOf).toList());
        assertThat(seating.warnings()).isEmpty();
    }

    @Test
    void aRulePartsOnlyTheCouplesThatItMustAndSaysSo() {
        PlanRequest request = inTwoGroups(inRows(24, 5, "## ## ##"));
        Rule apart = new Rule.Apart(Plans.seat(request).phases().couples().get(0));

        assertThat(Plans.seat(request.withRules(List.of(apart))).warnings())
                .singleElement()
                .asString()
                .contains("rule out", "two-groups", "1 of its 12 couples");
    }

    @Test
    void singleDesksRuleAPairingOut() {
        Seating seating = Plans.seat(inTwoGroups(inRows(8, 2, "# # # #")));
        assertThat(seating.warningCodes())
                .containsExactly(new Warning("parted-pairs", List.of("4", "4", "two-groups", "room")));
        assertThat(seating.warnings()).singleElement().asString().contains("The room rules out", "4 of its 4 couples");
    }

    private static Choice sitWith(int from, int to, int points) {
        return new Choice("p" + from, "p" + to, Question.SIT_WITH, points);
    }

    private static PlanRequest after(PlanRequest request, Change change, List<Layout> earlier) {
        return request.withGoal(new Goal(Aim.FRIENDS, Map.of(), change, earlier));
    }

    private static PlanRequest inTwoGroups(PlanRequest request) {
        List<Pupil> pupils = IntStream.range(0, request.pupils().size())
                .mapToObj(i -> new Pupil("p" + i, i % 2 == 0 ? "mentors" : "mentees"))
                .toList();
        return with(request, pupils, request.choices()).withApproach(MENTORS);
    }

    private static Set<Set<String>> partners(PlanRequest request, Layout layout) {
        Classroom classroom = new Classroom(request);
        Assessment assessment = new Assessment(classroom, layout);
        Set<Set<String>> partners = new HashSet<>();
        for (int pupil = 0; pupil < classroom.size(); pupil++) {
            for (int other = 0; other < pupil; other++) {
                if (assessment.relation(pupil, other) == Relation.BESIDE) {
                    partners.add(Set.of(classroom.idOf(pupil), classroom.idOf(other)));
                }
            }
        }
        return partners;
    }
}

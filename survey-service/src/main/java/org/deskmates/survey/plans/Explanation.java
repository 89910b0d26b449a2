package org.deskmates.survey.plans;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.deskmates.model.Choice;
import org.deskmates.model.Layout;
import org.deskmates.model.PlanRequest;
import org.deskmates.model.Question;
import org.deskmates.model.Relation;
import org.deskmates.model.Rule;
import org.deskmates.score.Assessment;
import org.deskmates.score.Classroom;
import org.jspecify.annotations.Nullable;

/** What a layout means for each pupil and each rule. For the teacher alone: it tells who chose whom. */
public record Explanation(List<PupilOutcome> pupils, List<String> leftOut, List<RuleOutcome> rules) {

    public record PupilOutcome(String pupil, boolean leftOut, List<Wish> wishes) {}

    /**
     * One choice.
     *
     * @param relation how the two are neighbours, if they are
     * @param met whether they are neighbours or, for a rejection, are not
     */
    public record Wish(
            String to,
            Question question,
            int points,
            @Nullable Relation relation,
            boolean met) {}

    public record RuleOutcome(Rule rule, boolean holds) {}

    public static Explanation of(PlanRequest request, Layout layout) {
        Classroom classroom = new Classroom(request);
        Assessment assessment = new Assessment(classroom, layout);
        Map<String, List<Wish>> wishes = request.choices().stream()
                .collect(Collectors.groupingBy(
                        Choice::from,
                        Collectors.mapping(choice -> wish(choice, classroom, assessment), Collectors.toList())));
        List<PupilOutcome> pupils = request.pupils().stream()
                .map(pupil -> new PupilOutcome(
                        pupil.id(),
                        assessment.isLeftOut(classroom.numberOf(pupil.id())),
                        wishes.getOrDefault(pupil.id(), List.of())))
                .toList();
        return new Explanation(
                pupils,
                pupils.stream()
                        .filter(PupilOutcome::leftOut)
                        .map(PupilOutcome::pupil)
                        .toList(),
                request.rules().stream()
                        .map(rule -> new RuleOutcome(rule, assessment.holds(rule)))
                        .toList());
    }

    private static Wish wish(Choice choice, Classroom classroom, Assessment assessment) {
        Relation relation = assessment.relation(classroom.numberOf(choice.from()), classroom.numberOf(choice.to()));
        boolean met = choice.question().isRejection() == (relation == null);
        return new Wish(choice.to(), choice.question(), choice.points(), relation, met);
    }
}

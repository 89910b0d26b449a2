package org.deskmates.survey.charts;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deskmates.model.Layout;
import org.deskmates.model.PlanRequest;
import org.deskmates.model.Quality;
import org.deskmates.model.Rule;
import org.deskmates.score.Assessment;
import org.deskmates.score.Classroom;
import org.deskmates.survey.charts.settings.FlatRule;
import org.deskmates.survey.plans.Explanation;

/**
 * How good a chart is.
 *
 * @param wishes the choices in questions of positive weight
 * @param brokenRules the hard rules that do not hold, by their positions among the chart's own, counting on into the
 *     class's and then into those about furniture and tags
 * @param bentRules the soft rules that do not hold, in the same way
 * @param breaches for each of those positions, how many pairs or pupils break the rule
 */
public record Verdict(
        Quality quality,
        int wishes,
        int wishesMet,
        List<Integer> brokenRules,
        List<Integer> bentRules,
        List<Integer> breaches,
        Explanation explanation) {

    /**
     * The request holds the seated pupils alone, and a rule counts as far as it is about them.
     *
     * @param open how many of the rules the explanation may spell out, from the first; of the others it tells only whether they hold
     */
    static Verdict of(PlanRequest request, Layout layout, List<Rule> rules, int open) {
        Assessment assessment = new Assessment(new Classroom(request), layout);
        Set<String> seated = layout.seats().stream().map(Layout.Place::pupil).collect(Collectors.toSet());
        List<Integer> counted = rules.stream()
                .map(rule -> FlatRule.of(rule).among(seated))
                // A soft rule that asks only for what the room lacks is sent with no plan, and so counts for nothing.
                .map(rule -> rule.soft() ? rule.within(request.room()) : rule)
                .map(rule -> rule.rule().map(assessment::breaches).orElse(0))
                .toList();
        List<Integer> breaches = IntStream.range(0, rules.size())
                .mapToObj(i -> i < open ? counted.get(i) : Math.min(1, counted.get(i)))
                .toList();
        List<Explanation.RuleOutcome> outcomes = IntStream.range(0, open)
                .mapToObj(i -> new Explanation.RuleOutcome(rules.get(i), breaches.get(i) == 0))
                .toList();
        Explanation explanation = Explanation.of(request, layout);
        List<Explanation.Wish> wishes = explanation.pupils().stream()
                .flatMap(pupil -> pupil.wishes().stream())
                .filter(wish -> request.goal().weight(wish.question()) > 0)
                .toList();
        return new Verdict(
                assessment.quality(),
                wishes.size(),
                (int) wishes.stream().filter(Explanation.Wish::met).count(),
                failing(rules, breaches, false),
                failing(rules, breaches, true),
                breaches,
                new Explanation(explanation.pupils(), explanation.leftOut(), outcomes));
    }

    private static List<Integer> failing(List<Rule> rules, List<Integer> breaches, boolean soft) {
        return IntStream.range(0, rules.size())
                .filter(i -> rules.get(i).soft() == soft && breaches.get(i) > 0)
                .boxed()
                .toList();
    }
}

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
 * @param brokenRules positions among the chart's own rules, counting on into the class's
 */
public record Verdict(Quality quality, int wishes, int wishesMet, List<Integer> brokenRules, Explanation explanation) {

    /** The request holds the seated pupils alone, and a rule counts as far as it is about them. */
    static Verdict of(PlanRequest request, Layout layout, List<Rule> rules) {
        Assessment assessment = new Assessment(new Classroom(request), layout);
        Set<String> seated = layout.seats().stream().map(Layout.Place::pupil).collect(Collectors.toSet());
        List<Explanation.RuleOutcome> outcomes = rules.stream()
                .map(rule -> new Explanation.RuleOutcome(
                        rule,
                        FlatRule.of(rule)
                                .among(seated)
                                .rule()
                                .map(assessment::holds)
                                .orElse(true)))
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
                IntStream.range(0, rules.size())
                        .filter(i -> !outcomes.get(i).holds())
                        .boxed()
                        .toList(),
                new Explanation(explanation.pupils(), explanation.leftOut(), outcomes));
    }
}

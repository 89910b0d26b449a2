package org.deskmates.survey.charts;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deskmates.model.Problem;
import org.deskmates.model.Room;
import org.deskmates.model.Rule;
import org.deskmates.model.Seat;
import org.deskmates.survey.charts.fairness.Fairness;
import org.deskmates.survey.charts.settings.ChartSettings;
import org.deskmates.survey.plans.Plan;
import org.deskmates.survey.plans.PlanStatus;
import org.jspecify.annotations.Nullable;

/**
 * A chart as REST shows it.
 *
 * @param version what the next change must quote
 * @param classRules they hold in all of the class's charts
 * @param seating missing until a plan has given seats
 * @param attempt a newer plan that is still running or has failed
 * @param goodSeats the pupils whom the class's next chart seats first; missing for someone who may not see the wishes
 */
public record ChartResult(
        long version,
        ChartSettings settings,
        List<Rule> classRules,
        @Nullable ChartSeating seating,
        @Nullable ChartAttempt attempt,
        boolean canUndo,
        @Nullable List<String> goodSeats) {

    /**
     * The seats, judged by today's answers, aim and rules.
     *
     * @param plan the one that the seats started from
     * @param revision given where exactly these seats were the last that the chart published in this room
     * @param liftedLocks the pupils who were locked in a seat that this room does not have
     * @param fairness missing where nobody chose, and for someone who may not see the wishes
     */
    public record ChartSeating(
            String plan,
            @Nullable Long revision,
            Room room,
            List<ChartSeat> seats,
            List<String> unseated,
            List<String> liftedLocks,
            List<Seat> lockedEmptySeats,
            List<ClassChart.Outdated> outOfDate,
            List<String> warnings,
            @Nullable Fairness fairness,
            @JsonUnwrapped Verdict verdict) {}

    public record ChartSeat(String pupil, String name, int row, int column, boolean locked) {}

    /** Its conflict holds the rules that the problem names, among them a seat rule for any lock that is in the way. */
    public record ChartAttempt(
            String plan,
            PlanStatus status,
            boolean draft,
            @Nullable Problem problem,
            List<Rule> conflict) {

        private static final Pattern RULE = Pattern.compile("rules\\[(\\d{1,4})]");

        static ChartAttempt of(ClassChart.Attempt attempt, ClassChart asSeen) {
            Plan plan = attempt.plan();
            Problem problem = attempt.status() == PlanStatus.FAILED ? plan.problem() : null;
            if (problem == null) {
                return new ChartAttempt(plan.id(), attempt.status(), plan.isDraft(), null, List.of());
            }
            List<Problem.FieldError> errors = problem.errors().stream()
                    .filter(error -> named(plan, error).allMatch(asSeen::mayShow))
                    .toList();
            return new ChartAttempt(
                    plan.id(),
                    attempt.status(),
                    plan.isDraft(),
                    new Problem(problem.type(), problem.title(), problem.status(), problem.detail(), errors),
                    errors.stream().flatMap(error -> named(plan, error)).toList());
        }

        private static Stream<Rule> named(Plan plan, Problem.FieldError error) {
            List<Rule> rules = plan.request().rules();
            return Stream.of(RULE.matcher(error.field()))
                    .filter(Matcher::matches)
                    .map(field -> Integer.parseInt(field.group(1)))
                    // A plan whose answers have expired has lost its rules too.
                    .filter(position -> position < rules.size())
                    .map(rules::get);
        }
    }
}

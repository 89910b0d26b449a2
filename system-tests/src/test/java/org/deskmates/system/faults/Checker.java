package org.deskmates.system.faults;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.deskmates.system.faults.History.Plan;
import org.deskmates.system.faults.History.Published;
import org.deskmates.system.faults.History.Sight;

/** Judges a history against the guarantees in docs/reliability.md. */
final class Checker {
    private static final List<String> STATUSES = List.of("queued", "matched", "placed", "done", "failed");

    private final History history;
    private final List<String> violations = new ArrayList<>();

    private Checker(History history) {
        this.history = history;
    }

    static List<String> violations(History history) {
        Checker checker = new Checker(history);
        history.plans().forEach(checker::checkPlan);
        checker.checkOnePlanPerRequest();
        checker.checkLayouts();
        checker.checkDeadLetters();
        checker.checkTheRest();
        checker.violations.addAll(LessonChecker.violations(history.lessons()));
        return checker.violations;
    }

    private void checkPlan(Plan plan) {
        Sight last = plan.last();
        if (!last.status().equals("done")) {
            violations.add("lost: plan " + plan.id() + " is " + last.status());
        } else if (!last.layout().equals(plan.layoutWithoutFaults())) {
            violations.add("changed layout: plan " + plan.id());
        }
        for (int i = 1; i < plan.sights().size(); i++) {
            Sight before = plan.sights().get(i - 1);
            Sight after = plan.sights().get(i);
            if (STATUSES.indexOf(after.status()) < STATUSES.indexOf(before.status())) {
                violations.add("status went back: plan " + plan.id() + " from " + before + " to " + after);
            } else if (before.hasEnded() && !before.equals(after)) {
                violations.add("ended twice: plan " + plan.id() + " as " + before + " and as " + after);
            }
        }
        if (Set.copyOf(history.results().getOrDefault(plan.id(), List.of())).size() > 1) {
            violations.add("differing duplicates: the results of plan " + plan.id());
        }
    }

    private void checkOnePlanPerRequest() {
        Set<String> unclaimed = new HashSet<>(history.storedPlans());
        Set<String> revisions = new HashSet<>();
        for (Plan plan : history.plans()) {
            if (Set.copyOf(plan.ids()).size() > 1) {
                violations.add("two plans for one request: " + plan.ids());
            }
            if (plan.last().hasEnded()
                    && !revisions.add(plan.key() + " " + plan.last().revision())) {
                violations.add(
                        "revision used twice: " + plan.key() + " " + plan.last().revision());
            }
            plan.ids().forEach(unclaimed::remove);
        }
        unclaimed.forEach(id -> violations.add("plan that nobody was told of: " + id));
    }

    private void checkLayouts() {
        Map<String, Published> last = new HashMap<>();
        Map<String, Published> first = new HashMap<>();
        for (Published record : history.layouts()) {
            last.put(record.key(), record);
            Published earlier = first.putIfAbsent(record.key() + " " + record.revision(), record);
            if (record.revision() > 0 && earlier != null && !earlier.equals(record)) {
                violations.add("differing duplicates: " + record.key() + " revision " + record.revision());
            }
        }
        Map<String, Long> highest = new HashMap<>();
        for (Plan plan : history.plans()) {
            highest.merge(plan.key(), plan.last().revision(), Math::max);
            Published record = first.get(plan.key() + " " + plan.last().revision());
            if (record == null) {
                violations.add("never published: plan " + plan.id());
            } else if (!record.layout().equals(plan.layoutWithoutFaults())) {
                violations.add("changed layout: plan " + plan.id() + " on the topic");
            }
        }
        last.forEach((key, record) -> {
            if (highest.containsKey(key) && record.revision() != highest.get(key)) {
                violations.add("stale last record: " + key + " has " + record.revision() + ", not " + highest.get(key));
            }
            if (record.showsErasedPupil()) {
                violations.add("erased data is back: " + key);
            }
        });
    }

    private void checkDeadLetters() {
        for (String position : history.deadLetters()) {
            if (!history.planted().containsKey(position)) {
                violations.add("sound record set aside: " + position);
            }
        }
        history.planted().forEach((position, expected) -> {
            if (expected && !history.deadLetters().contains(position)) {
                violations.add("bad record not set aside: " + position);
            }
        });
    }

    private void checkTheRest() {
        history.leftovers().forEach(table -> violations.add("refused or erased data is stored: " + table));
        history.answers().stream()
                .filter(answer -> !answer.confirmed().equals(answer.stored()))
                .forEach(answer -> violations.add("confirmed answer not kept: " + answer));
        history.backlog().forEach((where, waiting) -> {
            if (waiting > 0) {
                violations.add("not drained: " + where + " has " + waiting);
            }
        });
        history.strikes().stream()
                .filter(strike -> strike.plansHit() == 0)
                .forEach(strike -> violations.add("fault hit no work: " + strike.fault()));
    }
}

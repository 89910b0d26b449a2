package org.deskmates.survey.charts;

import com.ibm.icu.text.ListFormatter;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.deskmates.model.Problem;
import org.deskmates.model.Room;
import org.deskmates.model.Rule;
import org.deskmates.survey.pages.Language;

/** Puts rules, and what the pipeline says about them, in a teacher's words and language. */
record Wording(Language language, Map<String, String> names, Room room) {

    /** The pipeline warns in English sentences. These parts tell them apart. */
    private static final Map<String, String> WARNINGS = Map.of(
            "No stable matching", "charts_warning_no-stable-pairs",
            "The two groups differ in size", "charts_warning_unequal-groups",
            "could not be seated together", "charts_warning_parted-pairs");

    String rule(Rule rule) {
        FlatRule flat = FlatRule.of(rule);
        String rows = ListFormatter.getInstance(language.locale(), ListFormatter.Type.OR, ListFormatter.Width.WIDE)
                .format(new TreeSet<>(flat.rows()));
        int place = rule instanceof Rule.InSeat inSeat ? RoomGrid.placeInRow(room, inSeat.seat()) : 0;
        return language.text("charts_rule_" + flat.kind(), pupils(rule.pupils()), rows, place);
    }

    String pupils(List<String> ids) {
        return ListFormatter.getInstance(language.locale())
                .format(ids.stream().map(this::name).toList());
    }

    String name(String id) {
        return names.getOrDefault(id, id);
    }

    /** The sentence above the rules that a failed plan names. */
    String failure(Problem problem, int rules) {
        return switch (problem.type()) {
            case Problem.RULES_IMPOSSIBLE -> language.text("charts_failed_impossible", rules);
            case Problem.NO_LAYOUT_FOUND -> language.text("charts_failed_none_found", rules);
            default -> language.text("charts_failed_other");
        };
    }

    /** A warning that is not known here is passed on as it came. */
    String warning(String warning) {
        return WARNINGS.entrySet().stream()
                .filter(known -> warning.contains(known.getKey()))
                .map(known -> language.text(known.getValue()))
                .findAny()
                .orElse(warning);
    }
}

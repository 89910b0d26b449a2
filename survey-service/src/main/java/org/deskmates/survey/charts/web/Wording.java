package org.deskmates.survey.charts.web;

import com.ibm.icu.text.ListFormatter;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.deskmates.events.Seating;
import org.deskmates.events.Warning;
import org.deskmates.model.Problem;
import org.deskmates.model.Room;
import org.deskmates.model.Rule;
import org.deskmates.survey.charts.settings.FlatRule;
import org.deskmates.survey.platform.pages.Language;

/** Puts rules, and what the pipeline says about them, in a teacher's words and language. */
record Wording(Language language, Map<String, String> names, Room room) {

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

    /** A warning that has no text here is passed on as it came. */
    List<String> warnings(Seating seating) {
        List<Warning> codes = seating.warningCodes();
        if (codes.size() != seating.warnings().size()) {
            return seating.warnings();
        }
        return IntStream.range(0, codes.size())
                .mapToObj(i -> language.pattern("charts_warning_" + codes.get(i).code())
                                .isEmpty()
                        ? seating.warnings().get(i)
                        : language.text(
                                "charts_warning_" + codes.get(i).code(),
                                codes.get(i).arguments().toArray()))
                .toList();
    }
}

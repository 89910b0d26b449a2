package org.deskmates.survey.charts.settings;

import java.util.List;
import org.deskmates.json.ClassList;
import org.deskmates.json.Field;
import org.deskmates.json.RuleReader;
import org.deskmates.model.Aim;
import org.deskmates.model.Change;
import org.deskmates.model.Limits;
import org.deskmates.model.Pairing;
import org.deskmates.model.Room;
import org.deskmates.model.Rule;
import org.deskmates.survey.school.classes.StoredClass;

/** What a chart is made for, and the rules that it keeps beside those of its class. */
public record ChartSettings(Aim aim, Change change, Pairing pairing, List<Rule> rules) {

    public static final ChartSettings DEFAULT = new ChartSettings(Aim.FRIENDS, Change.ANY, Pairing.WEIGHTED, List.of());

    /** Publishing adds a rule for each pupil. */
    public static final int MOST_RULES = Limits.RULES - Limits.PUPILS;

    public static final int MOST_CLASS_RULES = MOST_RULES / 2;

    /** Reads the settings in a request's body. Rows and seats must be in the chart's room. */
    public static ChartSettings read(Field body, StoredClass stored, Room room) {
        Field rules = body.get("rules");
        rules.optionalItems(MOST_RULES);
        return new ChartSettings(
                body.get("aim").constant(DEFAULT.aim),
                body.get("change").constant(DEFAULT.change),
                body.get("pairing").constant(DEFAULT.pairing),
                new RuleReader(new ClassList(stored.unnamed()), room).read(rules));
    }

    public ChartSettings withRules(List<Rule> other) {
        return new ChartSettings(aim, change, pairing, List.copyOf(other));
    }
}

package org.deskmates.events;

import java.util.List;
import org.deskmates.model.Pairing;

/** Something that a plan did not get in full, as a code that a reader can put into its own language. It names no pupil. */
public record Warning(String code, List<String> arguments) {
    public Warning {
        arguments = List.copyOf(arguments);
    }

    public static Warning noStablePairs() {
        return new Warning("no-stable-pairs", List.of());
    }

    public static Warning unequalGroups(int withoutPartner) {
        return new Warning("unequal-groups", List.of(String.valueOf(withoutPartner)));
    }

    public static Warning unprovenString() {
        return new Warning("unproven-string", List.of());
    }

    public static Warning partedPairs(long parted, int couples, Pairing pairing, boolean byRules) {
        return new Warning(
                "parted-pairs",
                List.of(
                        String.valueOf(parted),
                        String.valueOf(couples),
                        pairing.toString(),
                        byRules ? "rules" : "room"));
    }

    /** What the events' {@code warnings} say, for those who read no codes. */
    public static List<String> sentences(List<Warning> warnings) {
        return warnings.stream().map(Warning::sentence).toList();
    }

    private String sentence() {
        return switch (code) {
            case "no-stable-pairs" ->
                "No stable matching was found, so the couples are those with the highest total affinity (the pairing \"weighted\").";
            case "unequal-groups" ->
                "The two groups differ in size, so " + arguments.get(0)
                        + (arguments.get(0).equals("1") ? " pupil has" : " pupils have")
                        + " no partner from the other group.";
            case "unproven-string" ->
                "The string of couples is unproven: it is the best that was found within the step budget, and a better one may exist.";
            case "parted-pairs" ->
                (arguments.get(3).equals("room") ? "The room rules" : "The rules or the room rule")
                        + " out the full pairing \"" + arguments.get(2) + "\": " + arguments.get(0) + " of its "
                        + arguments.get(1) + " couples could not be seated together.";
            default -> code;
        };
    }
}

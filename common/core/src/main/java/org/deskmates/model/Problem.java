package org.deskmates.model;

import java.util.List;

/** Why something was refused or has failed, as RFC 9457 has it. It never says who chose whom. */
public record Problem(String type, String title, int status, String detail, List<FieldError> errors) {
    public static final String TYPE_PREFIX = "urn:deskmates:problem:";
    public static final String RULES_IMPOSSIBLE = TYPE_PREFIX + "rules-impossible";
    public static final String NO_LAYOUT_FOUND = TYPE_PREFIX + "no-layout-found";

    /** One bad field, such as {@code choices[3].points} or {@code rules[0]}, and what to do about it. */
    public record FieldError(String field, String message) {}

    public Problem {
        errors = List.copyOf(errors);
    }

    public static Problem of(int status, String code, String title, String detail) {
        return new Problem(TYPE_PREFIX + code, title, status, detail, List.of());
    }

    public static Problem invalid(List<FieldError> errors) {
        FieldError first = errors.get(0);
        String more = errors.size() == 1 ? "" : " (" + (errors.size() - 1) + " more under \"errors\")";
        String detail = first.field() + ": " + first.message() + more;
        return new Problem(TYPE_PREFIX + "invalid-request", "The request is not valid", 400, detail, errors);
    }

    public static Problem invalid(String field, String message) {
        return invalid(List.of(new FieldError(field, message)));
    }

    /** For rules that are proven not to hold together; each error names one of them as {@code rules[i]}. */
    public static Problem rulesImpossible(String detail, List<FieldError> rules) {
        return new Problem(RULES_IMPOSSIBLE, "These rules are impossible to keep together", 422, detail, rules);
    }

    /** For rules that a search could neither keep nor prove to conflict. */
    public static Problem noLayoutFound(String detail, List<FieldError> rules) {
        return new Problem(NO_LAYOUT_FOUND, "Layouts that keep every rule: none found", 422, detail, rules);
    }
}

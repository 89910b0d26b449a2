package org.deskmates.survey.charts;

import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import org.deskmates.model.Problem;
import org.deskmates.model.ProblemException;
import org.deskmates.model.WireName;
import org.deskmates.survey.platform.pages.Language;
import org.deskmates.survey.platform.pages.Page;
import org.deskmates.survey.platform.pages.Texts;

/** Why a chart cannot be made or changed. Each is a problem type, with a text in every language of the pages. */
public enum Refusal {
    CHART_CHANGED(409),
    CHART_BUSY(409),
    NO_CHART(409),
    NO_SUCH_CHART(404),
    NO_SUCH_LESSON(404),
    CHART_ID_TAKEN(409),
    TOO_MANY_CHARTS(409),
    TOO_MANY_AHEAD(409),
    MAIN_CHART_STAYS(409),
    NOTHING_TO_PRINT(409),
    NOTHING_TO_UNDO(409),
    NO_SUCH_PUPIL(422),
    NO_SUCH_SEAT(422),
    NOT_IN_HISTORY(404),
    SEAT_LOCKED(422),
    SEAT_TAKEN(422),
    SEAT_NOT_EMPTY(422),
    NO_PUPILS(422),
    SURVEY_EXPIRED(422),
    TOO_FEW_SEATS(422),
    TOO_MANY_KEPT_EMPTY(422),
    NOT_TWO_GROUPS(422),
    RULES_OUTSIDE_ROOM(422),
    RULES_BROKEN(422),
    PUPILS_UNSEATED(422);

    private final int status;

    Refusal(int status) {
        this.status = status;
    }

    /** Any problem's detail in the page's language. */
    public static String explain(Problem problem, Texts texts) {
        return Arrays.stream(values())
                .filter(refusal -> refusal.type().equals(problem.type()))
                .map(refusal -> texts.get(refusal.textKey()))
                .findAny()
                .orElseGet(() -> switch (problem.type()) {
                    case Problem.RULES_IMPOSSIBLE -> texts.get("charts_failed_impossible", 0);
                    case Problem.NO_LAYOUT_FOUND -> texts.get("charts_failed_none_found", 0);
                    default -> texts.detail(problem);
                });
    }

    /** The page again, with the reason at its top. */
    public static Response shownOn(Page page, ProblemException refusal, Texts texts) {
        return page.refused(refusal.problem().status(), explain(refusal.problem(), texts));
    }

    public String textKey() {
        return "charts_refusal_" + WireName.of(this);
    }

    public ProblemException exception() {
        return naming(List.of());
    }

    /** Names rules by their positions among the chart's own, counting on into the class's. */
    public ProblemException naming(List<Integer> rules) {
        List<Problem.FieldError> errors = rules.stream()
                .map(rule -> new Problem.FieldError("rules[" + rule + "]", "is one of these rules."))
                .toList();
        String title = status == 404 ? "Not found" : "This cannot be done now";
        return new ProblemException(new Problem(type(), title, status, Language.EN.text(textKey()), errors));
    }

    private String type() {
        return Problem.TYPE_PREFIX + WireName.of(this);
    }
}

package org.deskmates.survey.imports;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.deskmates.model.Problem;
import org.deskmates.model.ProblemException;

/** Gathers the warnings and doubts of one reading and words its refusals, in the teacher's language. */
final class Remarks {
    private static final int MOST_DOUBTS = 200;
    private static final int MOST_WARNINGS = 1_000;

    private final Locale language;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<Doubt> doubts = new ArrayList<>();

    Remarks(Locale language) {
        this.language = language;
    }

    /** For an attempt whose warnings count only if it is kept. */
    Remarks aside() {
        return new Remarks(language);
    }

    void keep(Remarks aside) {
        warnings.addAll(aside.warnings);
    }

    void warn(Message message, Object... values) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(message.in(language, values));
        }
    }

    void doubt(Cell cell, Doubt.Kind kind, List<ListedPupil> candidates, Message message, String detail) {
        if (doubts.size() == MOST_DOUBTS) {
            throw refusal(Message.TOO_MANY_DOUBTS, MOST_DOUBTS, doubts.get(0).row());
        }
        String subject = cell.text().isEmpty() ? Cell.letters(cell.column()) : cell.text();
        String text = message.in(language, cell.row(), subject, detail);
        doubts.add(new Doubt(cell.key(), kind, cell.row(), cell.text(), candidates, text));
    }

    ProblemException refusal(Message message, Object... values) {
        String detail = message.in(language, values);
        return new ProblemException(
                message == Message.TOO_LARGE || message == Message.TOO_MANY_CELLS
                        ? Problem.of(413, "file-too-large", "The file is too large", detail)
                        : Problem.of(422, "unreadable-file", "The file cannot be read", detail));
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    List<Doubt> doubts() {
        return List.copyOf(doubts);
    }
}

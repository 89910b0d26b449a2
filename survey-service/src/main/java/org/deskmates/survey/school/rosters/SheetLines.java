package org.deskmates.survey.school.rosters;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.deskmates.model.Limits;
import org.deskmates.model.ProblemException;
import org.deskmates.survey.files.sheets.Expectation;
import org.deskmates.survey.files.sheets.Row;
import org.deskmates.survey.files.sheets.Sheet;
import org.deskmates.survey.files.sheets.Spreadsheet;
import org.deskmates.survey.school.rosters.RosterCsv.Line;

/** Finds the rows that count in a roster that is one table, each with the columns of its sheet. */
final class SheetLines {
    private static final int MOST_ROWS = 60_000;
    private static final int HEADING_ROWS = 20;
    private static final Pattern NOTE =
            Pattern.compile("(?is)#.*|(total|totaal|summe|gesamt|printed|exported|generated|afgedrukt|gedruckt)\\b.*"
                    + "|(page|pagina|seite)\\b(\\W*(no|nr|number)\\b)?\\P{L}*(\\d.*)?");

    private final RosterFaults faults;
    private boolean whole = true;

    SheetLines(RosterFaults faults) {
        this.faults = faults;
    }

    Map<Line, SheetColumns> read(RosterUpload upload) {
        return lines(open(upload));
    }

    /** Whether every sheet that holds a table was read. */
    boolean areWhole() {
        return whole;
    }

    private List<Sheet> open(RosterUpload upload) {
        try {
            return Spreadsheet.open(
                    upload.start(Limits.BODY_BYTES + 1),
                    faults.remarks(),
                    new Expectation(MOST_ROWS, text -> Optional.empty()));
        } catch (ProblemException refusal) {
            if (upload.isZip() && !upload.has("workbook.xml") && !upload.has("content.xml") && upload.size() != 1) {
                throw faults.last(RosterFaults.BODY, RosterMessage.UNKNOWN_FORMAT);
            }
            throw refusal.problem().status() == 413
                    ? faults.tooLarge(RosterMessage.SHEET_TOO_LARGE, Limits.BODY_BYTES >> 20, MOST_ROWS)
                    : faults.last(
                            RosterFaults.BODY,
                            RosterMessage.UNREADABLE,
                            refusal.problem().detail());
        }
    }

    private Map<Line, SheetColumns> lines(List<Sheet> sheets) {
        Map<Line, SheetColumns> lines = new LinkedHashMap<>();
        boolean headed = false;
        for (Sheet sheet : sheets) {
            String file = sheets.size() == 1 ? RosterFormat.SHEET.pupils : sheet.name();
            Optional<SheetColumns> found = sheet.rows().stream()
                    .limit(HEADING_ROWS)
                    .map(SheetColumns::new)
                    .filter(SheetColumns::isComplete)
                    .max(Comparator.comparing(SheetColumns::count));
            if (found.isEmpty()) {
                if (sheet.rows().stream().anyMatch(row -> row.filled().size() > 2)) {
                    whole = false;
                    faults.remarks().warn(RosterMessage.SHEET_IGNORED, sheet.name());
                }
                continue;
            }
            headed = true;
            SheetColumns columns = found.get();
            Row heading = columns.row();
            columns.doubled()
                    .ifPresent(text -> faults.add(file + ":" + heading.number(), RosterMessage.DOUBLE_COLUMN, text));
            if (!columns.unread().isEmpty()) {
                faults.remarks().warn(RosterMessage.COLUMNS_IGNORED, String.join(", ", columns.unread()));
            }
            RosterCsv.Columns fields = columns.byField();
            for (Row row : sheet.rows()) {
                Line line = new Line(file, row.number(), row.texts(), fields);
                if (row.texts().equals(heading.texts()) || isNote(row)) {
                    continue;
                }
                if (row.number() < heading.number()) {
                    if (row.filled().size() > Math.max(2, heading.filled().size() - 2)) {
                        faults.add(line.place(), RosterMessage.ABOVE_HEADINGS);
                    }
                } else if (row.texts().size() > heading.texts().size()) {
                    faults.add(
                            line.place(),
                            RosterMessage.RAGGED_ROW,
                            row.texts().size(),
                            heading.texts().size());
                } else {
                    lines.put(line, columns);
                }
            }
        }
        if (!headed) {
            throw faults.last(RosterFaults.BODY, RosterMessage.UNKNOWN_FORMAT);
        }
        return lines;
    }

    /** A comment, or what a report prints below its rows. */
    private static boolean isNote(Row row) {
        List<String> filled = row.filled();
        return NOTE.matcher(filled.get(0)).matches()
                && filled.stream().skip(1).allMatch(text -> text.matches("[\\d.,]+"));
    }
}

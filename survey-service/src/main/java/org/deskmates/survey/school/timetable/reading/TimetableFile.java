package org.deskmates.survey.school.timetable.reading;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.deskmates.model.ProblemException;
import org.deskmates.model.WireName;
import org.deskmates.survey.files.Remarks;
import org.deskmates.survey.files.sheets.Expectation;
import org.deskmates.survey.files.sheets.Row;
import org.deskmates.survey.files.sheets.Sheet;
import org.deskmates.survey.files.sheets.Spreadsheet;

/**
 * A school's week as a file has it: Untis's GPU001, or a table with headings.
 *
 * @param linesWithoutClass duties and meetings, which seat nobody and are not among the lines
 */
public record TimetableFile(Format format, List<TimetableLine> lines, int linesWithoutClass, List<String> warnings) {
    static final int MOST_ROWS = 60_000;

    private static final Pattern BETWEEN_NAMES = Pattern.compile("[~,;|\\n]| [+&/] ");
    private static final Pattern NOTHING = Pattern.compile("(?i)[-–—?]*|#?n/a|null|n\\.v\\.t\\.");
    private static final Pattern NOTE = Pattern.compile(
            "(?is)#.*|```.*|(total|totaal|summe|gesamt|printed|exported|generated|afgedrukt|gedruckt|stand|page|pagina|seite)\\b.*");

    public enum Format {
        UNTIS,
        TABLE;

        @Override
        public String toString() {
            return WireName.of(this);
        }
    }

    /** Refuses a file with a bad line, in this language. */
    public static TimetableFile read(byte[] file, Locale language) {
        Remarks remarks = new Remarks(language);
        List<Sheet> sheets = open(file, remarks);
        Lines lines = new Lines(remarks, sheets);
        List<Optional<HeadedTable>> tables =
                sheets.stream().map(HeadedTable::in).toList();
        boolean headed = tables.stream().flatMap(Optional::stream).anyMatch(HeadedTable::isComplete);
        if (!headed && sheets.stream().noneMatch(Untis::fits)) {
            tables.stream()
                    .flatMap(Optional::stream)
                    .findFirst()
                    .orElseThrow(() -> remarks.refusal(TimetableMessage.UNKNOWN_FORMAT))
                    .read(lines);
            return lines.toFile(Format.TABLE);
        }
        for (int i = 0; i < sheets.size(); i++) {
            Optional<HeadedTable> table = tables.get(i).filter(HeadedTable::isComplete);
            if (table.isPresent()) {
                table.get().read(lines);
            } else if (Untis.fits(sheets.get(i))) {
                Untis.read(sheets.get(i), lines);
            } else {
                remarks.warn(TimetableMessage.SHEET_IGNORED, sheets.get(i).name());
            }
        }
        return lines.toFile(headed ? Format.TABLE : Format.UNTIS);
    }

    private static List<Sheet> open(byte[] file, Remarks remarks) {
        if (file.length == 0) {
            throw remarks.refusal(TimetableMessage.NO_LESSONS);
        }
        try {
            return Spreadsheet.open(file, remarks, new Expectation(MOST_ROWS, Untis::dialect));
        } catch (ProblemException refusal) {
            // The usual advice is to keep only one class in the file.
            throw refusal.problem().status() == 413 ? Lines.tooLarge(remarks) : refusal;
        }
    }

    /** The names in a cell that may list several. Untis puts a tilde before each. */
    public static List<String> names(String cell) {
        return BETWEEN_NAMES
                .splitAsStream(cell)
                .map(String::strip)
                .filter(name -> !NOTHING.matcher(name).matches())
                .distinct()
                .toList();
    }

    /** A comment, or what a report prints below its rows. */
    static boolean isNote(Row row) {
        List<String> filled = row.filled();
        boolean sums = filled.size() <= 4 && filled.stream().skip(1).allMatch(text -> text.matches("[\\d.,]+"));
        return (filled.size() <= 2 || sums) && NOTE.matcher(filled.get(0)).matches();
    }
}

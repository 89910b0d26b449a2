package org.deskmates.survey.files.sheets;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deskmates.survey.files.FileMessage;
import org.deskmates.survey.files.Remarks;
import org.deskmates.survey.files.tables.Words;

/** Collects a file's cells, tidied, and refuses a file that is larger than its reader expects. */
final class SheetBuilder {
    static final int ROWS = 12_000;
    static final int COLUMNS = 2_100;
    private static final int SHEETS = 500;
    private static final int CELLS = 600_000;
    private static final int CHARACTERS = 8_000_000;
    private static final int CELL_CHARACTERS = 32_767;
    private static final Pattern INVISIBLE =
            Pattern.compile("[\\u00AD\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2060-\\u2069\\uFEFF\\uFFFE\\uFFFF\\p{Cs}]");
    private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}&&[^\\n]]+");
    /** How exports keep a spreadsheet from dropping leading zeros. */
    private static final Pattern FORCED_TEXT = Pattern.compile("=\"([^\"]*)\"|'([\\d=+@-].*)");

    private final Remarks remarks;
    private final int mostRows;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private int tabs;
    private int cells;
    private int characters;

    SheetBuilder(Remarks remarks, int mostRows) {
        this.mostRows = mostRows;
        this.remarks = remarks;
    }

    void cell(int column, String raw) {
        characters += raw.length();
        check(characters <= CHARACTERS);
        if (raw.length() > CELL_CHARACTERS) {
            throw remarks.refusal(FileMessage.CELL_TOO_LONG, Cell.letters(column), CELL_CHARACTERS);
        }
        String text = raw.isEmpty() ? raw : tidy(raw);
        if (text.isEmpty()) {
            return;
        }
        cells += Math.max(1, column + 1 - texts.size());
        check(column < COLUMNS && cells <= CELLS);
        while (texts.size() <= column) {
            texts.add("");
        }
        texts.set(column, text);
    }

    void endRow(int number) {
        if (!texts.isEmpty()) {
            check(rows.size() < mostRows);
            rows.add(new Row(sheets.size(), number, List.copyOf(texts)));
            texts.clear();
        }
    }

    /** For a row that the file holds once and says to repeat. */
    void endRows(int first, int times) {
        List<String> repeated = List.copyOf(texts);
        endRow(first);
        for (int i = 1; i < times && !repeated.isEmpty(); i++) {
            for (int column = 0; column < repeated.size(); column++) {
                cell(column, repeated.get(column));
            }
            endRow(first + i);
        }
    }

    void endSheet(String name) {
        if (++tabs > SHEETS) {
            throw remarks.refusal(FileMessage.TOO_MANY_SHEETS, SHEETS);
        }
        if (!rows.isEmpty()) {
            sheets.add(new Sheet(tidy(name), List.copyOf(rows)));
            rows.clear();
        }
    }

    void dropSheet() {
        rows.clear();
    }

    List<Sheet> sheets() {
        if (sheets.isEmpty()) {
            throw remarks.refusal(FileMessage.EMPTY);
        }
        return List.copyOf(sheets);
    }

    private void check(boolean withinLimits) {
        if (!withinLimits) {
            throw remarks.refusal(FileMessage.TOO_MANY_CELLS, mostRows, COLUMNS, CELLS);
        }
    }

    private static String tidy(String raw) {
        if (Words.isPlain(raw) && !raw.contains("  ") && !raw.contains("=")) {
            return raw.strip();
        }
        String visible = INVISIBLE.matcher(raw.replace('\r', '\n')).replaceAll("");
        String text = SPACES.matcher(visible).replaceAll(" ").strip();
        Matcher forced = FORCED_TEXT.matcher(text);
        if (forced.matches()) {
            text = forced.group(forced.group(1) == null ? 2 : 1).strip();
        }
        // Normalising is quadratic in a run of accents, and text this long is no name.
        return text.length() > 1_000 ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    }
}

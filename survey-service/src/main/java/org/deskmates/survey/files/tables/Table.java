package org.deskmates.survey.files.tables;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deskmates.model.Question;
import org.deskmates.survey.files.FileMessage;
import org.deskmates.survey.files.Remarks;
import org.deskmates.survey.files.sheets.Row;
import org.deskmates.survey.files.sheets.Sheet;

/** A sheet taken apart into titles, headings and the rows below them. */
public record Table(String name, List<Row> titles, boolean hasHeadings, List<Row> body, List<Column> columns) {
    public static final int HEADING_ROWS = 20;
    private static final int MOST_COLUMNS = 200;
    private static final Set<String> NAME = Words.set("name, names, naam, namen, nom, nombre");

    /** For any sheet but a matrix, which alone has reason to be very wide. */
    public static Table of(Sheet sheet, Remarks remarks) {
        List<Row> rows = sheet.rows();
        if (rows.size() > 1 && rows.stream().anyMatch(row -> row.texts().size() > MOST_COLUMNS)) {
            throw remarks.refusal(FileMessage.TOO_WIDE, MOST_COLUMNS);
        }
        boolean wide = 2 * rows.stream().filter(row -> row.filled().size() > 1).count() > rows.size();
        int first = 0;
        while (wide && rows.get(first).filled().size() < 2) {
            first++;
        }
        int known = knownHeadings(rows, wide ? first : -1);
        if (known >= 0) {
            return below(sheet, known);
        }
        return wide && looksLikeHeadings(rows.get(first), rows.subList(first + 1, rows.size()))
                ? below(sheet, first)
                : build(sheet, first, List.of(), rows.subList(first, rows.size()));
    }

    /** The table whose headings are in the sheet's row at this position. */
    public static Table below(Sheet sheet, int position) {
        List<String> headings = sheet.rows().get(position).texts();
        List<Row> body = sheet.rows().stream()
                .skip(position + 1L)
                .filter(row -> !row.texts().equals(headings))
                .toList();
        return build(sheet, position, headings, body);
    }

    private static Table build(Sheet sheet, int titles, List<String> headings, List<Row> body) {
        int width = body.stream().mapToInt(row -> row.texts().size()).reduce(headings.size(), Math::max);
        List<Column> columns = IntStream.range(0, width)
                .mapToObj(i -> new Column(i, i < headings.size() ? Heading.of(headings.get(i)) : Heading.NONE, body))
                .toList();
        return new Table(sheet.name(), sheet.rows().subList(0, titles), !headings.isEmpty(), body, columns);
    }

    private static int knownHeadings(List<Row> rows, int firstWide) {
        int best = -1;
        long most = 0;
        for (int i = 0; i < Math.min(rows.size(), HEADING_ROWS); i++) {
            List<String> cells = rows.get(i).filled();
            long count = Heading.countIn(cells);
            boolean mayStandAlone = cells.size() > 1 || firstWide < 0;
            if (count > most
                    && (count > 1
                            ? isAboutPupils(cells)
                            : mayStandAlone && saysName(cells, i <= Math.max(firstWide, 0) + 3))) {
                best = i;
                most = count;
            }
        }
        return best;
    }

    private static boolean isAboutPupils(List<String> cells) {
        return cells.stream()
                .map(cell -> Heading.of(cell).role())
                .anyMatch(role -> role.namesThePupil()
                        || role == ColumnRole.CHOICE
                        || role == ColumnRole.FROM
                        || role == ColumnRole.POINTS);
    }

    /** One known word proves little: there are children called Kind. */
    private static boolean saysName(List<String> cells, boolean nearTheTop) {
        return cells.stream()
                .map(Heading::of)
                .anyMatch(heading -> heading.role().namesThePupil()
                        && (heading.has(NAME)
                                || (nearTheTop
                                        && heading.words().size() == 1
                                        && !heading.has(Vocabulary.WHO_ARE_YOU))));
    }

    /** Headings in a language that we lack: words above numbers, or words that no row repeats as it does names. */
    private static boolean looksLikeHeadings(Row row, List<Row> rest) {
        List<Column> columns = IntStream.range(0, row.texts().size())
                .mapToObj(i -> new Column(i, Heading.NONE, rest))
                .toList();
        if (columns.stream()
                .anyMatch(column -> column.holdsNumbers()
                        && !Points.isBlank(row.text(column.index()))
                        && !row.text(column.index()).matches("\\W*\\d.*")
                        && Points.of(row.text(column.index())).isEmpty())) {
            return true;
        }
        Set<String> seen = new HashSet<>();
        boolean namesRecur = false;
        for (Column column : columns.stream().filter(Column::holdsNames).toList()) {
            namesRecur |= column.mentions(seen);
            seen.addAll(column.words());
        }
        return namesRecur
                && row.filled().stream().allMatch(text -> Collections.disjoint(seen, Column.tellingWords(text)));
    }

    /** The filled columns with one role, from left to right. */
    public List<Column> with(ColumnRole role) {
        return columns.stream()
                .filter(column -> column.role() == role && !column.texts().isEmpty())
                .toList();
    }

    /** The last column with a time, or -1. */
    public int timeColumn() {
        return with(ColumnRole.TIME).stream().mapToInt(Column::index).max().orElse(-1);
    }

    /** Without headings below it, a row that was taken for a title may have been a pupil's. */
    public void warnOfSkippedRows(Remarks remarks) {
        if (!hasHeadings) {
            titles.forEach(row -> remarks.warn(
                    FileMessage.ROW_IGNORED, row.number(), row.filled().get(0)));
        }
    }

    /** The question that stands over a column: just above its heading, in a title, or as the sheet's name. */
    public Question questionAbove(int column) {
        Stream<String> band = titles.stream()
                .skip(Math.max(0, titles.size() - 1))
                .flatMap(row -> IntStream.rangeClosed(0, column).mapToObj(i -> row.text(column - i)))
                .filter(text -> !text.isEmpty())
                .limit(1);
        Stream<String> general = titles.stream().map(row -> row.text(0)).limit(HEADING_ROWS);
        return Stream.of(band, general, Stream.of(name))
                .flatMap(texts -> texts)
                .map(title -> Heading.of(title).questionAsTitle())
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(Question.SIT_WITH);
    }
}

package org.deskmates.survey.school.lists;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deskmates.model.Limits;
import org.deskmates.survey.files.FileMessage;
import org.deskmates.survey.files.Remarks;
import org.deskmates.survey.files.sheets.Cell;
import org.deskmates.survey.files.sheets.Sheet;
import org.deskmates.survey.files.sheets.Spreadsheet;
import org.deskmates.survey.files.tables.Column;
import org.deskmates.survey.files.tables.ColumnRole;
import org.deskmates.survey.files.tables.Name;
import org.deskmates.survey.files.tables.Points;
import org.deskmates.survey.files.tables.Table;
import org.deskmates.survey.files.tables.Words;
import org.deskmates.survey.school.lists.ClassListPreview.Entry;

/** Reads a class list: an export of the school's administration, a teacher's spreadsheet, or pasted names. */
public final class ClassListFile {
    private static final Pattern BULLET =
            Pattern.compile("^(\\d{1,3}[.):]? +(?=\\p{L})|\\d{1,3}[.)](?=\\p{L})|[-–*•·▪] *)");
    private static final Pattern ADDRESS = Pattern.compile(" ?<[^<>@ ]++@[^<> ]++>$");

    /** A pupil's line. The number and the class may be empty. */
    public record Line(Cell name, String number, String className) {}

    private ClassListFile() {}

    public static ClassListPreview read(byte[] file, Locale language) {
        Remarks remarks = new Remarks(language);
        return preview(lines(Spreadsheet.open(file, remarks), remarks), remarks);
    }

    public static ClassListPreview read(String pasted, Locale language) {
        Remarks remarks = new Remarks(language);
        return preview(lines(Spreadsheet.open(pasted, remarks), remarks), remarks);
    }

    /** From the first sheet that has a heading for names, or else from the first with any names. */
    public static List<Line> lines(List<Sheet> sheets, Remarks remarks) {
        List<Table> tables = sheets.stream()
                .map(sheet -> Table.of(sheet, remarks))
                .sorted(Comparator.comparing(
                        table -> PupilColumns.byHeading(table).isEmpty()))
                .toList();
        for (Table table : tables) {
            Remarks aside = remarks.aside();
            List<Line> lines = new ArrayList<>();
            for (Line line : linesOf(table, aside)) {
                String text = ADDRESS.matcher(BULLET.matcher(line.name().text()).replaceFirst(""))
                        .replaceFirst("")
                        .replaceFirst("[,;]$", "");
                if (!PupilColumns.isNoPupil(text)) {
                    lines.add(new Line(line.name().with(text), line.number(), line.className()));
                } else if (!text.isEmpty()) {
                    aside.warn(FileMessage.ROW_IGNORED, line.name().row(), text);
                }
            }
            if (!lines.isEmpty()) {
                remarks.keep(aside);
                tables.stream()
                        .filter(other -> !other.name().equals(table.name()))
                        .forEach(other -> remarks.warn(ListMessage.SHEET_IGNORED, other.name()));
                return lines;
            }
        }
        throw remarks.refusal(ListMessage.NO_NAMES);
    }

    private static List<Line> linesOf(Table table, Remarks remarks) {
        if (!table.hasHeadings() && table.titles().isEmpty() && isRunningText(table)) {
            return table.body().stream()
                    .flatMap(row -> IntStream.range(0, row.texts().size()).mapToObj(row::cell))
                    .map(cell -> new Line(cell, "", ""))
                    .toList();
        }
        table.warnOfSkippedRows(remarks);
        int className = table.with(ColumnRole.CLASS).stream()
                .min(Comparator.comparing(column -> column.heading().has(Set.of("groep", "grupo", "curso"))))
                .map(Column::index)
                .orElse(-1);
        return PupilColumns.byHeading(table).or(() -> unheaded(table)).stream()
                .flatMap(who -> table.body().stream()
                        .map(row -> new Line(who.name(row), row.text(who.number()), row.text(className))))
                .toList();
    }

    /** Names one after another with commas between them, on one line or wrapped over a few. */
    private static boolean isRunningText(Table table) {
        List<String> cells =
                table.body().stream().flatMap(row -> row.filled().stream()).toList();
        boolean distinctNames =
                Set.copyOf(cells).size() == cells.size() && cells.stream().noneMatch(text -> text.matches(".*\\d.*"));
        boolean fullNames = cells.stream().allMatch(text -> text.contains(" "));
        return table.body().size() == 1
                ? cells.stream().noneMatch(Points::isNumber)
                : distinctNames && (fullNames || table.columns().size() > 4);
    }

    /** Without headings: the first column of names, and those beside it that hold the rest of a name. */
    private static Optional<PupilColumns> unheaded(Table table) {
        if (table.columns().stream()
                .anyMatch(column -> column.role() == ColumnRole.CHOICE
                        || column.role() == ColumnRole.TO
                        || column.role() == ColumnRole.POINTS)) {
            return Optional.empty();
        }
        List<Column> parts = new ArrayList<>();
        for (Column column : table.columns()) {
            boolean particles = column.mostly(text -> Words.of(text).stream().allMatch(Name::isParticle));
            boolean varied =
                    2 * Set.copyOf(column.texts()).size() > table.body().size();
            boolean names = column.role() == ColumnRole.UNKNOWN
                    && column.holdsNames()
                    && varied
                    && column.mostly(text -> text.length() > 1)
                    && (table.columns().size() == 1 || column.mostly(text -> !text.matches("\\S*\\d\\S*")));
            boolean complete =
                    parts.size() == 3 || (!parts.isEmpty() && parts.get(0).mostly(text -> text.contains(" ")));
            if (!complete && (names || (particles && !parts.isEmpty()))) {
                parts.add(column);
            } else if (!parts.isEmpty() && !column.texts().isEmpty()) {
                break;
            }
        }
        int number = table.columns().stream()
                .filter(column -> !parts.contains(column)
                        && column.texts().stream().allMatch(text -> text.matches("\\p{L}?\\d{3,}")))
                .filter(column ->
                        Set.copyOf(column.texts()).size() == table.body().size())
                .mapToInt(Column::index)
                .findFirst()
                .orElse(-1);
        return parts.isEmpty() ? Optional.empty() : Optional.of(new PupilColumns(parts, number));
    }

    private static ClassListPreview preview(List<Line> lines, Remarks remarks) {
        Map<String, Set<String>> owners = lines.stream()
                .collect(Collectors.groupingBy(
                        Line::number, Collectors.mapping(line -> line.name().text(), Collectors.toSet())));
        List<Entry> entries = new ArrayList<>();
        Set<Entry> numbered = new HashSet<>();
        Set<List<String>> names = new HashSet<>();
        for (Line line : lines) {
            Name name = Name.of(line.name().text());
            if (name.isTooLong()) {
                throw remarks.refusal(ListMessage.NOT_A_NAME, line.name().row(), name.text());
            }
            String number = line.number();
            boolean sound = !number.isEmpty()
                    && number.length() <= Limits.ID_LENGTH
                    && owners.getOrDefault(number, Set.of()).size() == 1;
            Entry entry = new Entry(
                    sound ? number : null, name.text(), line.className().isEmpty() ? null : line.className());
            if (!sound || numbered.add(entry)) {
                entries.add(entry);
                if (!names.add(List.of(line.className(), name.spellings().get(0)))) {
                    remarks.warn(ListMessage.SAME_NAME, name.text());
                }
            }
        }
        if (entries.stream()
                .collect(Collectors.groupingBy(entry -> String.valueOf(entry.className()), Collectors.counting()))
                .values()
                .stream()
                .anyMatch(size -> size > Limits.PUPILS)) {
            throw remarks.refusal(ListMessage.TOO_MANY_PUPILS, Limits.PUPILS);
        }
        return new ClassListPreview(List.copyOf(entries), remarks.warnings());
    }
}

package org.deskmates.survey.school.lists;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deskmates.model.Limits;
import org.deskmates.survey.files.Remarks;
import org.deskmates.survey.files.sheets.Cell;
import org.deskmates.survey.files.sheets.Row;
import org.deskmates.survey.files.sheets.Sheet;
import org.deskmates.survey.files.tables.Column;
import org.deskmates.survey.files.tables.FullWidth;
import org.deskmates.survey.files.tables.Name;
import org.deskmates.survey.files.tables.Points;
import org.deskmates.survey.files.tables.Reading;
import org.deskmates.survey.files.tables.Statement;
import org.deskmates.survey.files.tables.Table;
import org.deskmates.survey.files.tables.TableMessage;
import org.deskmates.survey.files.tables.TypedText;
import org.deskmates.survey.files.tables.Use;
import org.deskmates.survey.files.tables.Vocabulary;
import org.deskmates.survey.files.tables.Words;

/** Reads a class list: an export of the school's administration, a teacher's spreadsheet, or pasted names. */
public final class ClassListFile {
    /** What a spreadsheet makes of a pupil number: 41328.0, 41,328 or 4.13E+04. */
    private static final Pattern FORMATTED =
            Pattern.compile("\\d+[.,]00?|\\d{1,3}([., ]\\d{3}){1,6}|\\d([.,]\\d+)?[Ee]\\+\\d+");

    /** A pupil's line. The number and the class may be empty. */
    public record Line(Cell name, String number, String className, List<String> tags) {}

    private ClassListFile() {}

    public static ClassListPreview read(byte[] file, Locale language) {
        return read(file, Statement.NONE, language);
    }

    public static ClassListPreview read(byte[] file, Statement stated, Locale language) {
        Remarks remarks = new Remarks(language);
        return preview(reading(TypedText.open(file, remarks), stated, remarks), remarks);
    }

    /** Of the first sheet that has a heading for names, or else of the first with any names, or else of the first. */
    public static Reading reading(List<Sheet> sheets, Statement stated, Remarks remarks) {
        List<Sheet> open = stated.among(sheets, remarks);
        List<Sheet> lists = open.size() > 1 ? withPupils(open, remarks) : List.of();
        Sheet chosen = (lists.isEmpty() ? open : lists).get(0);
        Reading reading = readingOf(chosen, stated, remarks);
        for (Sheet other : open) {
            if (!other.equals(chosen) && lists.contains(other)) {
                reading = reading.guessing(remarks.word(TableMessage.OTHER_SHEET, other.name()));
            } else if (!other.equals(chosen)) {
                remarks.warn(ListMessage.SHEET_IGNORED, other.name());
            }
        }
        return reading;
    }

    /** Whether a statement that names no sheet applies to this one. */
    public static boolean comesFirst(Sheet sheet, List<Sheet> sheets, Remarks remarks) {
        return withPupils(sheets, remarks).indexOf(sheet) == 0;
    }

    /** Those with a heading for the pupil, or else those with names. */
    private static List<Sheet> withPupils(List<Sheet> sheets, Remarks remarks) {
        List<Sheet> headed = new ArrayList<>();
        List<Sheet> named = new ArrayList<>();
        for (Sheet sheet : sheets) {
            List<PupilColumns> lists = PupilColumns.of(readingOf(sheet, Statement.NONE, remarks.aside()));
            if (!lists.isEmpty()) {
                (lists.get(0).parts().get(0).role().namesThePupil() ? headed : named).add(sheet);
            }
        }
        return headed.isEmpty() ? named : headed;
    }

    private static Reading readingOf(Sheet sheet, Statement stated, Remarks remarks) {
        return ListColumns.read(Table.of(TypedText.oneNameARow(sheet), stated.headingRow(), remarks), stated, remarks);
    }

    public static List<Line> lines(Reading reading, Remarks remarks) {
        List<PupilColumns> lists = PupilColumns.of(reading);
        List<Row> rows = reading.rows();
        List<Bullets> bullets = lists.stream()
                .map(who -> new Bullets(reading.table().body().stream()
                        .map(row -> who.name(row).text())
                        .filter(text -> !text.isEmpty())
                        .toList()))
                .toList();
        List<Column> tagged = reading.with(Use.TAG);
        List<Line> lines = new ArrayList<>();
        for (Row row : rows) {
            for (int i = 0; i < lists.size(); i++) {
                PupilColumns who = lists.get(i);
                String name = bullets.get(i).nameIn(who.name(row).text());
                String heading = who.parts().get(0).ownHeading();
                String className =
                        lists.size() > 1 && Column.isClassCode(heading) ? heading : row.text(reading.first(Use.CLASS));
                if (!Words.of(name).isEmpty()) {
                    lines.add(new Line(
                            who.name(row).with(name),
                            FullWidth.narrowed(row.text(who.number())),
                            FullWidth.narrowed(className),
                            tags(row, tagged)));
                }
            }
        }
        if (lines.isEmpty()) {
            throw remarks.refusal(ListMessage.NO_NAMES);
        }
        return lines;
    }

    /** A cell lists its tags; a tick stands for the column's heading. */
    private static List<String> tags(Row row, List<Column> columns) {
        Set<String> tags = new LinkedHashSet<>();
        for (Column column : columns) {
            String text = row.text(column.index());
            boolean ticks =
                    !column.ownHeading().isEmpty() && column.texts().stream().allMatch(ClassListFile::isYesOrNo);
            if (ticks && (Points.isTick(text) || text.equals("1"))) {
                tags.add(column.ownHeading());
            } else if (!ticks) {
                Stream.of(text.split("[,;\\n]"))
                        .map(String::strip)
                        .filter(tag -> !Points.isBlank(tag))
                        .forEach(tags::add);
            }
        }
        return List.copyOf(tags);
    }

    private static boolean isYesOrNo(String text) {
        return Points.isTick(text) || text.matches("[01]") || Vocabulary.NO_TICK.contains(Words.phrase(text));
    }

    public static ClassListPreview preview(Reading reading, Remarks remarks) {
        List<Line> lines = lines(reading, remarks);
        List<String> guesses = new ArrayList<>(reading.guessesInWords());
        lines.stream()
                .map(Line::number)
                .filter(FORMATTED.asMatchPredicate())
                .findFirst()
                .ifPresent(number -> guesses.add(remarks.word(ListMessage.NUMBER_FORMATTED, number)));
        guesses.forEach(remarks::warn);
        Map<String, Set<String>> owners = lines.stream()
                .collect(Collectors.groupingBy(
                        Line::number, Collectors.mapping(line -> line.name().text(), Collectors.toSet())));
        List<ClassListPreview.Entry> entries = new ArrayList<>();
        Set<List<String>> numbered = new HashSet<>();
        Set<List<String>> names = new HashSet<>();
        Map<String, Integer> sizes = new HashMap<>();
        for (Line line : lines) {
            Name name = Name.of(line.name().text());
            if (name.isTooLong()) {
                throw remarks.refusal(ListMessage.NOT_A_NAME, line.name().row(), name.text());
            }
            String number = line.number();
            boolean sound = !number.isEmpty()
                    && number.length() <= Limits.ID_LENGTH
                    && owners.getOrDefault(number, Set.of()).size() == 1;
            if (sound && !numbered.add(List.of(number, line.className()))) {
                continue;
            }
            entries.add(new ClassListPreview.Entry(
                    sound ? number : null,
                    name.text(),
                    line.className().isEmpty() ? null : line.className(),
                    line.tags()));
            if (!names.add(List.of(line.className(), name.spellings().get(0)))) {
                remarks.warn(ListMessage.SAME_NAME, name.text());
            }
            if (sizes.merge(line.className(), 1, Integer::sum) > Limits.PUPILS) {
                throw remarks.refusal(ListMessage.TOO_MANY_PUPILS, Limits.PUPILS);
            }
        }
        return new ClassListPreview(
                List.copyOf(entries), remarks.warnings(), reading.columns(), guesses.isEmpty(), guesses);
    }
}

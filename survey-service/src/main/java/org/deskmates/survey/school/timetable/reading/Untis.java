package org.deskmates.survey.school.timetable.reading;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deskmates.survey.files.sheets.Expectation;
import org.deskmates.survey.files.sheets.Row;
import org.deskmates.survey.files.sheets.Sheet;

/**
 * Reads Untis's GPU001.TXT: lesson number, class, teacher, subject, room, day, period and a length that is not needed.
 * A coupled lesson has a line for each class and teacher, under one number.
 */
final class Untis {
    private static final Lines.Columns FIELDS = new Lines.Columns(0, 1, 2, 3, 4, 5, 6);
    private static final int FIELD_COUNT = 7;
    private static final int SAMPLE_LINES = 20;
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final int LONGEST_SAMPLE = 200;

    private Untis() {}

    /** Whoever exports may choose any separator, and any mark around texts. */
    static Optional<Expectation.Dialect> dialect(String text) {
        return text.lines()
                .limit(SAMPLE_LINES)
                .filter(line -> line.length() <= LONGEST_SAMPLE)
                .flatMap(line -> dialectOf(line).stream())
                .max(Comparator.comparing(dialect -> dialect.quote() != '"'));
    }

    private static Optional<Expectation.Dialect> dialectOf(String line) {
        String digits = line.replaceFirst("\\D.*", "");
        if (digits.isEmpty() || digits.length() == line.length()) {
            return Optional.empty();
        }
        char separator = line.charAt(digits.length());
        String[] fields = line.split(Pattern.quote(String.valueOf(separator)), -1);
        if (Character.isLetter(separator)
                || separator == '"'
                || fields.length < FIELD_COUNT
                || !hasNumbers(new Row(0, 0, List.of(fields)))) {
            return Optional.empty();
        }
        List<String> texts = Stream.of(fields)
                .skip(1)
                .limit(4)
                .filter(field -> !field.isEmpty())
                .toList();
        char mark = texts.isEmpty() ? '"' : texts.get(0).charAt(0);
        boolean encloses = !Character.isLetterOrDigit(mark)
                && !Character.isWhitespace(mark)
                && texts.stream()
                        .allMatch(field -> field.length() > 1
                                && field.charAt(0) == mark
                                && field.charAt(field.length() - 1) == mark);
        return Optional.of(new Expectation.Dialect(separator, encloses ? mark : '"'));
    }

    static boolean fits(Sheet sheet) {
        return sheet.rows().stream().limit(SAMPLE_LINES).anyMatch(Untis::hasNumbers);
    }

    private static boolean hasNumbers(Row row) {
        return IntStream.of(FIELDS.lesson(), FIELDS.day(), FIELDS.period())
                .allMatch(field ->
                        NUMBER.matcher(Times.plainNumber(row.text(field))).matches());
    }

    static void read(Sheet sheet, Lines lines) {
        boolean begun = false;
        for (Row row : sheet.rows()) {
            String number = Times.plainNumber(row.text(FIELDS.lesson()));
            begun |= row.filled().size() > 2 || number.matches("\\d.*");
            if (!begun || TimetableFile.isNote(row)) {
                lines.warn(row, TimetableMessage.LINE_IGNORED, row.filled().get(0));
            } else if (row.texts().size() < FIELD_COUNT) {
                lines.fault(
                        row,
                        row.texts().size(),
                        TimetableMessage.TOO_FEW_FIELDS,
                        row.texts().size(),
                        FIELD_COUNT);
            } else if (!NUMBER.matcher(number).matches()) {
                lines.fault(row, FIELDS.lesson(), TimetableMessage.BAD_NUMBER, number);
            } else {
                lines.add(row, FIELDS, TimetableFile.names(row.text(FIELDS.teachers())));
            }
        }
    }
}

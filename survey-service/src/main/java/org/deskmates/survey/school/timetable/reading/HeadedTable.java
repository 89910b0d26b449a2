package org.deskmates.survey.school.timetable.reading;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deskmates.model.Limits;
import org.deskmates.model.WireName;
import org.deskmates.survey.files.sheets.Row;
import org.deskmates.survey.files.sheets.Sheet;
import org.deskmates.survey.files.tables.Words;

/** Reads a sheet with a row for each lesson, whose columns are found by their headings. */
final class HeadedTable {
    private static final int HEADING_ROWS = 20;

    /** "Jansen, P." and "Smith, Alice" are one teacher; "JAN, SMI" are two. */
    private static final Pattern SURNAME_FIRST = Pattern.compile(
            "[^,;~|\\d]+, ?\\p{Lu}\\.[^,;~|\\d]*|(?=.*\\p{Ll}{4})[^,;~|\\d]+\\p{Ll}, \\p{Lu}\\p{Ll}[^,;~|\\d]*");

    /** The headings of each field, without spaces. Where a sheet has two, the earlier one in the list counts. */
    private enum Field {
        LESSON(
                "lessonnumber lessonno lessonnr lessonid lesnummer lesnr lesid unterrichtsnummer unterrichtsnr unterrnr unr lesson les unterricht"),
        CLASS(
                "classid class classes classname classcode klas klassen klasse klasnaam klascode lesgroep classe clase group groups groep groepen gruppe lerngruppe form section"),
        TEACHER(
                "teachercode teacherid docentcode lehrerkurzel lehrerkuerzel teacher teachers docent docenten leraar leraren leerkracht lehrer lehrerin lehrkraft lehrkrafte lehrperson enseignant professeur profesor instructor staff teachername"),
        SUBJECT(
                "subject subjects subjectcode subjectname vak vakken vakcode vaknaam fach matiere asignatura course kurs cursus"),
        ROOM(
                "roomid room rooms roomnumber roomno roomname roomcode classroom lokaal lokalen lokaalnummer raum raume raeume raumnummer raumnr zimmer salle aula ruimte location locatie"),
        DAY("weekday dayofweek dayoftheweek weekdag wochentag day days daynumber dag dagen lesdag tag tage jour dia"),
        PERIOD(
                "period periods periodnumber periodno lesuur lesuren unterrichtsstunde stunde stunden std uur uren hour slot periode periodo heure hora");

        private final List<String> headings;

        Field(String headings) {
            this.headings = List.of(headings.split(" "));
        }
    }

    private static final List<Field> REQUIRED = List.of(Field.CLASS, Field.DAY, Field.PERIOD);

    private final Sheet sheet;
    private final Row heading;
    private final List<String> words;
    private final Map<Field, Integer> columns = new EnumMap<>(Field.class);

    private HeadedTable(Sheet sheet, Row heading) {
        this.sheet = sheet;
        this.heading = heading;
        words = heading.texts().stream()
                .map(text -> String.join("", Words.of(text.replaceFirst("\\([^()]*\\)\\W*$", ""))))
                .toList();
        for (Field field : Field.values()) {
            field.headings.stream()
                    .filter(words::contains)
                    .findFirst()
                    .ifPresent(word -> columns.put(field, words.indexOf(word)));
        }
        // A bare "Lesson" is the period where nothing else is. It is a lesson's number only beside a subject.
        Integer lesson = columns.get(Field.LESSON);
        if (lesson != null && List.of("lesson", "les", "unterricht").contains(words.get(lesson))) {
            Stream.of(Field.PERIOD, Field.SUBJECT)
                    .filter(field -> !columns.containsKey(field))
                    .findFirst()
                    .ifPresent(field -> {
                        columns.put(field, lesson);
                        columns.remove(Field.LESSON);
                    });
        }
    }

    /** Empty for a sheet without a row that has two of the headings. */
    static Optional<HeadedTable> in(Sheet sheet) {
        return sheet.rows().stream()
                .limit(HEADING_ROWS)
                .map(row -> new HeadedTable(sheet, row))
                .filter(table -> table.columns.size() > 1)
                .max(Comparator.comparing(table -> table.columns.size()));
    }

    boolean isComplete() {
        return columns.keySet().containsAll(REQUIRED);
    }

    void read(Lines lines) {
        if (!check(lines)) {
            return;
        }
        Lines.Columns at = new Lines.Columns(
                at(Field.LESSON),
                at(Field.CLASS),
                at(Field.TEACHER),
                at(Field.SUBJECT),
                at(Field.ROOM),
                at(Field.DAY),
                at(Field.PERIOD));
        for (Row row : sheet.rows()) {
            if (row.number() <= heading.number() || row.texts().equals(heading.texts())) {
                continue;
            }
            if (TimetableFile.isNote(row)) {
                lines.warn(row, TimetableMessage.LINE_IGNORED, row.filled().get(0));
            } else if (sheet.name().isEmpty() && row.texts().size() > words.size()) {
                // In a text file, a list without quotation marks moves every later value to the wrong column.
                lines.fault(
                        row,
                        words.size(),
                        TimetableMessage.TOO_MANY_FIELDS,
                        row.texts().size(),
                        words.size());
            } else {
                if (row.text(at.classes()).isEmpty()) {
                    lines.warn(row, TimetableMessage.NO_CLASS);
                }
                lines.add(row, at, teachers(row.text(at.teachers())));
            }
        }
    }

    private boolean check(Lines lines) {
        for (Field field : REQUIRED) {
            if (!columns.containsKey(field)) {
                lines.fault(heading, 0, TimetableMessage.MISSING_COLUMN, WireName.of(field));
                return false;
            }
        }
        for (int column : columns.values()) {
            int last = words.lastIndexOf(words.get(column));
            if (last != column) {
                lines.fault(heading, last, TimetableMessage.DOUBLE_COLUMN, heading.text(column));
                return false;
            }
        }
        if (!columns.containsKey(Field.ROOM)) {
            lines.warn(heading, TimetableMessage.NO_ROOMS);
        }
        return true;
    }

    private int at(Field field) {
        return columns.getOrDefault(field, -1);
    }

    private static List<String> teachers(String cell) {
        return cell.length() <= Limits.ID_LENGTH && SURNAME_FIRST.matcher(cell).matches()
                ? List.of(cell.replace('\n', ' '))
                : TimetableFile.names(cell.replace('/', ','));
    }
}

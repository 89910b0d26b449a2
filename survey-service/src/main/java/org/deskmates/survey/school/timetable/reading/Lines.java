package org.deskmates.survey.school.timetable.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.deskmates.model.Limits;
import org.deskmates.model.Problem;
import org.deskmates.model.Problem.FieldError;
import org.deskmates.model.ProblemException;
import org.deskmates.survey.files.Message;
import org.deskmates.survey.files.Remarks;
import org.deskmates.survey.files.sheets.Cell;
import org.deskmates.survey.files.sheets.Row;
import org.deskmates.survey.files.sheets.Sheet;
import org.deskmates.survey.platform.pages.Naming;

/** Checks and gathers the lines of either format, so that one refusal names every bad one. */
final class Lines {
    private static final int MOST_FAULTS = 50;

    /** Lists in a row multiply, so this counts each class in each room and period. */
    private static final int MOST_LESSONS = 100_000;

    /** Where each field is in a row; -1 for one that the file lacks. */
    record Columns(int lesson, int classes, int teachers, int subject, int room, int day, int period) {}

    private final Remarks remarks;
    private final List<Sheet> sheets;
    private final List<TimetableLine> lines = new ArrayList<>();
    private final List<FieldError> faults = new ArrayList<>();
    private long lessons;
    private int withoutClass;

    Lines(Remarks remarks, List<Sheet> sheets) {
        this.remarks = remarks;
        this.sheets = sheets;
    }

    void add(Row row, Columns at, List<String> teachers) {
        List<Integer> days = Times.days(row.text(at.day()));
        List<Integer> periods = Times.periods(row.text(at.period()));
        OptionalInt tooLong = IntStream.of(at.lesson(), at.classes(), at.teachers(), at.subject(), at.room())
                .filter(column -> row.text(column).length() > Limits.NAME_LENGTH)
                .findFirst();
        Optional<String> badCode =
                teachers.stream().filter(code -> !Naming.isId(code)).findFirst();
        if (days.isEmpty()) {
            fault(row, at.day(), TimetableMessage.BAD_DAY, row.text(at.day()));
        } else if (periods.isEmpty()) {
            fault(row, at.period(), TimetableMessage.BAD_PERIOD, row.text(at.period()), Times.LAST_PERIOD);
        } else if (tooLong.isPresent()) {
            fault(
                    row,
                    tooLong.getAsInt(),
                    TimetableMessage.TOO_LONG,
                    Cell.letters(tooLong.getAsInt()),
                    Limits.NAME_LENGTH);
        } else if (badCode.isPresent()) {
            fault(row, at.teachers(), TimetableMessage.BAD_TEACHER, badCode.get(), Limits.ID_LENGTH);
        } else if (TimetableFile.names(row.text(at.classes())).isEmpty()) {
            withoutClass++;
        } else {
            keep(row, at, teachers, days, periods);
        }
    }

    private void keep(Row row, Columns at, List<String> teachers, List<Integer> days, List<Integer> periods) {
        String classes = row.text(at.classes());
        String rooms = row.text(at.room());
        lessons += (long) days.size()
                * periods.size()
                * TimetableFile.names(classes).size()
                * Math.max(1, TimetableFile.names(rooms).size());
        if (lessons > MOST_LESSONS) {
            throw tooLarge(remarks);
        }
        String lesson = Times.plainNumber(row.text(at.lesson()));
        String subject = row.text(at.subject()).replace('\n', ' ');
        for (int day : days) {
            for (int period : periods) {
                lines.add(new TimetableLine(lesson, classes, teachers, subject, rooms, day, period));
            }
        }
    }

    static ProblemException tooLarge(Remarks remarks) {
        String detail = remarks.word(
                TimetableMessage.TOO_LARGE, Limits.BODY_BYTES >> 20, TimetableFile.MOST_ROWS, MOST_LESSONS);
        return new ProblemException(Problem.of(413, "file-too-large", "The file is too large", detail));
    }

    void fault(Row row, int column, Message message, Object... values) {
        faults.add(new FieldError(row.cell(column).key(), about(row, message, values)));
        if (faults.size() == MOST_FAULTS) {
            throw refusal();
        }
    }

    void warn(Row row, Message message, Object... values) {
        remarks.warn(about(row, message, values));
    }

    private String about(Row row, Message message, Object... values) {
        String place = sheets.size() == 1
                ? remarks.word(TimetableMessage.LINE, row.number())
                : remarks.word(
                        TimetableMessage.LINE_OF_SHEET,
                        row.number(),
                        sheets.get(row.sheet()).name());
        return place + " " + remarks.word(message, values);
    }

    TimetableFile toFile(TimetableFile.Format format) {
        if (!faults.isEmpty()) {
            throw refusal();
        }
        if (lines.isEmpty()) {
            throw remarks.refusal(TimetableMessage.NO_LESSONS);
        }
        return new TimetableFile(format, List.copyOf(lines), withoutClass, remarks.warnings());
    }

    private ProblemException refusal() {
        Problem kind = remarks.refusal(TimetableMessage.MORE_FAULTS).problem();
        String detail = faults.get(0).message() + (faults.size() == 1 ? "" : " " + kind.detail());
        return new ProblemException(new Problem(kind.type(), kind.title(), kind.status(), detail, faults));
    }
}

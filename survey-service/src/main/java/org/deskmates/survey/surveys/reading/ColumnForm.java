package org.deskmates.survey.surveys.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deskmates.model.Limits;
import org.deskmates.model.Question;
import org.deskmates.survey.files.FileMessage;
import org.deskmates.survey.files.Remarks;
import org.deskmates.survey.files.sheets.Cell;
import org.deskmates.survey.files.sheets.Row;
import org.deskmates.survey.files.tables.Column;
import org.deskmates.survey.files.tables.ColumnRole;
import org.deskmates.survey.files.tables.Heading;
import org.deskmates.survey.files.tables.Points;
import org.deskmates.survey.files.tables.Table;
import org.deskmates.survey.school.lists.PupilColumns;
import org.deskmates.survey.surveys.reading.ChoiceColumns.Slot;
import org.deskmates.survey.surveys.reading.Response.Wish;
import org.jspecify.annotations.Nullable;

/** Answers with classmates' names in the cells: a row for each pupil, as forms export them, or for each choice. */
final class ColumnForm {
    private static final Pattern WITH_POINTS =
            Pattern.compile("(\\D{1,200}?) ?(?:[(\\[:=-] ?)?(\\d{1,3}(?: ?\\p{L}{1,7})?)[)\\]]?");

    private final Table table;
    private final PupilColumns who;
    private final List<Slot> slots;
    private final NameList lists;
    private final Remarks remarks;
    private final int questionColumn;
    private final boolean namesEndInDigits;
    private int wishCount;

    ColumnForm(Table table, PupilColumns who, List<ListedPupil> classList, Remarks remarks) {
        this.table = table;
        this.who = who;
        this.remarks = remarks;
        this.slots = ChoiceColumns.find(table, who, classList, remarks);
        this.lists = new NameList(Stream.concat(
                        table.body().stream().map(row -> who.name(row).text()).distinct(),
                        classList.stream().map(ListedPupil::name))
                .toList());
        this.namesEndInDigits = who.parts().get(0).mostly(text -> Character.isDigit(text.charAt(text.length() - 1)));
        this.questionColumn = slots.size() == 1 ? questionColumn() : -1;
    }

    private int questionColumn() {
        return Stream.concat(
                        table.with(ColumnRole.QUESTION).stream(),
                        table.columns().stream()
                                .filter(column -> column.role() == ColumnRole.UNKNOWN
                                        && column.texts().size()
                                                >= slots.get(0).names().texts().size())
                                .filter(column -> column.mostly(text -> text.length() < 30
                                        && Heading.of(text).question().isPresent())))
                .mapToInt(Column::index)
                .findFirst()
                .orElse(-1);
    }

    Responses read() {
        int time = table.timeColumn();
        List<Response> rows = new ArrayList<>();
        for (Row row : table.body()) {
            Cell pupil = who.name(row);
            boolean noPupil = PupilColumns.isNoPupil(pupil.text());
            List<Wish> wishes = new ArrayList<>();
            slots.forEach(slot -> wishes.addAll(wishes(row, slot, noPupil)));
            if (!wishes.isEmpty() || !noPupil) {
                rows.add(new Response(pupil, row.text(who.number()), row.text(time), wishes));
            } else if (!pupil.text().isEmpty()) {
                remarks.warn(FileMessage.ROW_IGNORED, row.number(), pupil.text());
            }
        }
        boolean rowPerChoice = slots.size() == 1
                && rows.stream().allMatch(row -> row.wishes().size() < 2)
                && (time < 0
                        || slots.get(0).points() != null
                        || 2
                                        * rows.stream()
                                                .map(row -> row.pupil().text())
                                                .distinct()
                                                .count()
                                <= rows.size());
        return new Responses(rowPerChoice && time < 0 ? filledDown(rows) : rows, rowPerChoice);
    }

    /** Merged cells, or a writer who saves effort, give the pupil only in the first of their rows. */
    private static List<Response> filledDown(List<Response> rows) {
        List<String> named = rows.stream()
                .map(row -> row.pupil().text())
                .filter(name -> !name.isEmpty())
                .toList();
        if (named.stream().distinct().count() < named.size() || 3 * named.size() > 2 * rows.size()) {
            return rows;
        }
        List<Response> filled = new ArrayList<>();
        for (Response row : rows) {
            Response owner = row.pupil().text().isEmpty() && !filled.isEmpty() ? filled.get(filled.size() - 1) : row;
            filled.add(new Response(owner.pupil(), owner.number(), row.time(), row.wishes()));
        }
        return filled;
    }

    private List<Wish> wishes(Row row, Slot slot, boolean noPupil) {
        Cell names = row.cell(slot.names().index());
        Cell points = slot.points() == null ? null : row.cell(slot.points().index());
        if (isNobody(names.text())) {
            if (!noPupil && points != null && Points.of(points.text()).orElse(0) > 0) {
                remarks.warn(AnswerMessage.POINTS_FOR_NOBODY, row.number(), Cell.letters(points.column()));
            }
            return List.of();
        }
        Question question = question(row, slot);
        List<String> listed = lists.split(names.text());
        List<String> numbers = points == null || Points.of(points.text()).isPresent()
                ? List.of()
                : List.of(points.text().split("[,;/ \\n-]+", listed.size() + 1));
        boolean several = points == null
                ? slot.names().heading().ordinal() == 0
                : numbers.size() == listed.size() && listed.size() > 1;
        List<Wish> wishes = new ArrayList<>();
        for (int i = 0; i < (several ? listed.size() : 1); i++) {
            Cell name = several ? names.part(i, listed.get(i)) : names;
            if (!isNobody(name.text())) {
                wishes.add(wish(name, question, several && points != null ? points.part(i, numbers.get(i)) : points));
            }
        }
        wishCount += wishes.size();
        if (wishCount > 2 * Limits.CHOICES) {
            throw remarks.refusal(AnswerMessage.TOO_MANY_CHOICES, Limits.CHOICES);
        }
        return wishes;
    }

    private boolean isNobody(String text) {
        return text.isEmpty() || (Points.isBlank(text) && !lists.isPupil(text));
    }

    /** Reads "Emma (5)" and "Emma: 5" too, unless pupils go by names such as "Pupil 5". */
    private Wish wish(Cell name, Question question, @Nullable Cell points) {
        Matcher both = WITH_POINTS.matcher(name.text());
        if (points != null || !both.matches() || Points.of(both.group(2)).isEmpty() || namesEndInDigits) {
            return new Wish(name, question, points);
        }
        return new Wish(name.with(both.group(1).strip()), question, name.with(both.group(2)));
    }

    private Question question(Row row, Slot slot) {
        String text = row.text(questionColumn);
        return text.isEmpty()
                ? slot.question()
                : Heading.of(text)
                        .question()
                        .orElseThrow(() -> remarks.refusal(AnswerMessage.UNKNOWN_QUESTION, row.number(), text));
    }
}

package org.deskmates.survey.surveys.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.deskmates.model.Limits;
import org.deskmates.model.Question;
import org.deskmates.survey.files.Remarks;
import org.deskmates.survey.files.sheets.Cell;
import org.deskmates.survey.files.sheets.Row;
import org.deskmates.survey.files.sheets.Sheet;
import org.deskmates.survey.files.tables.Column;
import org.deskmates.survey.files.tables.ColumnRole;
import org.deskmates.survey.files.tables.Heading;
import org.deskmates.survey.files.tables.Name;
import org.deskmates.survey.files.tables.Points;
import org.deskmates.survey.files.tables.Table;
import org.deskmates.survey.files.tables.Vocabulary;
import org.deskmates.survey.files.tables.Words;
import org.deskmates.survey.school.lists.PupilColumns;
import org.deskmates.survey.surveys.reading.Response.Wish;

/**
 * Answers with a column for each classmate and points or ticks in the cells: the thesis's matrix, or a form's grid
 * question, whose headings read "Question [Classmate]".
 */
final class MatrixForm {
    private static final Pattern GRID = Pattern.compile("(?s)(.*?) ?(?:\\[([^\\[\\]]++)]|(?<=[?:]| -)[ .]++([^?:]++))");
    private static final int NAME_COLUMNS = 12;

    private record Target(Cell classmate, Question question) {}

    private final Table table;
    private final PupilColumns who;
    private final List<Target> targets;

    private MatrixForm(Table table, PupilColumns who, List<Target> targets) {
        this.table = table;
        this.who = who;
        this.targets = targets;
    }

    static Optional<Responses> read(Sheet sheet, Remarks remarks) {
        List<Row> rows = sheet.rows();
        for (int top = 0; top < Math.min(rows.size() - 1, Table.HEADING_ROWS); top++) {
            Row headings = rows.get(top);
            List<Row> body = rows.subList(top + 1, Math.min(rows.size(), top + 600));
            List<Integer> marked = IntStream.range(0, headings.texts().size())
                    .filter(column -> !headings.text(column).isEmpty() && holdsMarks(column, body))
                    .boxed()
                    .toList();
            boolean scored = marked.size() > 1
                    && marked.stream().anyMatch(column -> body.stream().anyMatch(row -> isMark(row.text(column))));
            int names = !scored ? -1 : columnNaming(headings, marked, body);
            if (names >= 0) {
                Table table = Table.below(sheet, top);
                PupilColumns who = PupilColumns.byHeading(table)
                        .orElseGet(() -> PupilColumns.of(List.of(table.columns().get(names)), table));
                return Optional.of(
                        new MatrixForm(table, who, targets(table, who, headings, marked)).responses(remarks));
            }
        }
        return BareMatrix.read(rows);
    }

    private static boolean holdsMarks(int column, List<Row> body) {
        List<String> texts = body.stream()
                .map(row -> row.text(column))
                .filter(text -> !text.isEmpty())
                .limit(6)
                .toList();
        return 2 * texts.stream().filter(text -> isMark(text) || isEmpty(text)).count() >= texts.size();
    }

    private static boolean isMark(String text) {
        return !text.isEmpty() && (Points.isNumber(text) || Points.isTick(text));
    }

    /** The column whose pupils also head the marked columns, or -1. */
    private static int columnNaming(Row headings, List<Integer> marked, List<Row> body) {
        List<String> labels =
                marked.stream().map(column -> classmate(headings.text(column))).toList();
        for (int column = 0; column < NAME_COLUMNS; column++) {
            Column names = new Column(column, Heading.NONE, body);
            if (!names.holdsNames() && column > 0) {
                continue;
            }
            List<String> others = marked.contains(column) ? without(labels, marked.indexOf(column)) : labels;
            long found = others.stream()
                    .filter(label ->
                            Column.tellingWords(label).stream().limit(1).anyMatch(names.words()::contains))
                    .distinct()
                    .filter(label -> Heading.of(label).role() == ColumnRole.UNKNOWN)
                    .count();
            long distinct = Set.copyOf(others).size();
            boolean numbered = names.holdsNumbers()
                    && column == 0
                    && found >= Math.max(3, body.size() - 1)
                    && !Points.isNumber(headings.text(0));
            boolean grid = found > 0
                    && marked.stream()
                                    .filter(i -> headings.text(i).endsWith("]"))
                                    .count()
                            > 2;
            if (numbered
                    || (names.holdsNames() && (grid || (found >= 2 && 3 * found >= Math.min(distinct, body.size()))))) {
                return column;
            }
        }
        return -1;
    }

    private static List<String> without(List<String> labels, int position) {
        List<String> rest = new ArrayList<>(labels);
        rest.remove(position);
        return rest;
    }

    private static String classmate(String heading) {
        Matcher grid = GRID.matcher(heading);
        return heading.length() < 500 && grid.matches()
                ? grid.group(grid.group(2) == null ? 3 : 2).strip()
                : heading;
    }

    private static List<Target> targets(Table table, PupilColumns who, Row headings, List<Integer> marked) {
        Set<String> pupils = who.words();
        Question general = Heading.of(headings.text(who.parts().get(0).index()))
                .questionAsTitle()
                .orElseGet(() -> table.questionAbove(0));
        List<Target> named = new ArrayList<>();
        List<Integer> known = new ArrayList<>();
        for (int column : marked) {
            String text = headings.text(column);
            String name = classmate(text);
            boolean isPupil = Column.tellingWords(name).stream().anyMatch(pupils::contains);
            if (column != who.parts().get(0).index()
                    && !PupilColumns.isNoPupil(name)
                    && (isPupil || Heading.of(name).role() == ColumnRole.UNKNOWN)) {
                Heading asked = Heading.of(name.equals(text) ? "" : text.substring(0, text.lastIndexOf(name)));
                named.add(new Target(
                        headings.cell(column).with(name), asked.question().orElse(general)));
                if (isPupil) {
                    known.add(column);
                }
            }
        }
        // Beside the known pupils, "Age" is another column, but "Finn Bakker" is a classmate without a row.
        boolean fullNames = who.parts().size() > 1 || who.parts().get(0).mostly(text -> text.contains(" "));
        boolean grid = known.stream()
                .anyMatch(column -> !classmate(headings.text(column)).equals(headings.text(column)));
        return named.stream()
                .filter(target -> {
                    Cell cell = target.classmate();
                    boolean inGrid = !cell.text().equals(headings.text(cell.column()));
                    return known.contains(cell.column())
                            || (grid ? inGrid : !fullNames || cell.text().matches("\\D+ \\D+"));
                })
                .toList();
    }

    private Responses responses(Remarks remarks) {
        int time = table.timeColumn();
        List<Response> rows = new ArrayList<>();
        int marks = 0;
        for (Row row : table.body()) {
            Cell pupil = who.name(row);
            if (!pupil.text().isEmpty() && PupilColumns.isNoPupil(pupil.text())) {
                continue;
            }
            List<Wish> wishes = new ArrayList<>();
            for (Target target : targets) {
                Cell mark = row.cell(target.classmate().column());
                boolean tick = !Points.isNumber(mark.text()) && Points.isTick(mark.text());
                // A cross on the diagonal only says that a pupil cannot choose themself.
                if (tick
                        ? !Name.of(target.classmate().text()).isShortFor(Name.of(pupil.text()))
                        : !isEmpty(mark.text())) {
                    wishes.add(new Wish(target.classmate(), target.question(), tick ? null : mark));
                }
            }
            marks += wishes.size();
            if (marks > 2 * Limits.CHOICES) {
                throw remarks.refusal(AnswerMessage.TOO_MANY_CHOICES, Limits.CHOICES);
            }
            if (!pupil.text().isEmpty() || !wishes.isEmpty()) {
                rows.add(new Response(pupil, row.text(who.number()), row.text(time), wishes));
            }
        }
        return new Responses(
                withRowlessPupils(Transposition.ifNeeded(
                        rows, targets.stream().map(Target::classmate).toList(), remarks)),
                false);
    }

    static boolean isEmpty(String mark) {
        return mark.equals("0")
                || Points.isBlank(mark)
                || Points.of(mark).orElse(1) == 0
                || Vocabulary.NO_TICK.contains(Words.phrase(mark));
    }

    private List<Response> withRowlessPupils(List<Response> rows) {
        List<Name> listed =
                rows.stream().limit(600).map(row -> Name.of(row.pupil().text())).toList();
        List<Response> all = new ArrayList<>(rows);
        List<Name> added = new ArrayList<>();
        for (Target target : targets) {
            Name name = Name.of(target.classmate().text());
            if (!added.contains(name)
                    && !listed.contains(name)
                    && listed.stream().noneMatch(other -> name.isAkinTo(other) || other.isShortFor(name))) {
                added.add(name);
                all.add(new Response(target.classmate(), "", "", List.of()));
            }
        }
        return all;
    }
}

package org.deskmates.survey.surveys.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.deskmates.model.Question;
import org.deskmates.survey.files.Remarks;
import org.deskmates.survey.files.sheets.Row;
import org.deskmates.survey.files.tables.Column;
import org.deskmates.survey.files.tables.ColumnRole;
import org.deskmates.survey.files.tables.Heading;
import org.deskmates.survey.files.tables.Name;
import org.deskmates.survey.files.tables.Points;
import org.deskmates.survey.files.tables.Table;
import org.deskmates.survey.files.tables.Vocabulary;
import org.deskmates.survey.school.lists.PupilColumns;
import org.jspecify.annotations.Nullable;

/** Finds the columns that name classmates, and for each the column with its points. */
final class ChoiceColumns {
    /** The classmates in one column. */
    record Slot(Column names, @Nullable Column points, Question question) {}

    private static final int MOST_SLOTS = 100;

    private final Table table;
    private final PupilColumns who;
    private final Remarks remarks;
    private final Set<String> pupilWords;
    private final boolean pupilsAreNumbers;
    private final Map<Column, Column> pointsOf = new HashMap<>();

    private ChoiceColumns(Table table, PupilColumns who, List<ListedPupil> classList, Remarks remarks) {
        this.table = table;
        this.who = who;
        this.remarks = remarks;
        this.pupilWords = new HashSet<>(who.words());
        classList.forEach(pupil -> pupilWords.addAll(Column.tellingWords(pupil.name())));
        this.pupilsAreNumbers = who.parts().get(0).holdsNumbers();
    }

    static List<Slot> find(Table table, PupilColumns who, List<ListedPupil> classList, Remarks remarks) {
        return new ChoiceColumns(table, who, classList, remarks).slots();
    }

    private List<Slot> slots() {
        List<Column> others = table.columns().stream()
                .filter(column -> !who.parts().contains(column) && column.index() != who.number())
                .toList();
        List<Column> headed =
                others.stream().filter(this::isHeadedAsChoice).limit(MOST_SLOTS).toList();
        List<Column> unheaded = others.stream()
                .filter(column -> !headed.contains(column)
                        && column.role() != ColumnRole.ELSE
                        && column.role() != ColumnRole.EMAIL)
                .filter(column -> column.holdsNames() && column.mentions(pupilWords) && !repeatsThePupil(column))
                .limit(MOST_SLOTS)
                .toList();
        List<Column> names = headed.isEmpty() ? unheaded : headed;
        if (!headed.isEmpty()) {
            unheaded.forEach(column -> remarks.warn(
                    AnswerMessage.COLUMN_IGNORED,
                    column.letters(),
                    column.heading().text()));
        } else if (!names.isEmpty()) {
            String letters = names.stream().map(Column::letters).collect(Collectors.joining(", "));
            remarks.warn(AnswerMessage.BY_CONTENT, who.parts().get(0).letters(), letters);
        }
        List<Column> rest =
                others.stream().filter(column -> !names.contains(column)).toList();
        List<Column> points = rest.stream()
                .filter(ChoiceColumns::isHeadedAsPoints)
                .limit(MOST_SLOTS)
                .toList();
        if (points.isEmpty()) {
            pairByContent(names, rest);
        } else if (!names.isEmpty()) {
            pairByHeading(names, points);
        }
        List<Slot> slots = new ArrayList<>();
        for (Column column : names) {
            Question question = question(column, names, slots);
            slots.add(new Slot(column, pointsOf.get(column), question));
            if (question.isRejection()) {
                remarks.warn(
                        AnswerMessage.READ_AS_REJECTION,
                        column.letters(),
                        column.heading().text());
            }
        }
        slots.sort(Comparator.comparing(Slot::question)
                .thenComparing(slot -> slot.names().heading().ordinal()));
        return slots;
    }

    private Question question(Column column, List<Column> names, List<Slot> earlier) {
        Heading heading = column.heading();
        // "Second choice" and "Who else?" follow on from the question before them, unless there is a "First choice".
        boolean followsOn = !earlier.isEmpty()
                && (heading.ordinal() > 1 || heading.has(Vocabulary.ANOTHER))
                && names.stream()
                        .map(Column::heading)
                        .noneMatch(other -> other.ordinal() == 1 && other.stem().equals(heading.stem()));
        return heading.question()
                .or(() -> Optional.ofNullable(pointsOf.get(column))
                        .flatMap(points -> points.heading().question()))
                .orElseGet(() ->
                        followsOn ? earlier.get(earlier.size() - 1).question() : table.questionAbove(column.index()));
    }

    private boolean isHeadedAsChoice(Column column) {
        ColumnRole role = column.role();
        if (role != ColumnRole.CHOICE && role != ColumnRole.TO && role != ColumnRole.POINTS) {
            return false;
        }
        if (column.holdsNumbers()) {
            return column.heading().asksForClassmates() && (pupilsAreNumbers || holdsPupilNumbers(column));
        }
        boolean namesPupils = column.mentions(pupilWords);
        return (namesPupils || column.heading().asksForClassmates()) && !repeatsThePupil(column);
    }

    private boolean holdsPupilNumbers(Column column) {
        return who.number() >= 0
                && column.mentions(table.columns().get(who.number()).words());
    }

    private static boolean isHeadedAsPoints(Column column) {
        // The quizzes of Microsoft Forms add an empty "Points - ..." to each question.
        boolean quiz = column.texts().isEmpty() && column.heading().text().contains(" - ");
        return (column.role() == ColumnRole.POINTS && !quiz)
                || (column.role() == ColumnRole.CHOICE
                        && column.holdsNumbers()
                        && column.heading().ordinal() > 0);
    }

    private boolean repeatsThePupil(Column column) {
        List<Row> filled = table.body().stream()
                .filter(row -> !row.text(column.index()).isEmpty())
                .limit(50)
                .toList();
        long same = filled.stream()
                .filter(row -> {
                    Name pupil = Name.of(who.name(row).text());
                    Name other = Name.of(row.text(column.index()));
                    return other.isShortFor(pupil) || pupil.isShortFor(other);
                })
                .count();
        return 2 * same > filled.size() && same > 1;
    }

    private void pairByHeading(List<Column> names, List<Column> points) {
        List<Column> open = new ArrayList<>(points);
        boolean alternating = names.size() == points.size()
                && points.stream().allMatch(column -> names.stream().anyMatch(n -> n.index() + 1 == column.index()));
        // Tools number a repeated heading in their own way: "Points", "Points.1", or "Points", "Points2".
        if (!alternating || points.stream().allMatch(column -> column.heading().ordinal() > 0)) {
            points.stream()
                    .sorted(Comparator.comparing(
                            column -> column.heading().question().isEmpty()))
                    .forEach(column -> namesFor(column, names).ifPresent(match -> {
                        pointsOf.put(match, column);
                        open.remove(column);
                    }));
        }
        List<Column> waiting =
                names.stream().filter(column -> !pointsOf.containsKey(column)).toList();
        for (int i = 0; i < open.size() && !waiting.isEmpty(); i++) {
            Column column = open.get(i);
            Column match = waiting.size() == open.size() ? waiting.get(i) : nearestBefore(column, waiting);
            if (match != null && !pointsOf.containsKey(match)) {
                pointsOf.put(match, column);
            } else if (!column.texts().isEmpty() && waiting.stream().anyMatch(other -> !pointsOf.containsKey(other))) {
                throw remarks.refusal(AnswerMessage.UNPAIRED_POINTS, column.letters());
            }
        }
    }

    private Optional<Column> namesFor(Column points, List<Column> names) {
        Optional<Question> asked = points.heading().question();
        List<Column> fitting = names.stream()
                .filter(column -> !pointsOf.containsKey(column))
                .filter(column -> column.heading().ordinal() == points.heading().ordinal())
                .filter(column -> asked.isEmpty()
                        || asked.get() == column.heading().question().orElse(Question.SIT_WITH))
                .toList();
        if (points.heading().ordinal() == 0 && (asked.isEmpty() || fitting.size() > 1)) {
            return Optional.empty();
        }
        return Optional.ofNullable(nearestBefore(points, fitting))
                .or(() -> fitting.stream().findFirst());
    }

    private static @Nullable Column nearestBefore(Column points, List<Column> names) {
        return names.stream()
                .filter(column -> column.index() < points.index())
                .reduce((a, b) -> b)
                .orElse(null);
    }

    /** Numbers are a choice's points where they are filled in just when the choice is. */
    private void pairByContent(List<Column> names, List<Column> rest) {
        List<Column> numbers = rest.stream()
                .filter(column ->
                        column.role() == ColumnRole.UNKNOWN && !column.heading().has(Vocabulary.RANK))
                .filter(column -> column.mostly(text -> Points.of(text).isPresent()) && !countsRows(column))
                .toList();
        List<Column> filled =
                names.stream().filter(column -> !column.texts().isEmpty()).toList();
        for (int side : new int[] {1, -1}) {
            List<Column> beside = filled.stream()
                    .flatMap(column -> numbers.stream().filter(points -> points.index() == column.index() + side))
                    .toList();
            if (pairInOrder(filled, beside)) {
                return;
            }
        }
        if (!pairInOrder(filled, numbers) && filled.size() > 1 && numbers.size() >= filled.size()) {
            throw remarks.refusal(AnswerMessage.UNPAIRED_POINTS, numbers.get(0).letters());
        }
    }

    private boolean pairInOrder(List<Column> names, List<Column> points) {
        if (names.size() != points.size()) {
            return false;
        }
        for (int i = 0; i < names.size(); i++) {
            int name = names.get(i).index();
            int number = points.get(i).index();
            long apart = table.body().stream()
                    .filter(row -> Points.isBlank(row.text(name))
                            != (Points.of(row.text(number)).orElse(0) == 0))
                    .count();
            if (4 * apart > table.body().size()) {
                return false;
            }
        }
        for (int i = 0; i < names.size(); i++) {
            pointsOf.put(names.get(i), points.get(i));
        }
        return true;
    }

    private static boolean countsRows(Column column) {
        List<String> texts = column.texts();
        int start = Points.of(texts.get(0)).orElse(-1);
        for (int i = 1; i < Math.min(texts.size(), 6); i++) {
            if (Points.of(texts.get(i)).orElse(-1) != start + i) {
                return false;
            }
        }
        return texts.size() > 3;
    }
}

package org.deskmates.survey.surveys.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.deskmates.model.Limits;
import org.deskmates.model.ProblemException;
import org.deskmates.model.Question;
import org.deskmates.survey.files.Remarks;
import org.deskmates.survey.files.sheets.Sheet;
import org.deskmates.survey.files.tables.ColumnRole;
import org.deskmates.survey.files.tables.Reading;
import org.deskmates.survey.files.tables.Statement;
import org.deskmates.survey.files.tables.TableMessage;
import org.deskmates.survey.files.tables.Trait;
import org.deskmates.survey.files.tables.TypedText;
import org.deskmates.survey.files.tables.Use;
import org.deskmates.survey.school.lists.ClassListFile;
import org.deskmates.survey.school.lists.ListMessage;
import org.deskmates.survey.school.lists.PupilColumns;

/**
 * Reads pupils' answers from a form's export or a teacher's own spreadsheet, and stores nothing. The bytes become
 * sheets, each sheet a {@link Reading}, and the readings pupils and choices.
 */
public final class AnswersFile {
    private AnswersFile() {}

    /** Reads a file on its own, in English. */
    public static AnswersPreview read(byte[] file) {
        return read(file, List.of(), Map.of(), Locale.ENGLISH);
    }

    public static AnswersPreview read(
            byte[] file, List<ListedPupil> classList, Map<String, String> fixes, Locale language) {
        return read(file, classList, Statement.NONE, fixes, language);
    }

    /**
     * @param classList the pupils whom the names must fit; where it is empty, the file gives the class
     * @param fixes what the teacher made of the {@link Doubt}s of an earlier reading of the same file, by key
     * @throws ProblemException where the file cannot be read at all
     */
    public static AnswersPreview read(
            byte[] file, List<ListedPupil> classList, Statement stated, Map<String, String> fixes, Locale language) {
        Remarks remarks = new Remarks(language);
        return preview(readings(TypedText.open(file, remarks), classList, stated, remarks), classList, fixes, remarks);
    }

    /**
     * Of the first sheet with answers, to which the statement applies, and of later ones that ask other questions. A
     * file without answers is read as a class list.
     */
    public static List<Reading> readings(
            List<Sheet> sheets, List<ListedPupil> classList, Statement stated, Remarks remarks) {
        List<Sheet> open = stated.among(sheets, remarks);
        List<Sheet> answered = open.size() == 1 ? open : withAnswers(open, classList, remarks);
        List<Reading> counting = new ArrayList<>();
        Set<Question> asked = new HashSet<>();
        for (Sheet sheet : answered.isEmpty() && !stated.columns().isEmpty() ? open.subList(0, 1) : answered) {
            Remarks aside = remarks.aside();
            Reading reading = AnswerColumns.read(sheet, classList, counting.isEmpty() ? stated : Statement.NONE, aside);
            Set<Question> questions = questionsOf(reading);
            if (!Collections.disjoint(asked, questions)) {
                remarks.warn(ListMessage.SHEET_IGNORED, sheet.name());
                counting.set(0, counting.get(0).guessing(remarks.word(TableMessage.OTHER_SHEET, sheet.name())));
            } else if (!questions.isEmpty()) {
                counting.add(reading);
                asked.addAll(questions);
                remarks.keep(aside);
            }
        }
        return counting.isEmpty() ? List.of(pupilsOnly(sheets, stated, remarks)) : counting;
    }

    /** Whether a statement that names no sheet applies to this one. */
    public static boolean comesFirst(Sheet sheet, List<Sheet> sheets, List<ListedPupil> classList, Remarks remarks) {
        return withAnswers(sheets, classList, remarks).indexOf(sheet) == 0;
    }

    /** A first sheet of a few rows before a far longer one holds the instructions' example. */
    private static List<Sheet> withAnswers(List<Sheet> sheets, List<ListedPupil> classList, Remarks remarks) {
        Map<Sheet, Integer> rows = new LinkedHashMap<>();
        for (Sheet sheet : sheets) {
            Reading reading = AnswerColumns.read(sheet, classList, Statement.NONE, remarks.aside());
            if (!questionsOf(reading).isEmpty()) {
                rows.put(sheet, reading.rows().size());
            }
        }
        int most = rows.values().stream().max(Integer::compare).orElse(0);
        return rows.keySet().stream()
                .sorted(Comparator.comparing(
                        sheet -> rows.getOrDefault(sheet, 0) < 4 && 2 * rows.getOrDefault(sheet, 0) < most))
                .toList();
    }

    private static Set<Question> questionsOf(Reading reading) {
        boolean named = reading.uses().stream().anyMatch(Use::isName) || reading.is(Trait.MATRIX);
        return reading.table().columns().stream()
                .filter(column -> named && (column.isFilled() || reading.is(Trait.MATRIX)))
                .flatMap(column -> reading.use(column).question().stream())
                .collect(Collectors.toSet());
    }

    private static Reading pupilsOnly(List<Sheet> sheets, Statement stated, Remarks remarks) {
        Reading list = ClassListFile.reading(sheets, stated, remarks);
        list = new Reading(
                list.table(),
                list.stated(),
                list.uses().stream()
                        .map(use -> use == Use.TAG ? Use.IGNORED : use)
                        .toList(),
                list.leftOut(),
                Map.of(Trait.MATRIX, false),
                list.guesses());
        boolean unheaded = !list.table().hasHeadings() && !stated.namesThePupil();
        boolean unexplained = unheaded
                || list.with(Use.IGNORED).stream()
                        .anyMatch(column -> column.isFilled()
                                && !stated.columns().containsKey(column.index())
                                && Set.of(ColumnRole.UNKNOWN, ColumnRole.CHOICE, ColumnRole.TO, ColumnRole.POINTS)
                                        .contains(column.role()));
        return unexplained ? list.guessing(remarks.word(AnswerMessage.MAYBE_ANSWERS)) : list;
    }

    public static AnswersPreview preview(
            List<Reading> readings, List<ListedPupil> classList, Map<String, String> fixes, Remarks remarks) {
        List<Responses> sheets = readings.stream()
                .map(reading -> responses(reading, classList, remarks))
                .toList();
        Responses all = new Responses(
                sheets.stream().flatMap(sheet -> sheet.rows().stream()).toList(),
                sheets.size() > 1 || sheets.get(0).addUp());
        if (all.wishes().count() > 2 * Limits.CHOICES) {
            throw remarks.refusal(AnswerMessage.TOO_MANY_CHOICES, Limits.CHOICES);
        }
        Doubts doubts = new Doubts(remarks);
        readings.forEach(reading -> reading.guessesInWords().forEach(doubts::guess));
        ChoiceCounter counter =
                new ChoiceCounter(new NameLookup(all, classList, fixes, remarks, doubts), fixes, remarks, doubts);
        sheets.forEach(counter::add);
        return counter.preview(!classList.isEmpty(), readings.get(0).columns());
    }

    private static Responses responses(Reading reading, List<ListedPupil> classList, Remarks remarks) {
        List<String> classes = reading.rows().stream()
                .map(row -> row.text(reading.first(Use.CLASS)).toUpperCase(Locale.ROOT))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        if (classes.size() > 1) {
            remarks.warn(AnswerMessage.SEVERAL_CLASSES, String.join(", ", classes));
        }
        if (questionsOf(reading).isEmpty()) {
            return new Responses(
                    ClassListFile.lines(reading, remarks).stream()
                            .map(line -> new Response(line.name(), line.number(), "", List.of()))
                            .toList(),
                    false);
        }
        List<PupilColumns> who = PupilColumns.of(reading);
        if (who.size() > 1) {
            throw remarks.refusal(AnswerMessage.TWO_PUPIL_COLUMNS);
        }
        if (who.isEmpty()) {
            return BareMatrix.responses(reading, remarks);
        }
        return reading.is(Trait.MATRIX)
                ? new MatrixForm(reading, who.get(0), classList, remarks).responses()
                : new ColumnForm(reading, who.get(0), column -> true, classList, remarks).responses();
    }
}

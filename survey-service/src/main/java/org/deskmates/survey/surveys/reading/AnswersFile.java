package org.deskmates.survey.surveys.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.deskmates.model.Limits;
import org.deskmates.model.Question;
import org.deskmates.survey.files.Remarks;
import org.deskmates.survey.files.sheets.Sheet;
import org.deskmates.survey.files.sheets.Spreadsheet;
import org.deskmates.survey.files.tables.ColumnRole;
import org.deskmates.survey.files.tables.Table;
import org.deskmates.survey.school.lists.ClassListFile;
import org.deskmates.survey.school.lists.ListMessage;
import org.deskmates.survey.school.lists.PupilColumns;

/** Reads pupils' answers from a form's export or a teacher's own spreadsheet. It stores nothing and guesses nothing. */
public final class AnswersFile {
    private AnswersFile() {}

    /** Reads a file on its own, in English. */
    public static AnswersPreview read(byte[] file) {
        return read(file, List.of(), Map.of(), Locale.ENGLISH);
    }

    /**
     * @param classList the pupils whom the names must fit; where it is empty, the file gives the class
     * @param fixes what the teacher made of the {@link Doubt}s of an earlier reading of the same file, by key
     * @throws ProblemException where the file cannot be read at all
     */
    public static AnswersPreview read(
            byte[] file, List<ListedPupil> classList, Map<String, String> fixes, Locale language) {
        Remarks remarks = new Remarks(language);
        List<Responses> sheets = sheetsThatCount(Spreadsheet.open(file, remarks), classList, remarks);
        Responses all = new Responses(
                sheets.stream().flatMap(sheet -> sheet.rows().stream()).toList(),
                sheets.size() > 1 || sheets.get(0).addUp());
        if (all.wishes().count() > 2 * Limits.CHOICES) {
            throw remarks.refusal(AnswerMessage.TOO_MANY_CHOICES, Limits.CHOICES);
        }
        Doubts doubts = new Doubts(remarks);
        ChoiceCounter tally =
                new ChoiceCounter(new NameLookup(all, classList, fixes, remarks, doubts), fixes, remarks, doubts);
        sheets.forEach(tally::add);
        return tally.preview(!classList.isEmpty());
    }

    /** The first sheet with answers, and later ones that ask other questions. A second class is left out. */
    private static List<Responses> sheetsThatCount(List<Sheet> sheets, List<ListedPupil> classList, Remarks remarks) {
        List<Responses> counting = new ArrayList<>();
        Set<Question> asked = new HashSet<>();
        for (Sheet sheet : sheets) {
            Remarks aside = remarks.aside();
            Optional<Responses> found = answersIn(sheet, classList, aside)
                    .filter(rows -> !rows.questions().isEmpty());
            if (found.isPresent() && Collections.disjoint(asked, found.get().questions())) {
                counting.add(found.get());
                asked.addAll(found.get().questions());
                remarks.keep(aside);
            } else if (found.isPresent()) {
                remarks.warn(ListMessage.SHEET_IGNORED, sheet.name());
            }
        }
        return counting.isEmpty() ? List.of(pupilsOnly(sheets, remarks)) : counting;
    }

    private static Optional<Responses> answersIn(Sheet sheet, List<ListedPupil> classList, Remarks remarks) {
        return MatrixForm.read(sheet, remarks).or(() -> {
            Table table = Table.of(sheet, remarks);
            table.warnOfSkippedRows(remarks);
            table.with(ColumnRole.CLASS).stream()
                    .map(column -> column.texts().stream()
                            .map(text -> text.toUpperCase(Locale.ROOT))
                            .distinct()
                            .toList())
                    .filter(classes -> classes.size() > 1)
                    .forEach(classes -> remarks.warn(AnswerMessage.SEVERAL_CLASSES, String.join(", ", classes)));
            return PupilColumns.byHeading(table)
                    .or(() -> PupilColumns.byContent(table))
                    .map(who -> new ColumnForm(table, who, classList, remarks).read());
        });
    }

    private static Responses pupilsOnly(List<Sheet> sheets, Remarks remarks) {
        List<ClassListFile.Line> lines = ClassListFile.lines(sheets, remarks);
        List<String> classes = lines.stream()
                .map(ClassListFile.Line::className)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        if (classes.size() > 1) {
            remarks.warn(AnswerMessage.SEVERAL_CLASSES, String.join(", ", classes));
        }
        return new Responses(
                lines.stream()
                        .map(line -> new Response(line.name(), line.number(), "", List.of()))
                        .toList(),
                false);
    }
}

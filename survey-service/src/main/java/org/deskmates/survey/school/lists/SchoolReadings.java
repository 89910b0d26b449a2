package org.deskmates.survey.school.lists;

import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deskmates.survey.files.Remarks;
import org.deskmates.survey.files.sheets.Row;
import org.deskmates.survey.files.sheets.Sheet;
import org.deskmates.survey.files.tables.Asking;
import org.deskmates.survey.files.tables.Column;
import org.deskmates.survey.files.tables.Heading;
import org.deskmates.survey.files.tables.Reading;
import org.deskmates.survey.files.tables.Statement;
import org.deskmates.survey.files.tables.Table;
import org.deskmates.survey.files.tables.TableMessage;
import org.deskmates.survey.files.tables.Trait;
import org.deskmates.survey.files.tables.Use;

/**
 * Remembers how a school chose to read a table, for the next file with the same headings. It keeps a digest of the
 * headings and the columns' uses, and nothing at all of a table whose headings may be pupils' names.
 */
@Singleton
public class SchoolReadings {
    private static final int MOST_SHEETS = 5;
    private static final int MOST_COLUMNS = 200;

    /** The same headings mean other things in each. */
    public enum Purpose {
        CLASS_LIST,
        ANSWERS
    }

    private final ReadingRepository repository;

    SchoolReadings(ReadingRepository repository) {
        this.repository = repository;
    }

    /**
     * The statement, completed by what the school chose before. A warning says where that happened.
     *
     * @param comesFirst whether the reader would start with this sheet anyway, so that the others can stay open
     */
    public Statement recall(
            String school,
            Purpose purpose,
            List<Sheet> sheets,
            Statement stated,
            Predicate<Sheet> comesFirst,
            Remarks remarks) {
        Map<String, Statement> chosen = repository.of(school);
        List<Sheet> open = chosen.isEmpty() ? List.of() : stated.among(sheets, remarks);
        for (Sheet sheet : open.subList(0, Math.min(open.size(), MOST_SHEETS))) {
            for (int top = 0; top < Math.min(sheet.rows().size(), Table.HEADING_ROWS); top++) {
                Row row = sheet.rows().get(top);
                if (row.texts().size() > MOST_COLUMNS
                        || (stated.headingRow() != null && stated.headingRow() != row.number())) {
                    continue;
                }
                Table headings =
                        Table.below(new Sheet(sheet.name(), sheet.rows().subList(0, top + 1)), top);
                Statement before = chosen.get(digest(purpose, headings));
                if (before != null) {
                    remarks.warn(TableMessage.REMEMBERED);
                    String number = "";
                    if (open.size() > 1 && !comesFirst.test(sheet)) {
                        number = String.valueOf(sheets.indexOf(sheet) + 1);
                        open.stream()
                                .filter(other -> !other.equals(sheet))
                                .forEach(other -> remarks.warn(ListMessage.SHEET_IGNORED, other.name()));
                    }
                    return stated.over(
                            new Statement(number, row.number(), before.columns(), Map.of(), before.traits()));
                }
            }
        }
        return stated;
    }

    /**
     * Keeps what was stated. An empty column is left open, since the next file may fill it.
     *
     * @param seen whether a person saw the guesses and let them stand, which makes them the school's choice too
     */
    public void remember(String school, Purpose purpose, Reading reading, boolean seen) {
        Statement stated = reading.stated();
        Predicate<Column> decided = column -> !column.label().isEmpty()
                && column.isFilled()
                && (stated.columns().containsKey(column.index()) || (seen && reading.isGuessed(column)));
        List<Column> all = reading.table().columns();
        boolean named =
                all.stream().anyMatch(decided.and(column -> reading.use(column).isName()));
        Map<Integer, Use> columns = all.stream()
                .filter(decided.or(column -> named
                        && !column.label().isEmpty()
                        && reading.use(column).isName()))
                .collect(Collectors.toMap(Column::index, reading::use));
        Map<Trait, Boolean> traits = new HashMap<>(reading.traits());
        traits.keySet().removeIf(trait -> !stated.traits().containsKey(trait) && !(seen && reading.isGuessed(trait)));
        boolean any = !columns.isEmpty() || !traits.isEmpty() || stated.headingRow() != null;
        if (any && hasNoNameInItsHeadings(reading)) {
            repository.save(school, digest(purpose, reading.table()), columns, traits);
        }
    }

    private static boolean hasNoNameInItsHeadings(Reading reading) {
        Table table = reading.table();
        Set<String> names = PupilColumns.of(reading).stream()
                .flatMap(who -> who.words().stream())
                .collect(Collectors.toSet());
        List<String> headings = table.columns().stream().map(Column::label).toList();
        // A row that a person calls the headings, and in which no word is known, may be a pupil's.
        return table.hasHeadings()
                && !reading.is(Trait.MATRIX)
                && (reading.stated().headingRow() == null || Heading.countIn(headings) > 0)
                && headings.stream().allMatch(text -> Collections.disjoint(names, Column.tellingWords(text)));
    }

    /** A title that asks something is part of it: "Choice 1" means the opposite below "Who not?". */
    private static String digest(Purpose purpose, Table table) {
        String headings = Stream.of(
                        Stream.of(purpose.name()),
                        table.context().stream().filter(Asking::mayAsk).map(Heading::text),
                        table.strangeTitles().stream()
                                .filter(title -> purpose == Purpose.ANSWERS)
                                .map(Heading::text),
                        table.columns().stream()
                                .filter(column -> !column.ownHeading().isEmpty())
                                .map(column -> column.letters() + "\t" + column.label()))
                .flatMap(texts -> texts)
                .collect(Collectors.joining("\n"));
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256")
                            .digest(headings.toLowerCase(Locale.ROOT).getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}

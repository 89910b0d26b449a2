package org.deskmates.survey.school.lists;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deskmates.survey.files.sheets.Cell;
import org.deskmates.survey.files.sheets.Row;
import org.deskmates.survey.files.tables.Column;
import org.deskmates.survey.files.tables.ColumnRole;
import org.deskmates.survey.files.tables.Table;
import org.deskmates.survey.files.tables.Vocabulary;
import org.deskmates.survey.files.tables.Words;

/** The columns that say whose row it is: the parts of the name in spoken order, and the pupil number or -1. */
public record PupilColumns(List<Column> parts, int number) {
    private static final Pattern NOTE = Pattern.compile(":|\\d[/.-]\\d\\d?[/.-]\\d");

    public static Optional<PupilColumns> byHeading(Table table) {
        List<Column> parts = table.with(ColumnRole.TO).isEmpty() ? List.of() : table.with(ColumnRole.FROM);
        parts = parts.isEmpty() ? nameParts(table) : List.of(likeliest(parts));
        return parts.isEmpty() ? Optional.empty() : Optional.of(of(parts, table));
    }

    /** The fullest column whose names recur in other columns; failing that, e-mail addresses or pupil numbers. */
    public static Optional<PupilColumns> byContent(Table table) {
        List<Column> names = table.columns().stream().filter(Column::holdsNames).toList();
        Map<String, Integer> spread = new HashMap<>();
        names.forEach(column -> column.words().forEach(word -> spread.merge(word, 1, Integer::sum)));
        Set<String> recurring = new HashSet<>(spread.keySet());
        recurring.removeIf(word -> spread.getOrDefault(word, 0) < 2);
        Comparator<Column> fullest =
                Comparator.comparingInt(column -> -column.texts().size());
        return names.stream()
                .filter(column -> column.role() == ColumnRole.UNKNOWN || column.role() == ColumnRole.FROM)
                .filter(column -> column.mentions(recurring))
                .min(fullest.thenComparing(column ->
                        Set.copyOf(column.texts()).size() < column.texts().size()))
                .or(() -> table.with(ColumnRole.EMAIL).stream()
                        .filter(column -> column.mostly(text -> text.contains("@")
                                && Column.tellingWords(text.substring(0, text.indexOf('@'))).stream()
                                        .anyMatch(spread::containsKey)))
                        .findFirst())
                .or(() -> table.with(ColumnRole.PUPIL_NUMBER).stream()
                        .filter(column -> table.with(ColumnRole.CHOICE).stream()
                                .anyMatch(choice -> choice.mentions(column.words())))
                        .findFirst())
                .map(column -> of(List.of(column), table));
    }

    public static PupilColumns of(List<Column> parts, Table table) {
        PupilColumns names = new PupilColumns(parts, -1);
        // A bare "ID" counts the responses of a form, or the rows of a list of choices.
        boolean rowsArePupils = table.with(ColumnRole.TIME).isEmpty()
                && table.body().stream()
                                .map(row -> names.name(row).text())
                                .distinct()
                                .count()
                        == table.body().size();
        Stream<Column> numbers = table.with(ColumnRole.PUPIL_NUMBER).stream()
                .filter(column -> rowsArePupils || !column.heading().is("id"))
                .sorted(Comparator.comparing(column -> column.heading().is("id")));
        // Untis calls its short code "name".
        Stream<Column> codes = table.with(ColumnRole.FULL_NAME).stream()
                .filter(column ->
                        !parts.contains(column) && (parts.size() > 1 || column.mostly(text -> text.matches(".*\\d.*"))))
                .filter(column -> column.texts().stream().noneMatch(text -> text.contains(" ")));
        return new PupilColumns(
                parts,
                Stream.concat(numbers, codes).findFirst().map(Column::index).orElse(-1));
    }

    private static List<Column> nameParts(Table table) {
        Optional<Column> full = Optional.of(table.with(ColumnRole.FULL_NAME))
                .filter(all -> !all.isEmpty())
                .map(PupilColumns::likeliest);
        Optional<Column> first = table.with(ColumnRole.FIRST_NAME).stream()
                .min(Comparator.comparing(column -> !column.heading().has(Vocabulary.PREFERRED_NAME)
                        || column.texts().size() < table.body().size()));
        List<Column> surnames = table.with(ColumnRole.SURNAME).stream()
                .filter(column -> column.heading().ordinal() > 0
                        || column.equals(table.with(ColumnRole.SURNAME).get(0)))
                .toList();
        boolean codes = first.isPresent()
                && full.filter(column -> column.mostly(text -> text.matches("\\S*\\d\\S*")))
                        .isPresent();
        if (full.isPresent() && !codes && (first.isEmpty() || surnames.isEmpty())) {
            // Beside "Vorname" or "Prénom", "Name" and "Nom" are the surname; beside "Apellidos", "Nombre" is not.
            Optional<Column> part = first.or(() -> surnames.stream().findFirst());
            if (part.isEmpty() || part.get().mentions(full.get().words())) {
                return List.of(full.get());
            }
            return first.isPresent() ? spoken(first, table, List.of(full.get())) : spoken(full, table, surnames);
        }
        return first.isEmpty() && surnames.isEmpty() ? List.of() : spoken(first, table, surnames);
    }

    private static List<Column> spoken(Optional<Column> first, Table table, List<Column> surnames) {
        List<Column> parts = new ArrayList<>(first.stream().toList());
        table.with(ColumnRole.INFIX).stream().limit(1).forEach(parts::add);
        parts.addAll(surnames);
        return parts;
    }

    private static Column likeliest(List<Column> columns) {
        return columns.stream()
                .min(Comparator.comparing((Column column) -> !column.holdsNames())
                        .thenComparing(column -> column.mostly(text -> text.matches("(?i)anon[iy]\\p{L}+")))
                        .thenComparing(column -> -column.texts().size()))
                .orElseThrow();
    }

    public Cell name(Row row) {
        String name = parts.stream()
                .map(column -> row.text(column.index()))
                .filter(text -> !text.isEmpty() && !text.equals("-"))
                .collect(Collectors.joining(" "));
        boolean address = parts.get(0).role() == ColumnRole.EMAIL && name.indexOf('@') > 0;
        return row.cell(parts.get(0).index())
                .with(address ? name.substring(0, name.indexOf('@')).replaceAll("[._]", " ") : name);
    }

    public Set<String> words() {
        return parts.stream().flatMap(column -> column.words().stream()).collect(Collectors.toSet());
    }

    /** Whether this is a line of totals, a note or a date, which lists have at their top or foot. */
    public static boolean isNoPupil(String name) {
        List<String> words = Words.of(name);
        long listWords = words.stream().filter(Vocabulary.LIST_WORDS::contains).count();
        if (words.isEmpty() || name.startsWith("#") || NOTE.matcher(name).find()) {
            return true;
        }
        boolean digits = name.chars().anyMatch(Character::isDigit);
        // Sum and Klas are first names too.
        boolean total = Vocabulary.TOTAL.contains(words.get(0))
                && (words.size() == 1 || words.get(0).length() > 4 || digits);
        return total || listWords > (digits ? 0 : 1);
    }
}

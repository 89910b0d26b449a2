package org.deskmates.survey.imports;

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

/** The columns that say whose row it is: the parts of the name in spoken order, and the pupil number or -1. */
record PupilColumns(List<Column> parts, int number) {
    private static final Pattern NOTE = Pattern.compile(":|\\d[/.-]\\d\\d?[/.-]\\d");

    static Optional<PupilColumns> byHeading(Table table) {
        List<Column> parts = table.with(Role.TO).isEmpty() ? List.of() : table.with(Role.FROM);
        parts = parts.isEmpty() ? nameParts(table) : List.of(likeliest(parts));
        return parts.isEmpty() ? Optional.empty() : Optional.of(of(parts, table));
    }

    /** The fullest column whose names recur in other columns; failing that, e-mail addresses or pupil numbers. */
    static Optional<PupilColumns> byContent(Table table) {
        List<Column> names = table.columns().stream().filter(Column::holdsNames).toList();
        Map<String, Integer> spread = new HashMap<>();
        names.forEach(column -> column.words().forEach(word -> spread.merge(word, 1, Integer::sum)));
        Set<String> recurring = new HashSet<>(spread.keySet());
        recurring.removeIf(word -> spread.getOrDefault(word, 0) < 2);
        Comparator<Column> fullest =
                Comparator.comparingInt(column -> -column.texts().size());
        return names.stream()
                .filter(column -> column.role() == Role.UNKNOWN || column.role() == Role.FROM)
                .filter(column -> column.mentions(recurring))
                .min(fullest.thenComparing(column ->
                        Set.copyOf(column.texts()).size() < column.texts().size()))
                .or(() -> table.with(Role.EMAIL).stream()
                        .filter(column -> column.mostly(text -> text.contains("@")
                                && Column.tellingWords(text.substring(0, text.indexOf('@'))).stream()
                                        .anyMatch(spread::containsKey)))
                        .findFirst())
                .or(() -> table.with(Role.PUPIL_NUMBER).stream()
                        .filter(column ->
                                table.with(Role.CHOICE).stream().anyMatch(choice -> choice.mentions(column.words())))
                        .findFirst())
                .map(column -> of(List.of(column), table));
    }

    static PupilColumns of(List<Column> parts, Table table) {
        PupilColumns names = new PupilColumns(parts, -1);
        // A bare "ID" counts the responses of a form, or the rows of a list of choices.
        boolean rowsArePupils = table.with(Role.TIME).isEmpty()
                && table.body().stream()
                                .map(row -> names.name(row).text())
                                .distinct()
                                .count()
                        == table.body().size();
        Stream<Column> numbers = table.with(Role.PUPIL_NUMBER).stream()
                .filter(column -> rowsArePupils || !column.heading().is("id"))
                .sorted(Comparator.comparing(column -> column.heading().is("id")));
        // Untis calls its short code "name".
        Stream<Column> codes = table.with(Role.FULL_NAME).stream()
                .filter(column ->
                        !parts.contains(column) && (parts.size() > 1 || column.mostly(text -> text.matches(".*\\d.*"))))
                .filter(column -> column.texts().stream().noneMatch(text -> text.contains(" ")));
        return new PupilColumns(
                parts,
                Stream.concat(numbers, codes).findFirst().map(Column::index).orElse(-1));
    }

    private static List<Column> nameParts(Table table) {
        Optional<Column> full = Optional.of(table.with(Role.FULL_NAME))
                .filter(all -> !all.isEmpty())
                .map(PupilColumns::likeliest);
        Optional<Column> first = table.with(Role.FIRST_NAME).stream()
                .min(Comparator.comparing(column -> !column.heading().has(Vocabulary.PREFERRED_NAME)
                        || column.texts().size() < table.body().size()));
        List<Column> surnames = table.with(Role.SURNAME).stream()
                .filter(column -> column.heading().ordinal() > 0
                        || column.equals(table.with(Role.SURNAME).get(0)))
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
        table.with(Role.INFIX).stream().limit(1).forEach(parts::add);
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

    Cell name(Row row) {
        String name = parts.stream()
                .map(column -> row.text(column.index()))
                .filter(text -> !text.isEmpty() && !text.equals("-"))
                .collect(Collectors.joining(" "));
        boolean address = parts.get(0).role() == Role.EMAIL && name.indexOf('@') > 0;
        return row.cell(parts.get(0).index())
                .with(address ? name.substring(0, name.indexOf('@')).replaceAll("[._]", " ") : name);
    }

    Set<String> words() {
        return parts.stream().flatMap(column -> column.words().stream()).collect(Collectors.toSet());
    }

    /** Whether this is a line of totals, a note or a date, which lists have at their top or foot. */
    static boolean isNoPupil(String name) {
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

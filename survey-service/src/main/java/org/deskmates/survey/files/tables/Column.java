package org.deskmates.survey.files.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.deskmates.survey.files.sheets.Cell;
import org.deskmates.survey.files.sheets.Row;

/** One column below the headings: its filled cells, and what they look like. */
public final class Column {
    private static final Pattern NAME_LIKE = Pattern.compile("(?s)(?=.*\\p{L})(?!.*\\d[\\d/:.-]{2}\\d)[^@]+");
    private static final int SAMPLE = 60;
    private static final int DISTINCT_TEXTS = 600;

    private final int index;
    private final Heading heading;
    private final List<String> texts;
    private final Set<String> words = new HashSet<>();
    private final boolean numbers;

    public Column(int index, Heading heading, List<Row> body) {
        this.index = index;
        this.heading = heading;
        this.texts = body.stream()
                .map(row -> row.text(index))
                .filter(text -> text.equals("0") || !Points.isBlank(text))
                .toList();
        this.numbers = mostly(text -> Points.isNumber(text) || Points.of(text).isPresent());
    }

    /** Without "van" and "de", which say little about who is meant. */
    public static List<String> tellingWords(String text) {
        List<String> all = Words.of(text);
        return all.size() == 1
                ? all
                : all.stream().filter(word -> !Name.isParticle(word)).toList();
    }

    public int index() {
        return index;
    }

    public String letters() {
        return Cell.letters(index);
    }

    public Heading heading() {
        return heading;
    }

    public ColumnRole role() {
        return heading.role();
    }

    public List<String> texts() {
        return texts;
    }

    public Set<String> words() {
        if (words.isEmpty()) {
            texts.stream().distinct().limit(DISTINCT_TEXTS).forEach(text -> words.addAll(tellingWords(text)));
        }
        return words;
    }

    public boolean holdsNumbers() {
        return numbers;
    }

    public boolean holdsNames() {
        return !numbers
                && mostly(text -> NAME_LIKE
                        .matcher(text)
                        .region(0, Math.min(text.length(), 100))
                        .matches());
    }

    /** Whether its cells are for a good part made of these words. */
    public boolean mentions(Set<String> known) {
        return mostly(text -> {
            List<String> own = tellingWords(text);
            return !own.isEmpty() && 2 * own.stream().filter(known::contains).count() >= own.size();
        });
    }

    public boolean mostly(Predicate<String> test) {
        List<String> sample = texts.subList(0, Math.min(texts.size(), SAMPLE));
        return !sample.isEmpty() && 2 * sample.stream().filter(test).count() >= sample.size();
    }
}

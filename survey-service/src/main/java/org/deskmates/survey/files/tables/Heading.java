package org.deskmates.survey.files.tables;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deskmates.model.Question;

/** What the text above a column says about it. The words leave out asides such as "(do not choose yourself)". */
public record Heading(String text, List<String> words, ColumnRole role) {
    public static final Heading NONE = new Heading("", List.of(), ColumnRole.UNKNOWN);

    private static final int LONGEST = 400;
    private static final Pattern NUMBERING = Pattern.compile("^(?i:q ?)?\\d{1,2}[.):] +(?=\\S+ \\S)");
    private static final Pattern JOINTS = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)");
    private static final Pattern CLAUSES = Pattern.compile("[()\\[\\]\\n]|(?<=[?!])|(?<=\\p{L}{3}\\.) ");
    /** Amounts, whose numbers are no ordinals and whose "not" and "least" are no rejection. */
    private static final Pattern AMOUNTS = Pattern.compile("(?i)\\d+ ?(-|–|to|tot|bis|a|à) ?\\d+"
            + "|(at least|not? more than|up to|niet meer dan|nicht mehr als|pas plus de|max\\p{L}*\\.?) \\w+");

    private static final Pattern ORDINAL = Pattern.compile("(\\d)(st|nd|rd|th|e|er|re|ere|eme|ste|de|a|o)?");
    private static final Pattern SPANISH_NOT = Pattern.compile(
            "\\bno (te|me|se|quier|querr|gust|sent|trabaj|junto|al|con)|(prefieres|preferirias|mejor) no\\b");

    public static Heading of(String text) {
        if (text.isEmpty()) {
            return NONE;
        }
        String start = NUMBERING
                .matcher(text.substring(0, Math.min(text.length(), LONGEST)))
                .replaceFirst("");
        List<List<String>> clauses = CLAUSES.splitAsStream(JOINTS.matcher(start).replaceAll(" "))
                .map(clause -> Words.of(AMOUNTS.matcher(clause).replaceAll("")))
                .filter(clause -> !clause.isEmpty())
                .toList();
        boolean asked = !clauses.isEmpty() && mentionsActivity(clauses.get(0));
        List<String> words = Stream.concat(
                        clauses.stream().limit(1), clauses.stream().skip(1).filter(clause -> isNoAside(clause, asked)))
                .flatMap(List::stream)
                .toList();
        return new Heading(text, words, ColumnRole.of(new Heading(text, words, ColumnRole.UNKNOWN)));
    }

    /** After the question itself, only a short label such as "Choice 2" or "not" still counts. */
    private static boolean isNoAside(List<String> clause, boolean asked) {
        boolean not = has(clause, Vocabulary.NOT);
        boolean label = clause.size() == 1
                || (clause.size() <= 3 && (!not || mentionsActivity(clause) || has(clause, Vocabulary.WANT)));
        boolean asks = !asked && (mentionsActivity(clause) || (not && has(clause, Vocabulary.WANT)));
        return (label || asks) && !has(clause, Vocabulary.ONESELF) && !has(clause, Vocabulary.ELSE);
    }

    private static boolean mentionsActivity(List<String> words) {
        return has(words, Vocabulary.SIT) || has(words, Vocabulary.WORK);
    }

    /** Whether it speaks of sitting or working together. */
    boolean mentionsActivity() {
        return mentionsActivity(words);
    }

    /** How many of a row's cells are known headings. "Van" and "de" are also parts of names, and count only with "to". */
    public static long countIn(List<String> cells) {
        List<ColumnRole> roles =
                cells.stream().limit(30).map(cell -> of(cell).role()).toList();
        boolean fromAndTo = roles.contains(ColumnRole.FROM) && roles.contains(ColumnRole.TO);
        return roles.stream()
                .filter(role -> role != ColumnRole.UNKNOWN && role != ColumnRole.ELSE)
                .filter(role -> fromAndTo || (role != ColumnRole.FROM && role != ColumnRole.TO))
                .count();
    }

    /** Whether it asks for classmates beyond doubt, unlike "Where do you want to sit?" or "Lunch choice". */
    public boolean asksForClassmates() {
        boolean asksWho = has(Vocabulary.WHO) && (mentionsActivity() || has(Vocabulary.ANOTHER));
        return role == ColumnRole.TO
                || (role == ColumnRole.CHOICE
                        && (ordinal() > 0 || asksWho || (words.size() == 1 && has(Vocabulary.CHOICE))));
    }

    /** The question that the words point to, if any. */
    public Optional<Question> question() {
        boolean not = has(Vocabulary.NOT) || SPANISH_NOT.matcher(phrase()).find();
        if (has(Vocabulary.WORK) && !has(Vocabulary.SIT)) {
            return Optional.of(not ? Question.NOT_WORK_WITH : Question.WORK_WITH);
        }
        if (not) {
            return Optional.of(Question.NOT_SIT_WITH);
        }
        return has(Vocabulary.SIT) || has(Vocabulary.POSITIVE) ? Optional.of(Question.SIT_WITH) : Optional.empty();
    }

    /** The question in a title, where a lone "not" ("Do not share") means nothing. */
    public Optional<Question> questionAsTitle() {
        return mentionsActivity() || (words.size() <= 2 && has(Vocabulary.NOT)) ? question() : Optional.empty();
    }

    /** Which choice this is about, from 1; 0 where it does not say. */
    public int ordinal() {
        return words.stream().mapToInt(Heading::ordinalOf).reduce(0, (earlier, later) -> later > 0 ? later : earlier);
    }

    /** The words that "Choice 1" and "Choice 2" share. */
    public List<String> stem() {
        return words.stream().filter(word -> ordinalOf(word) == 0).toList();
    }

    private static int ordinalOf(String word) {
        Matcher digit = ORDINAL.matcher(word);
        if (digit.matches()) {
            return Integer.parseInt(digit.group(1));
        }
        for (int n = 0; n < Vocabulary.ORDINALS.size(); n++) {
            if (Vocabulary.ORDINALS.get(n).contains(word)) {
                return n + 1;
            }
        }
        return 0;
    }

    String phrase() {
        return String.join(" ", words);
    }

    public boolean is(String phrase) {
        return phrase().equals(phrase);
    }

    public boolean has(Set<String> vocabulary) {
        return has(words, vocabulary);
    }

    boolean startsWith(Set<String> vocabulary, int within) {
        return has(words.subList(0, Math.min(words.size(), within)), vocabulary);
    }

    private static boolean has(List<String> words, Set<String> vocabulary) {
        return !Collections.disjoint(vocabulary, words);
    }
}

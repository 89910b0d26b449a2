package org.deskmates.survey.imports;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deskmates.model.Question;

/** What the text above a column says about it. The words leave out asides such as "(do not choose yourself)". */
record Heading(String text, List<String> words, Role role) {
    static final Heading NONE = new Heading("", List.of(), Role.UNKNOWN);

    private static final int LONGEST = 400;
    private static final Pattern NUMBERING = Pattern.compile("^(?i:q ?)?\\d{1,2}[.):] +(?=\\S+ \\S)");
    private static final Pattern JOINTS = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)");
    private static final Pattern CLAUSES = Pattern.compile("[()\\[\\]\\n]|(?<=[?!])|(?<=\\p{L}{3}\\.) ");
    private static final Pattern RANGE = Pattern.compile("\\d+ ?(-|–|to|tot|bis|a|à) ?\\d+");
    private static final Pattern ORDINAL = Pattern.compile("(\\d)(st|nd|rd|th|e|er|re|ere|eme|ste|de|a|o)?");
    private static final Pattern SPANISH_NOT =
            Pattern.compile("\\bno (te|me|se|quier|querr|gust|sent|trabaj|junto|al|con)|(prefieres|preferirias|mejor) no\\b");

    enum Role {
        FULL_NAME,
        FIRST_NAME,
        INFIX,
        SURNAME,
        PUPIL_NUMBER,
        CLASS,
        TIME,
        EMAIL,
        FROM,
        TO,
        QUESTION,
        CHOICE,
        POINTS,
        /** Known to be about something else. */
        ELSE,
        UNKNOWN;

        boolean namesThePupil() {
            return this == FULL_NAME || this == FIRST_NAME || this == SURNAME;
        }
    }

    static Heading of(String text) {
        if (text.isEmpty()) {
            return NONE;
        }
        String start = NUMBERING.matcher(text.substring(0, Math.min(text.length(), LONGEST))).replaceFirst("");
        List<List<String>> clauses = CLAUSES.splitAsStream(JOINTS.matcher(start).replaceAll(" "))
                .map(clause -> Words.of(RANGE.matcher(clause).replaceAll("")))
                .filter(clause -> !clause.isEmpty())
                .toList();
        List<String> words = Stream.concat(
                        clauses.stream().limit(1), clauses.stream().skip(1).filter(Heading::isNoAside))
                .flatMap(List::stream)
                .toList();
        return new Heading(text, words, new Heading(text, words, Role.UNKNOWN).classify());
    }

    /** Whether the words are a bare label such as "Leerling" or "Voornaam", with nothing of a name beside it. */
    static boolean isPlain(List<String> words) {
        return words.size() == 1 && !words.contains("kind") && !words.contains("child");
    }

    private static boolean isNoAside(List<String> clause) {
        boolean asks = has(clause, Vocabulary.WHO) && (has(clause, Vocabulary.SIT) || has(clause, Vocabulary.WORK));
        boolean label = clause.size() <= 3 && (clause.size() == 1 || !has(clause, Vocabulary.NOT) || has(clause, Vocabulary.SIT));
        return (asks || label) && !has(clause, Vocabulary.ONESELF) && !has(clause, Vocabulary.ELSE);
    }

    /** How many of a row's cells are known headings. "Van" and "de" are also parts of names, and count only with "to". */
    static long countIn(List<String> cells) {
        List<Role> roles = cells.stream().limit(60).map(cell -> of(cell).role()).toList();
        boolean fromAndTo = roles.contains(Role.FROM) && roles.contains(Role.TO);
        return roles.stream()
                .filter(role -> role != Role.UNKNOWN && role != Role.ELSE)
                .filter(role -> fromAndTo || (role != Role.FROM && role != Role.TO))
                .count();
    }

    private Role classify() {
        String phrase = String.join(" ", words);
        if (has(Vocabulary.ELSE) || has(Vocabulary.TOTAL) || phrase.contains("por que")) {
            return Role.ELSE;
        }
        if (has(Vocabulary.POINTS) && !(has(Vocabulary.WHO) && !has(Vocabulary.POINTS, 4))) {
            return Role.POINTS;
        }
        if (has(Vocabulary.CHOICE) || has(Vocabulary.SIT) || has(Vocabulary.WORK) || (has(Vocabulary.NOT) && words.size() <= 3 && words.size() > 1) || is("avoid") || is("not") || is("niet")) {
            return Role.CHOICE;
        }
        if (words.size() <= 2 && has(Vocabulary.FROM, 1) != has(Vocabulary.TO, 1) && (words.size() == 1 || has(Vocabulary.FULL_NAME) || has(Vocabulary.NUMBER))) {
            return has(Vocabulary.FROM, 1) ? Role.FROM : Role.TO;
        }
        if (has(Vocabulary.EMAIL)) {
            return Role.EMAIL;
        }
        if (has(Vocabulary.TIME)) {
            return Role.TIME;
        }
        if (words.size() == 1 && has(Vocabulary.QUESTION)) {
            return Role.QUESTION;
        }
        return aboutThePupil(phrase);
    }

    private Role aboutThePupil(String phrase) {
        boolean first = mentions(phrase, Vocabulary.FIRST_NAME);
        boolean last = mentions(phrase, Vocabulary.SURNAME);
        boolean both = words.size() > 1
                && (has(Set.of("and", "en", "und", "et", "y", "full")) || (first && has(Set.of("nom"))) || (last && has(Set.of("nombre"))));
        if (first || last) {
            return (first && last) || both ? Role.FULL_NAME : first ? Role.FIRST_NAME : Role.SURNAME;
        }
        if (has(Vocabulary.INFIX) && words.size() <= 2) {
            return Role.INFIX;
        }
        if (Vocabulary.PUPIL_NUMBER.contains(phrase.replace(" ", "")) || (has(Vocabulary.FULL_NAME) && has(Vocabulary.NUMBER))) {
            return Role.PUPIL_NUMBER;
        }
        if (has(Vocabulary.CLASS) && (words.size() <= 2 || !has(Vocabulary.FULL_NAME)) && ordinal() == 0) {
            return Role.CLASS;
        }
        if (has(Vocabulary.FULL_NAME)) {
            return ordinal() > 0 ? Role.CHOICE : Role.FULL_NAME;
        }
        return Set.of("who are you", "wie ben je", "wie ben jij", "wer bist du", "qui es tu", "quien eres").contains(phrase)
                ? Role.FULL_NAME
                : Role.UNKNOWN;
    }

    private static boolean mentions(String phrase, Set<String> terms) {
        String padded = " " + phrase + " ";
        return terms.stream()
                .anyMatch(term -> term.equals("first") || term.equals("last") ? phrase.equals(term) : padded.contains(" " + term + " "));
    }

    /** Whether it asks for classmates beyond doubt, unlike "Where do you want to sit?" or "Lunch choice". */
    boolean asksForClassmates() {
        boolean activity = has(Vocabulary.SIT) || has(Vocabulary.WORK);
        return role == Role.TO
                || (role == Role.CHOICE && (ordinal() > 0 || (activity && has(Vocabulary.WHO)) || (words.size() == 1 && has(Vocabulary.CHOICE))));
    }

    /** The question that the words point to, if any. */
    Optional<Question> question() {
        boolean not = has(Vocabulary.NOT) || SPANISH_NOT.matcher(String.join(" ", words)).find();
        if (has(Vocabulary.WORK) && !has(Vocabulary.SIT)) {
            return Optional.of(not ? Question.NOT_WORK_WITH : Question.WORK_WITH);
        }
        if (not) {
            return Optional.of(Question.NOT_SIT_WITH);
        }
        return has(Vocabulary.SIT) || has(Vocabulary.POSITIVE) ? Optional.of(Question.SIT_WITH) : Optional.empty();
    }

    /** The question in a title, where a lone "not" ("Do not share") means nothing. */
    Optional<Question> questionAsTitle() {
        boolean brief = words.size() <= 2 && has(Vocabulary.NOT);
        return brief || has(Vocabulary.SIT) || has(Vocabulary.WORK) ? question() : Optional.empty();
    }

    /** Which choice this is about, from 1; 0 where it does not say. */
    int ordinal() {
        for (int i = words.size() - 1; i >= 0; i--) {
            Matcher digit = ORDINAL.matcher(words.get(i));
            if (digit.matches()) {
                return Integer.parseInt(digit.group(1));
            }
            for (int n = 0; n < Vocabulary.ORDINALS.size(); n++) {
                if (Vocabulary.ORDINALS.get(n).contains(words.get(i))) {
                    return n + 1;
                }
            }
        }
        return 0;
    }

    boolean is(String phrase) {
        return String.join(" ", words).equals(phrase);
    }

    boolean has(Set<String> vocabulary) {
        return has(words, vocabulary);
    }

    private boolean has(Set<String> vocabulary, int amongTheFirst) {
        return has(words.subList(0, Math.min(words.size(), amongTheFirst)), vocabulary);
    }

    private static boolean has(List<String> words, Set<String> vocabulary) {
        return !Collections.disjoint(vocabulary, words);
    }
}

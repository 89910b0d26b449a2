package org.deskmates.survey.insight.changes;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.deskmates.model.Choice;
import org.deskmates.model.Question;
import org.deskmates.survey.school.classes.StoredPupil;
import org.deskmates.survey.surveys.Round;
import org.deskmates.survey.surveys.Survey;
import org.deskmates.survey.surveys.SurveyQuestion;

/** Builds the rounds of a class. Each round repeats the one before, but for what a test changes. */
public final class MadeUpRounds {
    private final List<Round> rounds = new ArrayList<>();
    private final Set<String> members = new TreeSet<>();
    private final Map<String, List<String>> answers = new TreeMap<>();
    private final Set<String> absent = new HashSet<>();
    private final List<Round.GoodClassmate> good = new ArrayList<>();
    private List<Question> questions = List.of(Question.SIT_WITH);

    /** Pupils a, b, c and so on in a ring. Each chooses the two on either side, so all have four mutual choices. */
    public static MadeUpRounds ring(int size) {
        MadeUpRounds made = new MadeUpRounds();
        for (int i = 0; i < size; i++) {
            StringBuilder chosen = new StringBuilder();
            for (int step : new int[] {-2, -1, 1, 2}) {
                chosen.append((char) ('a' + Math.floorMod(i + step, size)));
            }
            made.names((char) ('a' + i), chosen.toString());
        }
        return made;
    }

    private static List<String> letters(String pupils) {
        return pupils.chars().mapToObj(Character::toString).toList();
    }

    /** A pupil who is not in the class yet joins it. */
    public MadeUpRounds names(char pupil, String chosen) {
        members.add(String.valueOf(pupil));
        answers.put(String.valueOf(pupil), letters(chosen));
        return this;
    }

    MadeUpRounds drop(String choosers, char pupil) {
        for (String chooser : letters(choosers)) {
            answers.computeIfPresent(
                    chooser,
                    (key, chosen) -> chosen.stream()
                            .filter(one -> one.charAt(0) != pupil)
                            .toList());
        }
        return this;
    }

    /** For this round only. */
    MadeUpRounds absent(String pupils) {
        absent.addAll(letters(pupils));
        return this;
    }

    public MadeUpRounds leave(String pupils) {
        letters(pupils).forEach(members::remove);
        return this;
    }

    /** Unlike a leaver, they go from the earlier rounds too, except from their size. */
    MadeUpRounds remove(char pupil) {
        String id = String.valueOf(pupil);
        members.remove(id);
        rounds.replaceAll(round -> new Round(
                round.number(),
                round.status(),
                round.openedAt(),
                round.closedAt(),
                round.questions(),
                round.size(),
                round.pupils().stream().filter(members::contains).collect(Collectors.toSet()),
                round.answered().stream().filter(members::contains).collect(Collectors.toSet()),
                round.choices().stream()
                        .filter(choice ->
                                !choice.from().equals(id) && !choice.to().equals(id))
                        .toList(),
                round.goodClassmates()));
        return this;
    }

    MadeUpRounds asking(Question... asked) {
        questions = List.of(asked);
        return this;
    }

    /** For this round only, each is named by two classmates. */
    MadeUpRounds praise(String pupils) {
        for (String pupil : letters(pupils)) {
            members.stream()
                    .filter(other -> !other.equals(pupil))
                    .limit(2)
                    .forEach(other -> good.add(new Round.GoodClassmate(other, pupil)));
        }
        return this;
    }

    public MadeUpRounds close() {
        return end(Survey.Status.CLOSED);
    }

    MadeUpRounds end(Survey.Status status) {
        Map<String, List<String>> given = new TreeMap<>(answers);
        given.keySet().removeIf(pupil -> absent.contains(pupil) || !members.contains(pupil));
        rounds.add(round(rounds.size() + 1, status, questions, members, given, good));
        absent.clear();
        good.clear();
        return this;
    }

    static Round round(
            int number,
            Survey.Status status,
            List<Question> questions,
            Set<String> members,
            Map<String, List<String>> answers,
            List<Round.GoodClassmate> good) {
        List<Choice> choices = new ArrayList<>();
        answers.forEach((from, chosen) -> chosen.stream()
                .filter(members::contains)
                .forEach(to -> questions.forEach(question -> choices.add(new Choice(from, to, question, 1)))));
        return new Round(
                number,
                status,
                Instant.parse("2026-09-15T12:00:00Z"),
                null,
                questions.stream().map(SurveyQuestion::of).toList(),
                members.size(),
                Set.copyOf(members),
                Set.copyOf(answers.keySet()),
                choices,
                List.copyOf(good));
    }

    static ClassRounds of(Set<String> present, List<Round> rounds) {
        return new ClassRounds(
                present.stream()
                        .sorted()
                        .map(id -> new StoredPupil(id, id, null, true))
                        .toList(),
                rounds);
    }

    public ClassRounds all() {
        return of(members, rounds);
    }
}

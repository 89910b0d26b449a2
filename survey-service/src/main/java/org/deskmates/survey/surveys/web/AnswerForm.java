package org.deskmates.survey.surveys.web;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deskmates.model.Choice;
import org.deskmates.model.Limits;
import org.deskmates.model.Question;
import org.deskmates.survey.platform.pages.Form;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.classes.StoredPupil;
import org.deskmates.survey.surveys.Survey;
import org.deskmates.survey.surveys.slips.CodeRepository;

/** The form for one pupil's answer: for each question some lines, each with a classmate and points. */
public record AnswerForm(List<StoredPupil> classmates, List<Part> parts, int names, int points) {
    public record Part(Question question, List<Line> lines) {}

    /** Both are empty on a line that is not used. */
    public record Line(String classmate, String points) {}

    /** List order biases choices, so each pupil gets an order of their own, which stays when they come back. */
    static AnswerForm shuffled(StoredClass stored, Survey survey, CodeRepository.Holder holder, List<Choice> choices) {
        List<StoredPupil> classmates = classmates(stored, holder.pupil());
        Collections.shuffle(classmates, new Random(holder.code().value().hashCode()));
        return of(classmates, survey, choices);
    }

    static AnswerForm alphabetical(
            StoredClass stored, Survey survey, String pupil, List<Choice> choices, Locale language) {
        List<StoredPupil> classmates = classmates(stored, pupil);
        classmates.sort(Comparator.comparing(StoredPupil::name, Collator.getInstance(language)));
        return of(classmates, survey, choices);
    }

    private static List<StoredPupil> classmates(StoredClass stored, String pupil) {
        return stored.pupils().stream()
                .filter(other -> !other.id().equals(pupil))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static AnswerForm of(List<StoredPupil> classmates, Survey survey, List<Choice> choices) {
        List<Part> parts = new ArrayList<>();
        for (Question question : survey.questions()) {
            List<Line> lines = choices.stream()
                    .filter(choice -> choice.question() == question)
                    .limit(Math.max(survey.names(), classmates.size()))
                    .map(choice -> new Line(choice.to(), choice.points() < 0 ? "" : String.valueOf(choice.points())))
                    .collect(Collectors.toCollection(ArrayList::new));
            while (lines.size() < survey.names()) {
                lines.add(new Line("", ""));
            }
            parts.add(new Part(question, lines));
        }
        return new AnswerForm(classmates, parts, survey.names(), survey.points());
    }

    /** What was filled in, unchecked. Where a question has names and no points at all, the points are shared out. */
    static List<Choice> read(Form form, String pupil, Survey survey) {
        List<Choice> choices = new ArrayList<>();
        for (Question question : survey.questions()) {
            List<String> lines = IntStream.range(0, Limits.PUPILS)
                    .mapToObj(line -> question + "." + line)
                    .filter(line -> !form.text(line).isEmpty())
                    .toList();
            boolean share =
                    lines.stream().allMatch(line -> form.text(line + ".points").isBlank());
            for (int i = 0; i < lines.size(); i++) {
                int points = share
                        ? (survey.points() + lines.size() - 1 - i) / lines.size()
                        : form.number(lines.get(i) + ".points");
                choices.add(new Choice(pupil, form.text(lines.get(i)), question, points));
            }
        }
        return choices;
    }
}

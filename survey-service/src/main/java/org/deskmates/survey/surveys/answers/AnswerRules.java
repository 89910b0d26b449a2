package org.deskmates.survey.surveys.answers;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.deskmates.model.Choice;
import org.deskmates.model.Limits;
import org.deskmates.model.Question;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.surveys.Survey;

/** Checks one pupil's answer against the survey. */
final class AnswerRules {
    private final StoredClass stored;
    private final Survey survey;
    private final List<Choice> choices;
    private final Texts texts;

    AnswerRules(StoredClass stored, Survey survey, List<Choice> choices, Texts texts) {
        this.stored = stored;
        this.survey = survey;
        this.choices = choices;
        this.texts = texts;
    }

    /** Refuses what could not be stored or seated, whoever typed it. */
    void requireSound() {
        Set<List<Object>> seen = new HashSet<>();
        for (Choice choice : choices) {
            if (!survey.questions().contains(choice.question())) {
                throw texts.invalid("answer_not_asked", question(choice.question()));
            }
            if (choice.to().equals(choice.from()) || stored.pupil(choice.to()).isEmpty()) {
                throw texts.invalid("answer_no_classmate", question(choice.question()));
            }
            if (!seen.add(List.of(choice.question(), choice.to()))) {
                throw texts.invalid("answer_twice", question(choice.question()), name(choice));
            }
            if (choice.points() < 1 || choice.points() > Limits.POINTS) {
                throw texts.invalid("answer_bad_points", question(choice.question()), name(choice), survey.points());
            }
        }
    }

    /** Refuses what a pupil can still put right on their own form. */
    void requireAsAsked() {
        for (Question question : survey.questions()) {
            if (to(question).size() > survey.names()) {
                throw texts.invalid("answer_too_many", question(question), survey.names());
            }
            if (!addsUp(question)) {
                throw texts.invalid("answer_total", question(question), total(question), survey.points());
            }
        }
        requireConsistent(Question.SIT_WITH, Question.NOT_SIT_WITH);
        requireConsistent(Question.WORK_WITH, Question.NOT_WORK_WITH);
    }

    /** An answer on paper counts as it was given. */
    List<String> warnings() {
        return survey.questions().stream()
                .filter(question -> !addsUp(question))
                .map(question -> texts.get("answer_total", question(question), total(question), survey.points()))
                .toList();
    }

    private void requireConsistent(Question wish, Question opposite) {
        for (Choice choice : to(wish)) {
            if (to(opposite).stream().anyMatch(other -> other.to().equals(choice.to()))) {
                throw texts.invalid("answer_contradiction", name(choice));
            }
        }
    }

    private boolean addsUp(Question question) {
        return to(question).isEmpty() || total(question) == survey.points();
    }

    private int total(Question question) {
        return to(question).stream().mapToInt(Choice::points).sum();
    }

    private List<Choice> to(Question question) {
        return choices.stream().filter(choice -> choice.question() == question).toList();
    }

    private String question(Question question) {
        return texts.get("answer_question_" + question);
    }

    private String name(Choice choice) {
        return stored.pupil(choice.to()).orElseThrow().name();
    }
}

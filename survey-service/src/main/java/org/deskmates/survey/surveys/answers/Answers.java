package org.deskmates.survey.surveys.answers;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.deskmates.model.Choice;
import org.deskmates.model.Limits;
import org.deskmates.model.Question;
import org.deskmates.survey.plans.erasure.AnswerCopies;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.school.classes.Pupils;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.classes.StoredPupil;
import org.deskmates.survey.surveys.Survey;
import org.deskmates.survey.surveys.SurveyRepository;

/** One pupil's answer, given by the pupil or by their teacher. It is committed before anyone is told so. */
@Singleton
public class Answers {
    private final Database database;
    private final Classes classes;
    private final Pupils pupils;
    private final SurveyRepository surveys;
    private final AnswerRepository repository;
    private final Texts texts;
    private final AnswerCopies copies;
    private final ExpiredAnswers expired;
    private final Choices wishes;

    Answers(
            Database database,
            Classes classes,
            Pupils pupils,
            SurveyRepository surveys,
            AnswerRepository repository,
            Texts texts,
            AnswerCopies copies,
            ExpiredAnswers expired,
            Choices wishes) {
        this.database = database;
        this.classes = classes;
        this.pupils = pupils;
        this.surveys = surveys;
        this.repository = repository;
        this.texts = texts;
        this.copies = copies;
        this.expired = expired;
        this.wishes = wishes;
    }

    public List<Choice> of(StoredClass stored, String pupil) {
        return repository.of(stored, pupil);
    }

    public void fromPupil(ClassPath path, String pupil, List<Choice> choices) {
        database.atomically(() -> {
            StoredClass stored = classes.lock(path);
            Survey survey = surveys.of(stored);
            if (!survey.isOpen()) {
                throw texts.conflict("answer_closed");
            }
            AnswerRules rules = new AnswerRules(stored, survey, choices, texts);
            rules.requireSound();
            rules.requireAsAsked();
            keep(stored, pupil, choices);
        });
    }

    /** Works on a closed survey too, and returns warnings. */
    public List<String> fromTeacher(ClassPath path, String pupil, List<Choice> choices) {
        return database.inTransaction(() -> {
            StoredClass stored = classes.lock(path);
            AnswerRules rules = new AnswerRules(stored, surveys.of(stored), choices, texts);
            rules.requireSound();
            keep(stored, pupil, choices);
            return rules.warnings();
        });
    }

    private void keep(StoredClass stored, String pupil, List<Choice> choices) {
        if (!pupils.get(stored, pupil).answered()
                || !Set.copyOf(choices).equals(Set.copyOf(repository.of(stored, pupil)))) {
            replace(stored, Set.of(pupil), List.of(Question.values()), choices);
        }
    }

    /** For a class that is locked. */
    void replace(
            StoredClass stored, Collection<String> answering, Collection<Question> questions, List<Choice> choices) {
        repository.replace(stored, answering, questions, choices);
        if (repository.choiceCount(stored) > Limits.CHOICES) {
            throw texts.invalid("answer_class_full", Limits.CHOICES);
        }
        List<String> again = stored.pupils().stream()
                .filter(pupil -> pupil.answered() && answering.contains(pupil.id()))
                .map(StoredPupil::id)
                .toList();
        if (!again.isEmpty()) {
            copies.answersChanged(stored.school(), stored.id(), again, wishes.of(stored.school(), stored.id()));
        }
        expired.answeredAgain(stored.school(), stored.id());
        classes.raiseVersion(stored.school(), stored.id());
    }

    public void remove(ClassPath path, String pupil) {
        database.atomically(() -> {
            StoredClass stored = classes.lock(path);
            if (pupils.get(stored, pupil).answered()) {
                repository.remove(stored, Set.of(pupil));
                copies.answersChanged(path.school(), path.id(), Set.of(pupil), List.of());
                classes.raiseVersion(path.school(), path.id());
            }
        });
    }
}

package org.deskmates.survey.surveys;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.deskmates.model.Limits;
import org.deskmates.model.Question;
import org.deskmates.survey.plans.erasure.AnswerCopies;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.surveys.answers.AnswerRepository;
import org.deskmates.survey.surveys.slips.CodeRepository;
import org.jspecify.annotations.Nullable;

/** The course of a survey: its questions, opening, closing and starting afresh. */
@Singleton
public class Surveys {
    /** The plan is the chart that closing started. There is none where the room does not fit, or on closing again. */
    public record Closing(Survey survey, @Nullable String plan) {}

    private final Database database;
    private final Classes classes;
    private final SurveyRepository repository;
    private final AnswerRepository answers;
    private final CodeRepository codes;

    private final Texts texts;
    private final AnswerCopies copies;
    private final Event<SurveyEnded> ended;

    Surveys(
            Database database,
            Classes classes,
            SurveyRepository repository,
            AnswerRepository answers,
            CodeRepository codes,
            Texts texts,
            AnswerCopies copies,
            Event<SurveyEnded> ended) {
        this.database = database;
        this.classes = classes;
        this.repository = repository;
        this.answers = answers;
        this.codes = codes;

        this.texts = texts;
        this.copies = copies;
        this.ended = ended;
    }

    public Survey of(StoredClass stored) {
        return repository.of(stored);
    }

    /** A question that has answers stays, since they would otherwise count unseen or be lost. */
    public Survey ask(ClassPath path, List<Question> questions, int names, int points) {
        if (questions.isEmpty()) {
            throw texts.invalid("survey_no_question");
        }
        if (names < 1 || names > Survey.MOST_NAMES || points < names || points > Limits.POINTS) {
            throw texts.invalid("survey_bad_numbers", Survey.MOST_NAMES, Limits.POINTS);
        }
        return database.inTransaction(() -> {
            StoredClass stored = classes.lock(path);
            for (Question answered : answers.questionsAnswered(stored)) {
                if (!questions.contains(answered)) {
                    throw texts.conflict("survey_question_answered", texts.get("answer_question_" + answered));
                }
            }
            Survey survey = new Survey(repository.of(stored).status(), questions, names, points);
            repository.save(stored, survey);
            return survey;
        });
    }

    public Survey open(ClassPath path) {
        return database.inTransaction(() -> move(lockWithPupils(path), Survey.Status.OPEN));
    }

    /** The class's lock orders this with pupils' answers: each is either in the chart or refused. */
    public Closing close(Caller caller, ClassPath path) {
        return database.inTransaction(() -> {
            StoredClass stored = lockWithPupils(path);
            List<String> plans = new ArrayList<>();
            if (!repository.of(stored).isClosed()) {
                ended.fire(new SurveyEnded(caller, path, plans::add));
            }
            return new Closing(move(stored, Survey.Status.CLOSED), plans.isEmpty() ? null : plans.get(0));
        });
    }

    /** For a new term: the answers go with their copies, and the old slips stop working. */
    public Survey restart(ClassPath path) {
        return database.inTransaction(() -> {
            StoredClass stored = classes.lock(path);
            answers.removeAll(stored);
            copies.surveyRestarted(path.school(), path.id());
            codes.revokeAll(stored);
            classes.raiseVersion(path.school(), path.id());
            return move(stored, Survey.Status.NOT_STARTED);
        });
    }

    private StoredClass lockWithPupils(ClassPath path) {
        StoredClass stored = classes.lock(path);
        if (stored.pupils().isEmpty()) {
            throw texts.conflict("survey_no_pupils");
        }
        return stored;
    }

    private Survey move(StoredClass stored, Survey.Status status) {
        Survey survey = repository.of(stored).with(status);
        repository.save(stored, survey);
        return survey;
    }
}

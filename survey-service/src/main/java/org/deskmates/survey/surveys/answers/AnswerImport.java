package org.deskmates.survey.surveys.answers;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.deskmates.model.Choice;
import org.deskmates.model.Question;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.school.classes.NewPupil;
import org.deskmates.survey.school.classes.Pupils;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.classes.StoredPupil;
import org.deskmates.survey.surveys.SurveyRepository;
import org.deskmates.survey.surveys.reading.AnswersFile;
import org.deskmates.survey.surveys.reading.AnswersPreview;
import org.deskmates.survey.surveys.reading.ListedPupil;

/** Puts the answers of a file into a class. */
@Singleton
public class AnswerImport {
    public record ImportedAnswers(int answers, List<StoredPupil> addedPupils, List<String> warnings) {}

    private final Database database;
    private final Classes classes;
    private final Pupils pupils;
    private final SurveyRepository surveys;
    private final Answers answers;
    private final Texts texts;

    AnswerImport(
            Database database, Classes classes, Pupils pupils, SurveyRepository surveys, Answers answers, Texts texts) {
        this.database = database;
        this.classes = classes;
        this.pupils = pupils;
        this.surveys = surveys;
        this.answers = answers;
        this.texts = texts;
    }

    public AnswersPreview preview(StoredClass stored, byte[] file, Map<String, String> fixes) {
        List<ListedPupil> listed = stored.pupils().stream()
                .map(pupil -> new ListedPupil(pupil.id(), pupil.name()))
                .toList();
        return texts.inOwnLanguage(language -> AnswersFile.read(file, listed, fixes, language));
    }

    /** Replaces what the file's pupils answered to the file's questions, and nothing else. Doubts stop it. */
    public ImportedAnswers store(ClassPath path, byte[] file, Map<String, String> fixes) {
        return database.inTransaction(() -> {
            StoredClass stored = classes.lock(path);
            AnswersPreview read = preview(stored, file, fixes).settled();
            List<ListedPupil> newcomers = newcomers(stored, read);
            // The reader's ids for newcomers are new to the class, but not to the school.
            List<StoredPupil> added = pupils.add(
                    path,
                    newcomers.stream()
                            .map(pupil -> new NewPupil(null, pupil.name(), null))
                            .toList());
            Map<String, String> ids = new HashMap<>();
            for (int i = 0; i < added.size(); i++) {
                ids.put(newcomers.get(i).id(), added.get(i).id());
            }
            Function<String, String> id = inFile -> ids.getOrDefault(inFile, inFile);
            List<Choice> choices = read.choices().stream()
                    .map(choice -> new Choice(
                            id.apply(choice.from()), id.apply(choice.to()), choice.question(), choice.points()))
                    .toList();
            Set<Question> questions = choices.stream().map(Choice::question).collect(Collectors.toSet());
            answers.replace(stored, read.answered().stream().map(id).toList(), questions, choices);
            surveys.save(stored, surveys.of(stored).alsoAsking(questions));
            return new ImportedAnswers(read.answered().size(), added, read.warnings());
        });
    }

    private static List<ListedPupil> newcomers(StoredClass stored, AnswersPreview read) {
        return read.pupils().stream()
                .filter(pupil -> stored.pupil(pupil.id()).isEmpty())
                .toList();
    }
}

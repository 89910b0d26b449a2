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
import org.deskmates.survey.files.Remarks;
import org.deskmates.survey.files.sheets.Sheet;
import org.deskmates.survey.files.tables.Reading;
import org.deskmates.survey.files.tables.Statement;
import org.deskmates.survey.files.tables.TypedText;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.school.classes.NewPupil;
import org.deskmates.survey.school.classes.Pupils;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.classes.StoredPupil;
import org.deskmates.survey.school.lists.SchoolReadings;
import org.deskmates.survey.surveys.Rounds;
import org.deskmates.survey.surveys.SurveyRepository;
import org.deskmates.survey.surveys.Surveys;
import org.deskmates.survey.surveys.reading.AnswersFile;
import org.deskmates.survey.surveys.reading.AnswersPreview;
import org.deskmates.survey.surveys.reading.ListedPupil;

/** Puts the answers of a file into a class. */
@Singleton
public class AnswerImport {
    /** Unless it is sure, the guesses say what a person should confirm. */
    public record ImportedAnswers(
            int answers,
            List<StoredPupil> addedPupils,
            List<String> warnings,
            List<Reading.ReadColumn> columns,
            boolean sure,
            List<String> guesses) {}

    /**
     * A file, and what a person says of it.
     *
     * @param seen whether they have seen how it is read
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Upload(byte[] file, Statement stated, Map<String, String> fixes, boolean seen) {}

    /** A file whose tables have been read, though perhaps in a way that gives no answers. */
    public record Opened(
            List<Sheet> sheets,
            List<Reading> readings,
            List<ListedPupil> classList,
            Map<String, String> fixes,
            Remarks remarks) {}

    private final Database database;
    private final Classes classes;
    private final Pupils pupils;
    private final SurveyRepository repository;
    private final Surveys surveys;
    private final Rounds rounds;
    private final Answers answers;
    private final SchoolReadings chosen;
    private final Texts texts;

    AnswerImport(
            Database database,
            Classes classes,
            Pupils pupils,
            SurveyRepository repository,
            Surveys surveys,
            Rounds rounds,
            Answers answers,
            SchoolReadings chosen,
            Texts texts) {
        this.database = database;
        this.classes = classes;
        this.pupils = pupils;
        this.repository = repository;
        this.surveys = surveys;
        this.rounds = rounds;
        this.answers = answers;
        this.chosen = chosen;
        this.texts = texts;
    }

    public Opened open(StoredClass stored, Upload upload) {
        List<ListedPupil> listed = stored.pupils().stream()
                .map(pupil -> new ListedPupil(pupil.id(), pupil.name()))
                .toList();
        return texts.inOwnLanguage(language -> {
            Remarks remarks = new Remarks(language);
            List<Sheet> sheets = TypedText.open(upload.file(), remarks);
            Statement stated = chosen.recall(
                    stored.school(),
                    SchoolReadings.Purpose.ANSWERS,
                    sheets,
                    upload.stated(),
                    sheet -> AnswersFile.comesFirst(sheet, sheets, listed, remarks),
                    remarks);
            return new Opened(
                    sheets, AnswersFile.readings(sheets, listed, stated, remarks), listed, upload.fixes(), remarks);
        });
    }

    public AnswersPreview preview(Opened opened) {
        return texts.inOwnLanguage(language ->
                AnswersFile.preview(opened.readings(), opened.classList(), opened.fixes(), opened.remarks()));
    }

    /** Keeps the earlier rounds. The new one is closed at once, since the file is all of it, and so charts use it. */
    public ImportedAnswers storeAsRound(Caller caller, ClassPath path, Upload upload) {
        return database.inTransaction(() -> {
            rounds.open(path);
            ImportedAnswers imported = store(path, upload);
            if (imported.answers() == 0) {
                throw texts.invalid("readings_round_empty");
            }
            surveys.close(caller, path);
            return imported;
        });
    }

    /** Replaces what the file's pupils answered to the file's questions in the latest round. Doubts stop it. */
    public ImportedAnswers store(ClassPath path, Upload upload) {
        return database.inTransaction(() -> {
            StoredClass stored = classes.lock(path);
            Opened opened = open(stored, upload);
            AnswersPreview read = preview(opened).settled();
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
            repository.save(stored, repository.of(stored).alsoAsking(questions));
            if (opened.readings().size() == 1 && !choices.isEmpty()) {
                chosen.remember(
                        stored.school(),
                        SchoolReadings.Purpose.ANSWERS,
                        opened.readings().get(0),
                        upload.seen());
            }
            return new ImportedAnswers(
                    read.answered().size(), added, read.warnings(), read.columns(), read.sure(), read.guesses());
        });
    }

    private static List<ListedPupil> newcomers(StoredClass stored, AnswersPreview read) {
        return read.pupils().stream()
                .filter(pupil -> stored.pupil(pupil.id()).isEmpty())
                .toList();
    }
}

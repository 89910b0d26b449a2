package org.deskmates.survey.school.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.deskmates.model.ProblemException;
import org.deskmates.survey.files.Remarks;
import org.deskmates.survey.files.sheets.Sheet;
import org.deskmates.survey.files.tables.Reading;
import org.deskmates.survey.files.tables.ReadingForm;
import org.deskmates.survey.files.tables.ReadingView;
import org.deskmates.survey.files.tables.Statement;
import org.deskmates.survey.files.tables.TypedText;
import org.deskmates.survey.files.tables.Use;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.pages.Form;
import org.deskmates.survey.platform.pages.Page;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.platform.pages.Uploads;
import org.deskmates.survey.platform.rest.Paging;
import org.deskmates.survey.school.Schools;
import org.deskmates.survey.school.classes.ClassDirectory;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.school.classes.Pupils;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.classes.StoredPupil;
import org.deskmates.survey.school.lists.ClassListFile;
import org.deskmates.survey.school.lists.ClassListPreview;
import org.deskmates.survey.school.lists.ClassListPreview.Entry;
import org.deskmates.survey.school.lists.SchoolReadings;
import org.deskmates.survey.school.tags.Tags;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The way from a class list to new classes, or to more pupils in one. Nothing is stored before the teacher agrees. */
@Singleton
class ListForms {
    static final int MOST_CLASSES = 100;

    @CheckedTemplate(basePath = "classes")
    static class Templates {
        /** Without a class, the list is for new ones in that school, and the name is what was typed for it. */
        static native TemplateInstance review(
                @Nullable StoredClass cls, String action, String school, String name, ListReview review);
    }

    private final Pages pages;
    private final Texts texts;
    private final Database database;
    private final Classes classes;
    private final Pupils pupils;
    private final Tags tags;
    private final Schools schools;
    private final ClassDirectory directory;
    private final SchoolReadings readings;
    private final CurrentCaller caller;

    ListForms(
            Pages pages,
            Texts texts,
            Database database,
            Classes classes,
            Pupils pupils,
            Tags tags,
            Schools schools,
            ClassDirectory directory,
            SchoolReadings readings,
            CurrentCaller caller) {
        this.pages = pages;
        this.texts = texts;
        this.database = database;
        this.classes = classes;
        this.pupils = pupils;
        this.tags = tags;
        this.schools = schools;
        this.directory = directory;
        this.readings = readings;
        this.caller = caller;
    }

    /** The file where one was chosen, and otherwise the pasted names. */
    byte[] given(String pasted, @Nullable FileUpload file) {
        byte[] bytes = Uploads.bytes(file, texts);
        if (bytes.length > 0 && !pasted.isBlank()) {
            throw texts.invalid("classes_both");
        }
        return pasted.isBlank() ? bytes : pasted.getBytes(StandardCharsets.UTF_8);
    }

    /** Makes the class at once where the list is plain, and otherwise shows it. */
    Response startClass(String school, String name, byte[] list, boolean pasted) {
        if (list.length == 0) {
            return pages.redirect(
                    classes.createOnce(caller.get(), school, name, List.of()).path());
        }
        ListReview review = review(school, list, null, forNewClasses(school));
        String offered = name.isBlank() && review.parts().size() == 1
                ? review.parts().get(0).className()
                : name;
        Supplier<Page> page = () -> pages.of(Templates.review(null, "/classes", school, offered, review));
        if (!review.isClear()) {
            return page.get().ok();
        }
        // A refusal returns to the first form, which keeps pasted names. Only this page can keep a file.
        Supplier<Response> make = () -> make(school, offered, review, null);
        return pasted ? make.get() : pages.attempt(make, page);
    }

    Response confirmClasses(Form form) {
        String school = form.text("school");
        String name = form.text("name");
        ListReview review = review(school, new ReadingForm(form).file(texts), form, forNewClasses(school));
        Supplier<Page> page = () -> pages.of(Templates.review(null, "/classes", school, name, review));
        return agrees(form, review)
                ? pages.attempt(() -> make(school, name, review, form), page)
                : page.get().ok();
    }

    private Response make(String school, String name, ListReview review, @Nullable Form form) {
        List<ListReview.Part> ticked = review.parts().stream()
                .filter(part -> !ListReview.ticked(part, form).isEmpty())
                .toList();
        if (ticked.isEmpty() || ticked.size() > MOST_CLASSES) {
            throw texts.invalid(ticked.isEmpty() ? "lists_none_ticked" : "lists_too_many_classes", MOST_CLASSES);
        }
        return database.inTransaction(() -> {
            List<StoredClass> made = new ArrayList<>();
            for (ListReview.Part part : ticked) {
                List<Entry> entries = ListReview.ticked(part, form);
                String called = review.parts().size() == 1 || part.className().isEmpty() ? name : part.className();
                StoredClass stored = classes.createOnce(caller.get(), school, called, pupils.fromList(school, entries));
                tag(new ClassPath(school, stored.id()), entries, stored.pupils());
                made.add(stored);
            }
            readings.remember(school, SchoolReadings.Purpose.CLASS_LIST, review.reading(), true);
            return made.size() == 1
                    ? pages.redirect(made.get(0).path())
                    : pages.redirect("/classes", "lists_done_made");
        });
    }

    /** Adds the pupils at once where the list is plain, and otherwise shows it. */
    Response startAdding(ClassPath path, byte[] list) {
        if (list.length == 0) {
            throw texts.invalid("classes_no_names");
        }
        return database.inTransaction(() -> {
            StoredClass stored = classes.lock(path);
            ListReview review = review(path.school(), list, null, forClass(stored));
            return review.isClear()
                    ? add(path, ListReview.ticked(review.parts().get(0), null))
                    : page(stored, review).ok();
        });
    }

    Response confirmAdding(ClassPath path, Form form) {
        if (!form.has("file")) {
            return database.inTransaction(() -> {
                List<Entry> entries = ListReview.ticked(form, classes.lock(path).pupils());
                return entries.isEmpty() && form.has("line") ? pages.redirect(path.address()) : add(path, entries);
            });
        }
        byte[] list = new ReadingForm(form).file(texts);
        Function<StoredClass, ListReview> read = stored -> review(path.school(), list, form, forClass(stored));
        return pages.attempt(
                () -> database.inTransaction(() -> {
                    StoredClass stored = classes.lock(path);
                    ListReview review = read.apply(stored);
                    return agrees(form, review)
                            ? addTicked(path, review, form)
                            : page(stored, review).ok();
                }),
                () -> {
                    StoredClass stored = classes.get(path);
                    return page(stored, read.apply(stored));
                });
    }

    private Page page(StoredClass stored, ListReview review) {
        return pages.of(Templates.review(stored, stored.path() + "/pupils", stored.school(), "", review));
    }

    private Response addTicked(ClassPath path, ListReview review, Form form) {
        if (review.parts().stream()
                .allMatch(part -> ListReview.ticked(part, null).isEmpty())) {
            throw texts.invalid("lists_none_ticked");
        }
        List<Entry> entries = review.parts().stream()
                .flatMap(part -> ListReview.ticked(part, form).stream())
                .toList();
        readings.remember(path.school(), SchoolReadings.Purpose.CLASS_LIST, review.reading(), true);
        return entries.isEmpty() ? pages.redirect(path.address()) : add(path, entries);
    }

    private Response add(ClassPath path, List<Entry> entries) {
        if (entries.isEmpty()) {
            throw texts.invalid("classes_no_names");
        }
        tag(path, entries, pupils.add(path, pupils.fromList(path.school(), entries)));
        return pages.redirect(path.address(), "classes_done_added");
    }

    /** The pupils are those of the entries, in their order. */
    private void tag(ClassPath path, List<Entry> entries, List<StoredPupil> added) {
        Map<String, List<String>> tagged = new LinkedHashMap<>();
        for (int i = 0; i < entries.size(); i++) {
            String id = added.get(i).id();
            entries.get(i)
                    .tags()
                    .forEach(tag -> tagged.computeIfAbsent(tag, unused -> new ArrayList<>())
                            .add(id));
        }
        tagged.forEach((tag, ids) -> tags.add(caller.get(), path, tag, ids));
    }

    private static boolean agrees(Form form, ListReview review) {
        return form.has("store")
                && !new ReadingForm(form).isChanged()
                && review.fault().isEmpty();
    }

    private ListReview.Defaults forNewClasses(String school) {
        return new ListReview.Defaults(
                List.of(),
                name -> !name.isEmpty(),
                name -> directory.of(caller.get(), school, name, false, Paging.of(null, null)).items().stream()
                        .anyMatch(own -> own.name().equalsIgnoreCase(name)));
    }

    private static ListReview.Defaults forClass(StoredClass stored) {
        return new ListReview.Defaults(stored.pupils(), name -> name.equalsIgnoreCase(stored.name()), name -> false);
    }

    private ListReview review(String school, byte[] list, @Nullable Form form, ListReview.Defaults defaults) {
        Optional<ReadingForm> posted = Optional.ofNullable(form).map(ReadingForm::new);
        Statement stated = posted.map(one -> one.statement(Use.IN_LISTS)).orElse(Statement.NONE);
        // The first form names its school in a field, which nothing has checked yet.
        boolean own = schools.of(caller.get()).stream().anyMatch(one -> one.id().equals(school));
        return texts.inOwnLanguage(language -> {
            Remarks remarks = new Remarks(language);
            List<Sheet> sheets = TypedText.open(list, remarks);
            Reading reading = ClassListFile.reading(
                    sheets,
                    own
                            ? readings.recall(
                                    school,
                                    SchoolReadings.Purpose.CLASS_LIST,
                                    sheets,
                                    stated,
                                    sheet -> ClassListFile.comesFirst(sheet, sheets, remarks),
                                    remarks)
                            : stated,
                    remarks);
            ReadingView view = ReadingView.of(
                    reading,
                    sheets,
                    Use.IN_LISTS,
                    posted.filter(ReadingForm::showsAllRows).isPresent());
            try {
                ClassListPreview read = ClassListFile.preview(reading, remarks);
                boolean keepsTicks = form != null
                        && form.has("listed")
                        && posted.filter(ReadingForm::isChanged).isEmpty();
                return new ListReview(
                        ReadingForm.carry(list),
                        reading,
                        view,
                        ListReview.parts(read.entries(), defaults, keepsTicks ? form : null),
                        read.warnings().stream()
                                .filter(warning -> !reading.guessesInWords().contains(warning))
                                .toList(),
                        "");
            } catch (ProblemException refusal) {
                // Another reading of the same table may do.
                return new ListReview(
                        ReadingForm.carry(list),
                        reading,
                        view,
                        List.of(),
                        List.of(),
                        refusal.problem().detail());
            }
        });
    }
}

package org.deskmates.survey.school.web;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.deskmates.survey.platform.pages.Form;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.platform.pages.Uploads;
import org.deskmates.survey.school.classes.StoredPupil;
import org.deskmates.survey.school.lists.ClassListFile;
import org.deskmates.survey.school.lists.ClassListPreview;
import org.deskmates.survey.school.lists.ClassListPreview.Entry;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** A pasted or uploaded class list, set against the pupils who are in the class already. */
public record ListReview(List<Part> parts, List<String> warnings) {
    /** The lines of one class. An export of a whole school has several. */
    public record Part(String className, List<Line> lines) {}

    /** The namesakes are the pupils of that name whom the class has already. */
    public record Line(String id, String name, long namesakes) {
        public boolean present() {
            return namesakes > 0;
        }
    }

    /** The file where one was chosen, and otherwise the pasted names. */
    static ClassListPreview read(String pasted, @Nullable FileUpload file, Texts texts) {
        byte[] bytes = Uploads.bytes(file, texts);
        if (bytes.length > 0 && !pasted.isBlank()) {
            throw texts.invalid("classes_both");
        }
        if (bytes.length == 0 && pasted.isBlank()) {
            return new ClassListPreview(List.of(), List.of());
        }
        return texts.inOwnLanguage(language ->
                bytes.length > 0 ? ClassListFile.read(bytes, language) : ClassListFile.read(pasted, language));
    }

    static ListReview of(ClassListPreview list, List<StoredPupil> pupils) {

        Map<String, List<Line>> lines = new LinkedHashMap<>();
        for (Entry entry : list.entries()) {
            lines.computeIfAbsent(Objects.requireNonNullElse(entry.className(), ""), name -> new ArrayList<>())
                    .add(new Line(
                            Objects.requireNonNullElse(entry.id(), ""), entry.name(), namesakes(entry.name(), pupils)));
        }
        return new ListReview(
                lines.entrySet().stream()
                        .map(part -> new Part(part.getKey(), part.getValue()))
                        .toList(),
                list.warnings());
    }

    /** Whether there is nothing for the teacher to decide. */
    boolean isClear() {
        return warnings.isEmpty()
                && parts.size() <= 1
                && parts.stream().flatMap(part -> part.lines().stream()).noneMatch(Line::present);
    }

    private static long namesakes(String name, List<StoredPupil> pupils) {
        return pupils.stream()
                .filter(pupil -> pupil.name().equalsIgnoreCase(name))
                .count();
    }

    /** The lines that the teacher left ticked, but for those that have been added since: the form may come twice. */
    static List<Entry> ticked(Form form, List<StoredPupil> pupils) {
        return form.all("line").stream()
                .filter(line ->
                        namesakes(form.text("name." + line), pupils) <= Math.max(0, form.number("namesakes." + line)))
                .map(line -> new Entry(form.text("id." + line), form.text("name." + line), null))
                .toList();
    }
}

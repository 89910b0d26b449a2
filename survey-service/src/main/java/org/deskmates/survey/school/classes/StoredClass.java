package org.deskmates.survey.school.classes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.deskmates.model.Pupil;
import org.deskmates.model.Room;
import org.deskmates.survey.school.rooms.RoomChoice;

/**
 * A class with its pupils in list order, and without their choices. The version rises with each change of pupils or
 * answers. A saved room may have fewer seats than there are pupils.
 */
public record StoredClass(
        String school,
        String id,
        String name,
        long version,
        List<StoredPupil> pupils,
        RoomChoice roomChoice,
        Room room) {

    /** The address of the class's first page. */
    public String path() {
        return new ClassPath(school, id).address();
    }

    public Optional<StoredPupil> pupil(String pupilId) {
        return pupils.stream().filter(pupil -> pupil.id().equals(pupilId)).findFirst();
    }

    /** The pupils as the pipeline knows them. */
    public List<Pupil> unnamed() {
        return pupils.stream()
                .map(pupil -> new Pupil(pupil.id(), pupil.group()))
                .toList();
    }

    /** By pupil id. */
    public Map<String, String> names() {
        Map<String, String> names = new LinkedHashMap<>();
        pupils.forEach(pupil -> names.put(pupil.id(), pupil.name()));
        return names;
    }

    public long answeredCount() {
        return pupils.stream().filter(StoredPupil::answered).count();
    }

    /** Leaves out the names, so that a stray log line cannot tell them. */
    @Override
    public String toString() {
        return "StoredClass[" + school + ", " + id + "]";
    }
}

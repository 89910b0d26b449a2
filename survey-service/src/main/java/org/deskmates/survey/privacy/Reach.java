package org.deskmates.survey.privacy;

import java.util.List;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.school.Schools;

/** Every class that knows a pupil's id: all whom an export or erasure of that id reaches. */
public record Reach(String school, String pupil, List<InClass> classes) {

    /** The names are empty where the class knows only the id. */
    public record InClass(String id, String name, List<String> names) {
        public String pupilNames() {
            return String.join(", ", names);
        }
    }

    public String path() {
        return Schools.address(school) + Pages.path("pupils", pupil);
    }

    /** Whether the id may stand for more than one child. */
    public boolean hasSeveralNames() {
        return names().size() > 1;
    }

    public String title() {
        return names().isEmpty() ? pupil : String.join(", ", names());
    }

    public Reach in(String classId) {
        return new Reach(
                school,
                pupil,
                classes.stream().filter(one -> one.id().equals(classId)).toList());
    }

    private List<String> names() {
        return classes.stream().flatMap(one -> one.names().stream()).distinct().toList();
    }
}

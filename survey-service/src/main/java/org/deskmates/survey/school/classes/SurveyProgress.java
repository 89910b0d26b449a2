package org.deskmates.survey.school.classes;

import java.util.List;
import java.util.Set;

/** How far the classes' surveys have come, which lists of classes and pupils show. Whoever keeps the answers knows. */
public interface SurveyProgress {
    /** The status is {@code not-started}, {@code open} or {@code closed}. */
    record Stage(int answered, String status) {}

    Set<String> whoAnswered(String school, String classId);

    /** In the order of the classes. */
    List<Stage> of(List<ClassPath> classes);
}

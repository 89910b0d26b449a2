package org.deskmates.survey.school.teachers;

import java.util.Optional;
import org.deskmates.survey.platform.access.Access;
import org.deskmates.survey.platform.access.Caller;
import org.jspecify.annotations.Nullable;

/** What the timetable gives a teacher of a class. Whoever knows each lesson's chart can tell. */
public interface LessonAccess {
    /** Without a chart, what they have of the class as a whole. */
    Optional<Access> of(Caller caller, String school, String classId, @Nullable String chart);
}

package org.deskmates.survey.school.timetable;

import java.util.List;

/** Raised within the transaction that changes a school's lessons, for the classes that had or now have any. */
public record TimetableChanged(String school, List<String> classes) {}

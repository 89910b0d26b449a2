package org.deskmates.survey.charts;

/** A class's chart, in the version that whoever asks for a change has seen. */
record ChartVersion(String school, String classId, long version) {}

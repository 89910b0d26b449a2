package org.deskmates.survey.charts;

import org.deskmates.survey.school.classes.ClassPath;

/** A class's chart, in the version that whoever asks for a change has seen. */
public record ChartVersion(ClassPath path, long version) {}

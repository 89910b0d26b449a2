package org.deskmates.survey.charts;

import org.deskmates.survey.classes.ClassPath;

/** A class's chart, in the version that whoever asks for a change has seen. */
record ChartVersion(ClassPath path, long version) {}

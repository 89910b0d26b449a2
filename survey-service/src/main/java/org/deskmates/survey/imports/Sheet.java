package org.deskmates.survey.imports;

import java.util.List;

/** The rows of a text file or of one worksheet. */
record Sheet(String name, List<Row> rows) {}

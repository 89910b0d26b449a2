package org.deskmates.survey.files.sheets;

import java.util.List;

/** The rows of a text file or of one worksheet. */
public record Sheet(String name, List<Row> rows) {}

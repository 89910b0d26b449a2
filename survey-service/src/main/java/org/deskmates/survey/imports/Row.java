package org.deskmates.survey.imports;

import java.util.List;

/** A row that is not empty, with the number that a spreadsheet shows for it. */
record Row(int sheet, int number, List<String> texts) {
    /** The text in a column; empty beyond the row's end, and for the column -1 that stands for none. */
    String text(int column) {
        return column >= 0 && column < texts.size() ? texts.get(column) : "";
    }

    Cell cell(int column) {
        return new Cell(sheet, number, column, 0, text(column));
    }

    List<String> filled() {
        return texts.stream().filter(text -> !text.isEmpty()).toList();
    }
}

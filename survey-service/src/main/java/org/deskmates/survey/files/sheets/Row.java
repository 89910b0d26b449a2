package org.deskmates.survey.files.sheets;

import java.util.List;

/** A row that is not empty, with the number that a spreadsheet shows for it. */
public record Row(int sheet, int number, List<String> texts) {
    /** The text in a column; empty beyond the row's end, and for the column -1 that stands for none. */
    public String text(int column) {
        return column >= 0 && column < texts.size() ? texts.get(column) : "";
    }

    public Cell cell(int column) {
        return new Cell(sheet, number, column, 0, text(column));
    }

    public List<String> filled() {
        return texts.stream().filter(text -> !text.isEmpty()).toList();
    }
}

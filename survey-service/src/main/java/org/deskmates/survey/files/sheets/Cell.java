package org.deskmates.survey.files.sheets;

/** Text and where it stands. Rows count from 1; sheets, columns and the parts of a list in one cell from 0. */
public record Cell(int sheet, int row, int column, int part, String text) {
    /** As a spreadsheet names it: {@code F8}, {@code F8.2} for the second name in it, {@code 2!F8} on sheet 2. */
    public String key() {
        return (sheet == 0 ? "" : (sheet + 1) + "!") + letters(column) + row + (part == 0 ? "" : "." + (part + 1));
    }

    public Cell with(String other) {
        return new Cell(sheet, row, column, part, other);
    }

    public Cell part(int index, String other) {
        return new Cell(sheet, row, column, index, other);
    }

    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}

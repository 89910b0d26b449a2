package org.deskmates.survey.charts.prints;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.deskmates.model.FloorPlan;
import org.deskmates.model.Seat;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A chart as a workbook: the room with a cell for each seat, and the seats as a list. Names are text cells. */
final class XlsxChart {
    private static final String TEXT = "@";

    private XlsxChart() {}

    static void write(Print chart, OutputStream out) throws IOException {
        List<Seat> seats = new FloorPlan(chart.room()).seats();
        try (Workbook workbook = new Workbook(out, "Deskmates", "1.0")) {
            room(chart, seats, workbook.newWorksheet(chart.text("prints_chart")));
            list(chart, seats, workbook.newWorksheet(chart.text("prints_list")));
        }
    }

    private static void room(Print chart, List<Seat> seats, Worksheet sheet) {
        boolean turned = chart.view() == Print.View.TEACHER;
        int rows = seats.stream().mapToInt(Seat::row).max().orElse(1);
        int columns = seats.stream().mapToInt(Seat::column).max().orElse(1);
        int top = turned ? 3 : 5;
        text(sheet, 0, 0, chart.title());
        sheet.style(0, 0).bold().fontSize(16).format(TEXT).set();
        text(sheet, 1, 0, chart.caption());
        sheet.style(1, 0).fontColor(hex(PrintLayout.MUTED)).set();
        int front = turned ? top + rows + 1 : top - 2;
        text(sheet, front, 0, chart.text("prints_front"));
        sheet.range(front, 0, front, columns - 1)
                .style()
                .fillColor(hex(PrintLayout.DESK))
                .horizontalAlignment("centerContinuous")
                .set();
        for (Seat seat : seats) {
            int row = top + (turned ? rows - seat.row() : seat.row() - 1);
            int column = turned ? columns - seat.column() : seat.column() - 1;
            text(sheet, row, column, chart.nameAt(seat));
            sheet.rowHeight(row, 48);
            sheet.style(row, column)
                    .format(TEXT)
                    .wrapText(true)
                    .horizontalAlignment("center")
                    .verticalAlignment("center")
                    .borderStyle(BorderStyle.THIN)
                    .borderColor(hex(PrintLayout.MUTED))
                    .set();
        }
        Set<Integer> seated = seats.stream().map(Seat::column).collect(Collectors.toSet());
        for (int column = 1; column <= columns; column++) {
            sheet.width(turned ? columns - column : column - 1, seated.contains(column) ? 18 : 4);
        }
        int below = Math.max(front, top + rows) + 2;
        text(sheet, below, 0, chart.withoutSeat());
        sheet.style(below, 0).format(TEXT).set();
        sheet.hideGridLines();
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
    }

    private static void list(Print chart, List<Seat> seats, Worksheet sheet) {
        sheet.value(0, 0, chart.text("prints_row"));
        sheet.value(0, 1, chart.text("prints_column"));
        sheet.value(0, 2, chart.text("prints_name"));
        sheet.range(0, 0, 0, 2).style().bold().set();
        sheet.width(2, 36);
        for (int i = 0; i < seats.size(); i++) {
            sheet.value(i + 1, 0, seats.get(i).row());
            sheet.value(i + 1, 1, seats.get(i).column());
            text(sheet, i + 1, 2, chart.nameAt(seats.get(i)));
            sheet.style(i + 1, 2).format(TEXT).set();
        }
        for (int i = 0; i < chart.unseated().size(); i++) {
            int row = seats.size() + 1 + i;
            sheet.value(row, 0, chart.text("prints_no_seat"));
            text(sheet, row, 2, chart.unseated().get(i));
            sheet.style(row, 2).format(TEXT).set();
        }
    }

    private static void text(Worksheet sheet, int row, int column, String text) {
        if (!text.isEmpty()) {
            // Excel would read "_x0041_" as the letter A.
            sheet.value(row, column, text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_"));
        }
    }

    private static String hex(int rgb) {
        return String.format(Locale.ROOT, "%06X", rgb);
    }
}

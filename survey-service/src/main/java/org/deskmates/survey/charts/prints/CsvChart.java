package org.deskmates.survey.charts.prints;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.deskmates.model.FloorPlan;
import org.deskmates.model.Seat;

/** A chart as a line for each seat, in the order in which its view shows them. */
final class CsvChart {
    /** Also after a separator: a spreadsheet set to the other one splits the line there, quotes or not. */
    private static final Pattern FORMULA = Pattern.compile("(^|[,;][ \"]*)(?=[=+\\-@＝＋－＠])");

    private CsvChart() {}

    static void write(Print chart, OutputStream out) throws IOException {

        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(chart.text("prints_separator").charAt(0))
                .get();
        // Without the byte-order mark, Excel reads UTF-8 as a code page.
        StringBuilder text = new StringBuilder("\uFEFF");
        List<Seat> seats = new ArrayList<>(new FloorPlan(chart.room()).seats());
        if (chart.view() == Print.View.TEACHER) {
            Collections.reverse(seats);
        }
        try (CSVPrinter csv = new CSVPrinter(text, format)) {
            csv.printRecord(chart.text("prints_row"), chart.text("prints_column"), chart.text("prints_name"));
            for (Seat seat : seats) {
                csv.printRecord(seat.row(), seat.column(), asText(chart.nameAt(seat)));
            }
            for (String name : chart.unseated()) {
                csv.printRecord(chart.text("prints_no_seat"), "", asText(name));
            }
        }
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static String asText(String name) {
        return FORMULA.matcher(name).replaceAll("$1'");
    }
}

package org.deskmates.survey.charts.prints;

import java.util.ArrayList;
import java.util.List;
import org.deskmates.model.Desk;
import org.deskmates.model.FloorPlan;
import org.deskmates.model.Seat;
import org.deskmates.survey.files.drawing.Box;
import org.deskmates.survey.files.drawing.Drawing;
import org.deskmates.survey.files.drawing.Drawing.Line;
import org.deskmates.survey.files.drawing.Drawing.Panel;
import org.deskmates.survey.files.drawing.Lettering;

/** Lays a chart out on one sheet of A4, upright or on its side, whichever makes the seats larger. */
final class PrintLayout {
    static final int INK = 0x1F2A30;
    static final int MUTED = 0x56636B;
    static final int DESK = 0xE2EAE9;
    static final int EDGE = 0xAEBDBC;
    private static final int PAPER = 0xFFFFFF;

    private static final double LONG_SIDE = 841.89;
    private static final double SHORT_SIDE = 595.28;
    private static final double MARGIN = 36;
    private static final double HEADER = 62;
    private static final double FRONT = 22;
    private static final double FOOTER = 44;
    private static final double FRONT_GAP = 18;
    private static final double WIDEST_SEAT = 150;
    private static final double LARGEST_NAME = 15;

    private final Print chart;
    private final FloorPlan plan;
    private final SeatGrid grid;
    private final List<Panel> panels = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();

    private PrintLayout(Print chart) {
        this.chart = chart;
        this.plan = new FloorPlan(chart.room());
        this.grid = new SeatGrid(plan);
    }

    static Drawing draw(Print chart) {
        return new PrintLayout(chart).draw();
    }

    private Drawing draw() {
        Box wide = roomOn(LONG_SIDE, SHORT_SIDE);
        Box tall = roomOn(SHORT_SIDE, LONG_SIDE);
        boolean upright = tall.width() * tall.height() > 1.1 * wide.width() * wide.height();
        double width = upright ? SHORT_SIDE : LONG_SIDE;
        Box room = upright ? tall : wide;
        write(chart.title(), new Box(MARGIN, MARGIN - 6, width - 2 * MARGIN, 32), 21, INK);
        write(
                chart.caption(),
                new Box(MARGIN, MARGIN + 26, width - 2 * MARGIN, 20),
                chart.note().isEmpty() ? 10 : 13,
                chart.note().isEmpty() ? MUTED : INK);
        double frontTop = chart.view() == Print.View.TEACHER ? room.bottom() + FRONT_GAP : room.y() - FRONT_GAP - FRONT;
        Box front = new Box(width / 2 - 130, frontTop, 260, FRONT);
        panels.add(new Panel(front, FRONT / 2, PAPER, MUTED, 0.8, false));
        write(chart.text("prints_front"), front, 10, MUTED);
        if (plan.size() > 0) {
            drawRoom(room);
        }
        double height = upright ? LONG_SIDE : SHORT_SIDE;
        write(chart.withoutSeat(), new Box(MARGIN, height - MARGIN - FOOTER + 10, width - 2 * MARGIN, FOOTER), 13, INK);
        return new Drawing(width, height, panels, lines);
    }

    private Box roomOn(double pageWidth, double pageHeight) {
        double height = pageHeight
                - 2 * MARGIN
                - HEADER
                - FRONT
                - FRONT_GAP
                - (chart.unseated().isEmpty() ? 0 : FOOTER);
        double across = Math.min(WIDEST_SEAT, (pageWidth - 2 * MARGIN) / grid.width());
        double down = Math.min(height / grid.height(), Math.min(0.9 * across, 84));
        across = Math.min(across, 3.2 * down);
        double top = MARGIN + HEADER + (chart.view() == Print.View.TEACHER ? 0 : FRONT + FRONT_GAP);
        return new Box(
                (pageWidth - across * grid.width()) / 2,
                top + (height - down * grid.height()) / 3,
                across * grid.width(),
                down * grid.height());
    }

    private void drawRoom(Box room) {
        double unit = Math.min(room.width() / grid.width(), room.height() / grid.height()) / 70;
        plan.desks().forEach(desk -> drawDesk(desk, room, unit));
        double size = commonSize(grid.place(plan.seat(0), room, chart.view()).inset(9 * unit));
        for (Seat seat : plan.seats()) {
            Box place = grid.place(seat, room, chart.view());
            String name = chart.nameAt(seat);
            panels.add(new Panel(
                    place.inset(5 * unit), 5 * unit, name.isEmpty() ? DESK : PAPER, EDGE, 0.7 * unit, name.isEmpty()));
            write(name, place.inset(9 * unit), size, INK);
        }
    }

    /** Any shape of table is the union of the largest blocks of up to two by two seats that start at each seat. */
    private void drawDesk(Desk desk, Box room, double unit) {
        for (Seat seat : desk.seats()) {
            Seat right = new Seat(seat.row(), seat.column() + 1);
            Seat behind = new Seat(seat.row() + 1, seat.column());
            Seat across = new Seat(seat.row() + 1, seat.column() + 1);
            List<Seat> corners = desk.seats().containsAll(List.of(right, behind, across))
                    ? List.of(across)
                    : List.of(seat, right, behind);
            for (Seat corner : corners) {
                if (desk.seats().contains(corner)) {
                    Box block = grid.place(seat, room, chart.view()).around(grid.place(corner, room, chart.view()));
                    panels.add(new Panel(block.inset(1.5 * unit), 8 * unit, DESK, DESK, 0, false));
                }
            }
        }
    }

    /** Most names get one size, so that no child stands out. Only the longest are set smaller. */
    private double commonSize(Box card) {
        double largest = Math.min(LARGEST_NAME, Math.min(card.height() / 1.5, card.width() / 4.8));
        double[] sizes = chart.names().values().stream()
                .mapToDouble(name -> Lettering.fit(name, card, largest).size())
                .sorted()
                .toArray();
        return sizes.length == 0 ? largest : Math.max(0.7 * largest, sizes[sizes.length / 4]);
    }

    private void write(String text, Box box, double largest, int colour) {
        if (text.isEmpty()) {
            return;
        }
        Lettering lettering = Lettering.fit(text, box, largest);
        double step = lettering.size() * Lettering.LINE_HEIGHT;
        double baseline =
                box.y() + (box.height() - step * (lettering.lines().size() - 1)) / 2 + 0.35 * lettering.size();
        for (String line : lettering.lines()) {
            lines.add(new Line(line, box.x() + box.width() / 2, baseline, lettering.size(), colour));
            baseline += step;
        }
    }
}

package org.deskmates.benchmarks.peers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.deskmates.benchmarks.quality.Summary;

/** Score against CPU time on a logarithmic axis, as SVG. A point where pupils are left out is hollow. */
final class Plot {
    private static final List<String> COLOURS = List.of("#666666", "#8c5aa8", "#007a5a", "#c24e00", "#0066a8");
    private static final List<String> TIMES = List.of("0.1 ms", "1 ms", "10 ms", "100 ms", "1 s", "10 s", "100 s");
    private static final double SHORTEST_NANOS = 1e5;
    private static final int LEFT = 64;
    private static final int WIDTH = 570;
    private static final int TOP = 44;
    private static final int HEIGHT = 270;

    private final Map<String, List<Summary>> curves = new LinkedHashMap<>();
    private final StringBuilder svg = new StringBuilder();
    private int lowest = 96;
    private int highest = 100;

    void add(String name, List<Summary> points) {
        curves.put(name, points);
        for (Summary point : points) {
            lowest = Math.min(lowest, (int) Math.floor(100 * point.share()));
            highest = Math.max(highest, (int) Math.round(100 * point.share()));
        }
    }

    String svg() {
        draw(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 660 370' width='660' font-family='sans-serif' font-size='13'>");
        draw("<rect width='660' height='370' fill='white'/>");
        drawAxes();
        int number = 0;
        for (Map.Entry<String, List<Summary>> curve : curves.entrySet()) {
            String colour = COLOURS.get(number % COLOURS.size());
            draw(
                    "<text x='%d' y='22' fill='%s' font-weight='bold'>● %s</text>",
                    LEFT + 88 * number++, colour, curve.getKey());
            drawCurve(curve.getValue(), colour);
        }
        draw("<text x='%d' y='22' text-anchor='end'>○ pupils left out</text>", LEFT + WIDTH);
        return svg + "</svg>\n";
    }

    private void drawAxes() {
        int step = 1 + (highest - lowest) / 9;
        for (int percent = 100; percent >= lowest; percent -= step) {
            draw("<path d='M%d %.1fh%d' stroke='#ddd'/>", LEFT, y(percent), WIDTH);
            draw("<text x='%d' y='%.1f' text-anchor='end'>%d%%</text>", LEFT - 6, y(percent) + 4, percent);
        }
        for (int power = 0; power < TIMES.size(); power++) {
            double x = x(SHORTEST_NANOS * Math.pow(10, power));
            draw("<path d='M%.1f %dv%d' stroke='#ddd'/>", x, TOP, HEIGHT);
            draw("<text x='%.1f' y='%d' text-anchor='middle'>%s</text>", x, TOP + HEIGHT + 20, TIMES.get(power));
        }
        draw("<text x='%d' y='360' text-anchor='middle'>median CPU time for a class</text>", LEFT + WIDTH / 2);
        draw(
                "<text transform='translate(16 %d) rotate(-90)' text-anchor='middle'>share of the best known score</text>",
                TOP + HEIGHT / 2);
    }

    private void drawCurve(List<Summary> points, String colour) {
        String line = points.stream()
                .map(point -> String.format(
                        Locale.ROOT, "%.1f,%.1f", x((double) point.medianNanos()), y(100 * point.share())))
                .collect(Collectors.joining(" "));
        draw("<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>", line, colour);
        for (Summary point : points) {
            draw(
                    "<circle cx='%.1f' cy='%.1f' r='4.5' fill='%s' stroke='%s' stroke-width='2'/>",
                    x((double) point.medianNanos()),
                    y(100 * point.share()),
                    point.leftOut() > 0 ? "white" : colour,
                    colour);
        }
    }

    private static double x(double nanos) {
        return LEFT + WIDTH * Math.log10(nanos / SHORTEST_NANOS) / (TIMES.size() - 1);
    }

    private double y(double percent) {
        return TOP + HEIGHT * (highest - percent) / (highest - lowest);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void draw(String element, Object... values) {
        svg.append(String.format(Locale.ROOT, element, values)).append('\n');
    }
}

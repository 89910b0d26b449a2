package org.deskmates.benchmarks;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A Markdown table. */
public final class Table {
    private final StringBuilder text = new StringBuilder();

    public Table(String... headings) {
        row((Object[]) headings);
        text.append("|---".repeat(headings.length)).append("|\n");
    }

    public void row(Object... cells) {
        text.append(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    public static String percent(double share) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * share);
    }

    public static String millis(long nanos) {
        return String.format(Locale.ROOT, nanos < 10_000_000 ? "%.1f" : "%.0f", nanos / 1e6);
    }

    public static String seconds(long nanos) {
        return figure(nanos / 1e9) + " s";
    }

    public static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Whole from 100 up, and below that with two or three digits that count. */
    public static String figure(double value) {
        String form = value >= 100 ? "%,.0f" : value >= 1 ? "%.1f" : "%.2g";
        return String.format(Locale.ROOT, form, value);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}

package org.deskmates.survey.surveys.reading;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Tells which of two answers came later, in a file that may have been sorted since. */
final class Timestamp {
    private static final Pattern DIGITS = Pattern.compile("\\d{1,4}");
    private static final Pattern SERIAL = Pattern.compile("\\d{5,13}([.,]\\d+)?");
    private static final Pattern HALF_DAY = Pattern.compile("(?i)\\d ?([ap])\\.? ?m\\b");

    private Timestamp() {}

    /** True only where that is certain: 03/04 and 04/03 are in either order. */
    static boolean isBefore(String first, String second) {
        if (SERIAL.matcher(first).matches() && SERIAL.matcher(second).matches()) {
            return Double.parseDouble(first.replace(',', '.')) < Double.parseDouble(second.replace(',', '.'));
        }
        int[] a = fields(first);
        int[] b = fields(second);
        if (a.length < 5 || b.length < 5) {
            return false;
        }
        List<int[]> orders =
                a[0] > 31 ? List.of(new int[] {0, 1, 2}) : List.of(new int[] {2, 1, 0}, new int[] {2, 0, 1});
        List<int[]> possible = orders.stream()
                .filter(order -> a[order[1]] <= 12 && b[order[1]] <= 12)
                .toList();
        return !possible.isEmpty()
                && possible.stream().allMatch(order -> Arrays.compare(inOrder(a, order), inOrder(b, order)) < 0);
    }

    private static int[] fields(String text) {
        int[] fields = DIGITS.matcher(text)
                .results()
                .limit(6)
                .mapToInt(found -> Integer.parseInt(found.group()))
                .toArray();
        var halfDay = HALF_DAY.matcher(text);
        if (fields.length > 3 && halfDay.find()) {
            fields[3] = fields[3] % 12 + (halfDay.group(1).equalsIgnoreCase("p") ? 12 : 0);
        }
        return fields;
    }

    private static int[] inOrder(int[] fields, int[] order) {
        int[] sorted = fields.clone();
        Arrays.setAll(sorted, i -> i < order.length ? fields[order[i]] : fields[i]);
        return sorted;
    }
}

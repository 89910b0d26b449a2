package org.deskmates.survey.platform.rest;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Which part of a list a client asks for, by the query parameters {@code after} and {@code limit}. */
public record Paging(@Nullable String after, int limit) {
    private static final int USUAL = 50;
    private static final int MOST = 500;

    /** Part of a list. Where there is more, {@code next} is the {@code after} that gives it. */
    public record Page<T>(List<T> items, @Nullable String next) {
        public <U> Page<U> map(Function<T, U> change) {
            return new Page<>(items.stream().map(change).toList(), next);
        }
    }

    public static Paging of(@Nullable String after, @Nullable String limit) {
        return new Paging(
                after == null || after.isEmpty() ? null : after,
                limit == null ? USUAL : (int) wholeNumber("limit", limit, 1, MOST));
    }

    /** Reads a query parameter. */
    public static long wholeNumber(String name, String text, long least, long most) {
        if (!text.matches("\\d{1,18}") || Long.parseLong(text) < least || Long.parseLong(text) > most) {
            String range = most == Long.MAX_VALUE ? "of " + least + " or more" : "from " + least + " to " + most;
            throw Problems.invalid(name, "is \"" + text + "\". Give a whole number " + range + ".");
        }
        return Long.parseLong(text);
    }

    /** For a list in the order of its ids: {@code where id > ?}. */
    public String afterId() {
        return after == null ? "" : after;
    }

    /** For a list with the newest first: {@code where position < ?}. */
    public long beforePosition() {
        return after == null ? Long.MAX_VALUE : wholeNumber("after", after, 0, Long.MAX_VALUE);
    }

    /** The rows to ask for: one more than is shown, which tells whether the list goes on. */
    public int rows() {
        return limit + 1;
    }

    public <T> Page<T> page(List<T> rows, Function<T, Object> cursor) {
        return rows.size() <= limit
                ? new Page<>(rows, null)
                : new Page<>(
                        rows.subList(0, limit),
                        cursor.apply(rows.get(limit - 1)).toString());
    }
}

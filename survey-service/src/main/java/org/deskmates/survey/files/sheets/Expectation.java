package org.deskmates.survey.files.sheets;

import java.util.Optional;
import java.util.function.Function;

/**
 * What a reader knows of its files before they are opened.
 *
 * @param rows the most that a sheet may have
 * @param dialect how a text is punctuated, where its format tells; otherwise that is worked out
 */
public record Expectation(int rows, Function<String, Optional<Dialect>> dialect) {
    static final Expectation ONE_CLASS = new Expectation(SheetBuilder.ROWS, text -> Optional.empty());

    public record Dialect(char separator, char quote) {}
}

package org.deskmates.survey.files.sheets;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.deskmates.survey.files.FileMessage;
import org.deskmates.survey.files.Remarks;
import org.deskmates.survey.files.tables.Heading;
import org.deskmates.survey.files.tables.Table;

/** Reads CSV, TSV and pasted text, with the separator that makes the most of a table of it. */
final class DelimitedText {
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([,;|\\t:])\"?[,;]*+\\R");
    private static final Pattern SURNAME_FIRST = Pattern.compile("[^,\"]*+(, [^,\"\\d]++)?");
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');
    private static final int SAMPLE_CHARACTERS = 100_000;
    private static final int SAMPLE_ROWS = 60;

    private DelimitedText() {}

    static List<Sheet> read(String text, Remarks remarks, Expectation expected) {
        Matcher declared = DECLARED.matcher(text);
        boolean isDeclared = declared.lookingAt();
        String body = isDeclared ? text.substring(declared.end()) : text;
        Expectation.Dialect dialect = isDeclared
                ? new Expectation.Dialect(declared.group(1).charAt(0), '"')
                : expected.dialect().apply(body).orElseGet(() -> new Expectation.Dialect(separatorOf(body), '"'));
        SheetBuilder sheet = new SheetBuilder(remarks, expected.rows());
        int row = 1;
        try (CSVParser parser = CSVParser.parse(
                body, format(dialect.separator()).setQuote(dialect.quote()).get())) {
            for (CSVRecord record : parser) {
                for (int column = 0; column < record.size(); column++) {
                    sheet.cell(column, record.get(column));
                }
                sheet.endRow(row++);
            }
        } catch (IOException | UncheckedIOException e) {
            throw remarks.refusal(FileMessage.OPEN_QUOTE, row);
        }
        sheet.endSheet("");
        return sheet.sheets();
    }

    private static CSVFormat.Builder format(char separator) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true);
    }

    private static char separatorOf(String text) {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS));
        char best = '\t';
        long[] bestFit = {0, 0, 0};
        for (char separator : SEPARATORS) {
            long[] fit = fit(sample, separator);
            if (Arrays.compare(fit, bestFit) > 0) {
                best = separator;
                bestFit = fit;
            }
        }
        if (bestFit[0] == 0
                && 2 * bestFit[1]
                        < Math.min(
                                SAMPLE_ROWS,
                                sample.lines().filter(line -> !line.isBlank()).count())) {
            return '\t';
        }
        boolean listOfNames = best == ','
                && bestFit[0] == 0
                && sample.strip().lines().count() > 1
                && sample.lines().allMatch(line -> SURNAME_FIRST.matcher(line).matches());
        return listOfNames ? '\t' : best;
    }

    /** In order of weight: the headings that it reveals, the rows that it splits, and the rows of one width. */
    private static long[] fit(String sample, char separator) {
        try (CSVParser parser =
                CSVParser.parse(sample, format(separator).setLenientEof(true).get())) {
            List<List<String>> split = parser.stream()
                    .filter(record -> record.size() > 1)
                    .limit(SAMPLE_ROWS)
                    .map(CSVRecord::toList)
                    .toList();
            long headings = split.stream()
                    .limit(Table.HEADING_ROWS)
                    .mapToLong(Heading::countIn)
                    .max()
                    .orElse(0);
            long alike = split.isEmpty()
                    ? 0
                    : Collections.max(split.stream()
                            .collect(Collectors.groupingBy(List::size, Collectors.counting()))
                            .values());
            return new long[] {headings < 2 ? 0 : headings, split.size(), alike};
        } catch (IOException | UncheckedIOException e) {
            return new long[] {0, 0, 0};
        }
    }
}

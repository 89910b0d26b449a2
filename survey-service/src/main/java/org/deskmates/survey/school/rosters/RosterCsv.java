package org.deskmates.survey.school.rosters;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.deskmates.model.Problem;
import org.deskmates.model.Problem.FieldError;
import org.deskmates.model.ProblemException;
import org.deskmates.survey.platform.rest.Problems;

/** Streams one file of a roster row by row, its columns found by their headers. */
final class RosterCsv {
    private static final int MOST_ROWS = 5_000_000;
    private static final int ROW_CHARACTERS = 100_000;
    private static final int HEADER_ROWS = 10;
    private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}]+");

    /** A row of the file. A column that the file lacks reads as empty. */
    record Line(String file, long number, CSVRecord record, Map<String, Integer> columns) {
        String get(String column) {
            int index = columns.getOrDefault(column.toLowerCase(Locale.ROOT), -1);
            return index < 0 || index >= record.size() ? "" : tidy(record.get(index));
        }

        /** For values from a fixed list, such as roles. */
        String word(String column) {
            return get(column).toLowerCase(Locale.ROOT);
        }

        String place() {
            return file + ":" + number;
        }
    }

    private final String file;
    private final Map<String, Integer> columns = new HashMap<>();
    private long number;
    private int characters;

    private RosterCsv(String file) {
        this.file = file;
    }

    static void read(RosterZip zip, String file, List<String> required, Consumer<Line> rows) {
        RosterCsv csv = new RosterCsv(file);
        try (InputStream bytes = new BufferedInputStream(zip.open(file))) {
            csv.read(text(bytes), required, rows);
        } catch (IOException e) {
            throw csv.unreadable(e);
        } catch (UncheckedIOException e) {
            throw csv.unreadable(e.getCause() == null ? e : e.getCause());
        }
    }

    private static BufferedReader text(InputStream bytes) throws IOException {
        bytes.mark(1);
        Charset charset = bytes.read() >= 0xFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        bytes.reset();
        BufferedReader text = new BufferedReader(new InputStreamReader(bytes, charset.newDecoder()));
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        return text;
    }

    private void read(BufferedReader text, List<String> required, Consumer<Line> rows) throws IOException {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator(text, required.get(0)))
                .setIgnoreSurroundingSpaces(true)
                .get();
        Iterator<CSVRecord> records = CSVParser.parse(rationed(text), format).iterator();
        int width = readHeader(records, required);
        int needed = required.stream()
                .mapToInt(name -> columns.getOrDefault(name.toLowerCase(Locale.ROOT), 0))
                .max()
                .orElse(0);
        while (records.hasNext()) {
            CSVRecord record = next(records);
            if (record.stream().allMatch(String::isBlank)) {
                continue;
            }
            if (record.size() <= needed || record.stream().skip(width).anyMatch(value -> !value.isBlank())) {
                throw Problems.invalid(
                        file + ":" + number,
                        "has " + record.size() + " values under " + width
                                + " headers. Quote values that hold a comma, and check that the file is complete.");
            }
            rows.accept(new Line(file, number, record, columns));
        }
    }

    /** The standard says commas, but a file that went through a spreadsheet may have others. */
    private static char separator(BufferedReader text, String header) throws IOException {
        char[] start = new char[4_000];
        text.mark(start.length);
        int length = Math.max(0, text.read(start));
        text.reset();
        String line = new String(start, 0, length)
                .lines()
                .filter(found -> found.toLowerCase(Locale.ROOT).contains(header.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse("");
        return (char) ",;\t|"
                .chars()
                .filter(separator -> line.indexOf(separator) >= 0)
                .findFirst()
                .orElse(',');
    }

    private int readHeader(Iterator<CSVRecord> records, List<String> required) {
        List<String> fewestMissing = required;
        while (number < HEADER_ROWS && records.hasNext()) {
            List<String> names = next(records).stream()
                    .map(name -> name.toLowerCase(Locale.ROOT).replaceAll("[\\p{Z}\\p{C}_]", ""))
                    .toList();
            List<String> missing = required.stream()
                    .filter(name -> !names.contains(name.toLowerCase(Locale.ROOT)))
                    .toList();
            if (missing.isEmpty()) {
                for (int i = 0; i < names.size(); i++) {
                    columns.putIfAbsent(names.get(i), i);
                }
                return names.size();
            }
            fewestMissing = missing.size() < fewestMissing.size() ? missing : fewestMissing;
        }
        throw new ProblemException(Problem.invalid(fewestMissing.stream()
                .map(name -> new FieldError(file, "has no column " + name + ". Export it with OneRoster's headers."))
                .toList()));
    }

    private CSVRecord next(Iterator<CSVRecord> records) {
        characters = 0;
        if (++number > MOST_ROWS) {
            throw Problems.invalid(file, "has more than " + MOST_ROWS + " rows. Import the schools in parts.");
        }
        return records.next();
    }

    private Reader rationed(Reader text) {
        return new FilterReader(text) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                characters += count;
                if (characters > ROW_CHARACTERS) {
                    throw Problems.invalid(
                            file + ":" + (number + 1),
                            "is longer than " + ROW_CHARACTERS
                                    + " characters. Look for a quotation mark that is not closed.");
                }
                return count;
            }
        };
    }

    private ProblemException unreadable(Exception cause) {
        if (cause instanceof CharacterCodingException) {
            return Problems.invalid(file, "is not in UTF-8, as OneRoster demands. Save it as UTF-8.");
        }
        return cause instanceof CSVException
                ? Problems.invalid(
                        file + ":" + (number + 1), "has a stray quotation mark. Close it, or double it within quotes.")
                : Problems.invalid(file, "is damaged or has a password. Zip the files again, without one.");
    }

    private static String tidy(String value) {
        for (int i = 0; i < value.length(); i++) {
            if (value.charAt(i) < '!' || value.charAt(i) > '~') {
                return SPACES.matcher(value).replaceAll(" ").strip();
            }
        }
        return value;
    }
}

package org.deskmates.system.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deskmates.fixtures.SharedData;
import org.deskmates.json.Json;
import org.deskmates.system.harness.Unchecked;

/**
 * The files that {@link RecordRelease} wrote for one release. Every instant in them is read as if the recording had
 * been made just now, so that answers, codes and sessions never outlive their retention.
 */
final class Recording {
    static final Path ALL = SharedData.projectRoot().resolve("system-tests/src/test/resources/releases");

    static final String FACTS = "facts.json";
    static final String ROWS = "rows.sql";
    static final String TOPICS = "topics.jsonl";
    static final String RECORDS = "records.jsonl";
    static final String ANSWERS = "answers.jsonl";
    static final String UNDOING = "undoing.jsonl";
    static final String OPENAPI = "openapi.json";

    private static final Pattern INSTANT = Pattern.compile("(\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d)((\\.\\d+)?Z)");

    /**
     * What else a test has to know.
     *
     * @param postgres the major version, without which a data folder does not open
     * @param migrations the scripts that made the tables of the rows
     * @param session the cookies of the teacher's browser
     */
    record Facts(Instant recordedAt, int postgres, List<String> migrations, String session, List<String> inFlight) {}

    private final Path folder;
    private final Facts facts;
    private final Duration age;

    Recording(Path folder) {
        this.folder = folder;
        facts = Json.read(verbatim(FACTS), Facts.class);
        age = Duration.between(facts.recordedAt(), Instant.now()).truncatedTo(ChronoUnit.SECONDS);
    }

    static List<Recording> all() throws IOException {
        try (Stream<Path> folders = Files.list(ALL)) {
            return folders.sorted().map(Recording::new).toList();
        }
    }

    Facts facts() {
        return facts;
    }

    String text(String file) {
        return shifted(verbatim(file), age);
    }

    <T> List<T> lines(String file, Class<T> type) {
        return text(file).lines().map(line -> Json.read(line, type)).toList();
    }

    /** Leaves the fraction of a second as it was written. */
    static String shifted(String text, Duration age) {
        return INSTANT.matcher(text)
                .replaceAll(instant -> Instant.parse(instant.group(1) + "Z")
                        .plus(age)
                        .toString()
                        .replace("Z", instant.group(2)));
    }

    private String verbatim(String file) {
        return Unchecked.get(() -> Files.readString(folder.resolve(file)));
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}

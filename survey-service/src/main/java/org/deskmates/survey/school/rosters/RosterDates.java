package org.deskmates.survey.school.rosters;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Says how a roster's dated rows stand to today. In OneRoster a start date counts and an end date does not. */
final class RosterDates {
    enum Time {
        PAST,
        PRESENT,
        FUTURE
    }

    private final LocalDate today;
    private final BiConsumer<String, String> faults;
    private final Set<String> endedTerms = new HashSet<>();

    RosterDates(LocalDate today, BiConsumer<String, String> faults) {
        this.today = today;
        this.faults = faults;
    }

    /** Of an enrolment or a role. */
    Time of(RosterCsv.Line line) {
        if (hasEnded(line)) {
            return Time.PAST;
        }
        return date(line, "beginDate").filter(today::isBefore).isPresent() ? Time.FUTURE : Time.PRESENT;
    }

    void noteTerm(RosterCsv.Line session) {
        if (hasEnded(session)) {
            endedTerms.add(session.get("sourcedId"));
        }
    }

    /** A class without terms, or with one that the roster does not describe, goes on. */
    boolean haveEnded(String terms) {
        return Stream.of(terms.split(",", -1))
                .map(String::strip)
                .allMatch(term -> !term.isEmpty() && endedTerms.contains(term));
    }

    private boolean hasEnded(RosterCsv.Line line) {
        return date(line, "endDate").filter(end -> !today.isBefore(end)).isPresent();
    }

    private Optional<LocalDate> date(RosterCsv.Line line, String column) {
        String text = line.get(column);
        try {
            return text.isEmpty()
                    ? Optional.empty()
                    : Optional.of(LocalDate.parse(text.substring(0, Math.min(text.length(), 10))));
        } catch (DateTimeParseException e) {
            faults.accept(
                    line.place(), "has the " + column + " " + OneRoster.quoted(text) + ". Write it as 2027-07-31.");
            return Optional.empty();
        }
    }
}

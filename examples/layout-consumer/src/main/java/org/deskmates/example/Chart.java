package org.deskmates.example;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What this consumer needs of a lessons-published event. Later versions may add fields anywhere. */
@JsonIgnoreProperties(ignoreUnknown = true)
record Chart(
        @JsonProperty(required = true) String school,
        @JsonProperty(required = true) long revision,
        @JsonProperty(required = true) List<Lesson> lessons,
        @JsonProperty(required = true) List<Publication> publications)
        implements CurrentRecords.Revised {
    /** Day 1 is Monday. */
    @JsonIgnoreProperties(ignoreUnknown = true)
    record Lesson(String subject, List<String> teachers, String room, int day, int period) {
        Lesson {
            teachers = List.copyOf(teachers);
        }
    }

    /** Both dates are included. */
    @JsonIgnoreProperties(ignoreUnknown = true)
    record Publication(LocalDate validFrom, LocalDate validUntil, List<Layout.Seat> seats) {
        Publication {
            validFrom = Objects.requireNonNullElse(validFrom, LocalDate.MIN);
            validUntil = Objects.requireNonNullElse(validUntil, LocalDate.MAX);
            seats = List.copyOf(seats);
        }
    }

    Chart {
        lessons = List.copyOf(lessons);
        publications = List.copyOf(publications);
    }

    /** The last published comes first, so the first whose dates include the day holds. */
    Optional<List<Layout.Seat>> seatsOn(LocalDate day) {
        return publications.stream()
                .filter(one -> !day.isBefore(one.validFrom()) && !day.isAfter(one.validUntil()))
                .findFirst()
                .map(Publication::seats);
    }
}

package org.deskmates.example;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/** What this consumer needs of a layout-published event. Later versions may add fields anywhere. */
@JsonIgnoreProperties(ignoreUnknown = true)
record Layout(
        @JsonProperty(required = true) long revision,
        @JsonProperty(required = true) List<Seat> seats) implements CurrentRecords.Revised {
    @JsonIgnoreProperties(ignoreUnknown = true)
    record Seat(String pupil, int row, int column) {
        @Override
        public String toString() {
            return pupil + "@" + row + "," + column;
        }
    }

    Layout {
        seats = List.copyOf(seats);
    }
}

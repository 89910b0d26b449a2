package org.deskmates.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import org.deskmates.json.Json;
import org.junit.jupiter.api.Test;

class RecordingTest {
    private static final String EARLIER = "{'seats': [{'pupil': 'p1', 'row': 1}], 'status': 'done'}";

    @Test
    void instantsMoveWithTheRecordingsAgeAndDatesStay() {
        assertThat(Recording.shifted(
                        "'2026-12-24T09:00:59.120Z' 2026-12-24T09:01:00Z 2026-09-07",
                        Duration.ofDays(365).plusSeconds(1)))
                .isEqualTo("'2027-12-24T09:01:00.120Z' 2027-12-24T09:01:01Z 2026-09-07");
    }

    @Test
    void anAddedFieldIsNoLoss() {
        assertThat(lostIn("{'seats': [{'pupil': 'p1', 'row': 1, 'desk': 4}], 'status': 'done', 'more': 1}"))
                .isEmpty();
    }

    @Test
    void aMissingFieldAnotherValueAndAnotherLengthAreLosses() {
        assertThat(lostIn("{'seats': [{'pupil': 'p1'}], 'status': 'failed'}"))
                .containsExactly(".seats[0].row is gone", ".status was \"done\", is \"failed\"");
        assertThat(lostIn("{'seats': [], 'status': 'done'}"))
                .singleElement()
                .asString()
                .startsWith(".seats was");
    }

    private static List<String> lostIn(String later) {
        return Answer.lost(json(EARLIER), json(later));
    }

    private static JsonNode json(String text) {
        return Json.read(text.replace('\'', '"'), JsonNode.class);
    }
}

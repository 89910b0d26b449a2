package org.deskmates.kafka;

import org.deskmates.json.Json;

/** Tells the plans that survey-service has accepted from what other systems write to the same topic. */
final class OwnSurveys {
    private static final String EVENT_ID = "ce_id";

    private record Numbered(long revision) {}

    private OwnSurveys() {}

    /** By the event's id and not its source, since a replayed dead letter has our source too. */
    static boolean includes(Arrival survey) {
        String id = survey.header(EVENT_ID);
        if (id == null || survey.subject() == null) {
            return false;
        }
        try {
            String revision =
                    String.valueOf(Json.read(survey.value(), Numbered.class).revision());
            return id.equals(Envelope.holding(survey.topic(), survey.key(), survey.subject(), revision, null)
                    .headers()
                    .get(EVENT_ID));
        } catch (RuntimeException unreadable) {
            // Whoever reads it as another system's says what is wrong with it.
            return false;
        }
    }
}

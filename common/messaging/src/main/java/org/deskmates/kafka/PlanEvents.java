package org.deskmates.kafka;

import org.deskmates.events.PlanEvent;
import org.deskmates.events.SurveyClosed;
import org.deskmates.json.Field;
import org.deskmates.json.RequestReader;
import org.deskmates.model.PlanRequest;
import org.deskmates.model.Problem;
import org.deskmates.model.ProblemException;

/** Reads and writes the events that follow one plan. */
public final class PlanEvents {
    /** The largest whole number that every JSON reader holds exactly. */
    public static final long HIGHEST_REVISION = (1L << 53) - 1;

    private PlanEvents() {}

    /** An event that comes of a plan, under the plan's key. */
    public static Envelope envelope(Topic topic, PlanEvent plan, Object event) {
        return Envelope.of(topic, plan.request().key().toString(), plan.planId(), plan.revision(), event);
    }

    static <E extends PlanEvent> E read(Arrival arrival, Class<E> type) {
        E event = type == SurveyClosed.class ? type.cast(survey(arrival)) : arrival.read(type);
        if (event.planId() == null || event.request() == null || event.revision() < 1) {
            throw arrival.notAnEvent();
        }
        String key = event.request().key().toString();
        if (!key.equals(arrival.key())) {
            throw new ProblemException(
                    Problem.invalid("key", "does not fit the school, class and room. Give \"" + key + "\"."));
        }
        return event;
    }

    /** District systems may write these too, so the request is read as strictly as over REST. */
    private static SurveyClosed survey(Arrival arrival) {
        Field event = OwnSurveys.includes(arrival) ? Field.parseOwn(arrival.value()) : Field.parse(arrival.value());
        String planId = event.get("planId").id();
        long revision = event.get("revision").wholeNumber(1, HIGHEST_REVISION);
        PlanRequest request = RequestReader.read(event.get("request")).request();
        return new SurveyClosed(planId, revision, request);
    }
}

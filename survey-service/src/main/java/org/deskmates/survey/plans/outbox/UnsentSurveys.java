package org.deskmates.survey.plans.outbox;

import jakarta.inject.Singleton;
import org.deskmates.events.SurveyClosed;
import org.deskmates.json.Json;
import org.deskmates.kafka.Topic;
import org.deskmates.survey.platform.db.Database;

/** Changes a plan's event while it waits in the outbox. A send that is under way is waited for. */
@Singleton
public class UnsentSurveys {
    private static final String OF_PLAN = " where topic = ? and strpos(headers, ?) > 0";

    private final Database database;

    UnsentSurveys(Database database) {
        this.database = database;
    }

    public void replace(SurveyClosed event) {
        database.update("update outbox set value = ?" + OF_PLAN, Json.bytes(event), Topic.SURVEYS, event.planId());
    }

    /** False where the event has been sent. */
    public boolean drop(String plan) {
        return database.update("delete from outbox" + OF_PLAN, Topic.SURVEYS, plan) > 0;
    }
}

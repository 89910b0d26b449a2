package org.deskmates.survey.plans;

import org.deskmates.model.WireName;

/** How far a plan has come. It never goes back. The database holds the ordinal. */
public enum PlanStatus {
    QUEUED,
    MATCHED,
    PLACED,
    DONE,
    FAILED;

    public boolean hasEnded() {
        return this == DONE || this == FAILED;
    }

    @Override
    public String toString() {
        return WireName.of(this);
    }
}

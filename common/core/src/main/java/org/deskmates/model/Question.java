package org.deskmates.model;

/** What pupils can be asked about their classmates. */
public enum Question {
    SIT_WITH,
    NOT_SIT_WITH,
    WORK_WITH,
    NOT_WORK_WITH;

    private final String wireName = WireName.of(this);

    public boolean isRejection() {
        return this == NOT_SIT_WITH || this == NOT_WORK_WITH;
    }

    @Override
    public String toString() {
        return wireName;
    }
}

package org.deskmates.survey.surveys.reading;

/** A pupil on a class list. */
public record ListedPupil(String id, String name) {
    /** Leaves out the name, so that a stray log line cannot show it. */
    @Override
    public String toString() {
        return "ListedPupil[" + id + "]";
    }
}

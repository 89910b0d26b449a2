package org.deskmates.model;

/** The points that one pupil gave a classmate in answer to one question. */
public record Choice(String from, String to, Question question, int points) {
    /** Says nothing of the pupils, so that a stray log line cannot tell who chose whom. */
    @Override
    public String toString() {
        return "Choice[" + question + "]";
    }
}

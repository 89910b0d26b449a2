package org.deskmates.model;

import java.util.EnumMap;
import java.util.Map;

/** What the teacher seats the class for. An aim sets each question's weight; no aim rewards a rejection. */
public enum Aim {
    FRIENDS(1, -2, 0, 0),
    LEARNING(1, -2, 3, -4),
    /** Also seats a pupil whom few chose beside a well-liked classmate. */
    INCLUSION(1, -4, 1, -2);

    private final int[] weights;

    Aim(int sitWith, int notSitWith, int workWith, int notWorkWith) {
        weights = new int[] {sitWith, notSitWith, workWith, notWorkWith};
    }

    public Map<Question, Integer> weights() {
        Map<Question, Integer> byQuestion = new EnumMap<>(Question.class);
        for (Question question : Question.values()) {
            byQuestion.put(question, weights[question.ordinal()]);
        }
        return byQuestion;
    }

    @Override
    public String toString() {
        return WireName.of(this);
    }
}

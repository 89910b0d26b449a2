package org.deskmates.survey.surveys;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.deskmates.model.Question;
import org.deskmates.model.WireName;

/** What a class is asked: for each question, pupils share {@code points} among at most {@code names} classmates. */
public record Survey(Status status, List<Question> questions, int names, int points) {
    /** With every question asked, this keeps the largest class within the limit on choices. */
    public static final int MOST_NAMES = 5;

    public static final Survey USUAL = new Survey(Status.NOT_STARTED, List.of(Question.SIT_WITH), 3, 10);

    public enum Status {
        NOT_STARTED,
        OPEN,
        CLOSED;

        @Override
        public String toString() {
            return WireName.of(this);
        }
    }

    public Survey {
        questions = questions.stream().distinct().sorted().toList();
    }

    @JsonIgnore
    public boolean isOpen() {
        return status == Status.OPEN;
    }

    @JsonIgnore
    public boolean isClosed() {
        return status == Status.CLOSED;
    }

    Survey with(Status other) {
        return new Survey(other, questions, names, points);
    }

    public Survey alsoAsking(Set<Question> more) {
        return new Survey(
                status, Stream.concat(questions.stream(), more.stream()).toList(), names, points);
    }
}

package org.deskmates.survey.surveys.reading;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deskmates.model.Question;
import org.deskmates.survey.surveys.reading.Response.Wish;

/** A file's rows. Where they add up, a pupil has a row for each choice; otherwise a second row replaces the first. */
record Responses(List<Response> rows, boolean addUp) {
    Stream<Wish> wishes() {
        return rows.stream().flatMap(row -> row.wishes().stream());
    }

    Set<Question> questions() {
        return wishes().map(Wish::question).collect(Collectors.toSet());
    }
}

package org.deskmates.survey.surveys.reading;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.deskmates.model.Question;
import org.deskmates.survey.files.sheets.Cell;
import org.deskmates.survey.files.sheets.Row;
import org.deskmates.survey.files.tables.Points;
import org.deskmates.survey.surveys.reading.Response.Wish;

/** A square of points with no names at all: the pupils go by their row's position. */
final class BareMatrix {
    private BareMatrix() {}

    static Optional<Responses> read(List<Row> rows) {
        int size = rows.size();
        boolean square = size > 2
                && rows.stream().mapToInt(row -> row.texts().size()).max().orElse(0) == size
                && IntStream.range(0, size)
                        .allMatch(i -> MatrixForm.isEmpty(rows.get(i).text(i)))
                && rows.stream().flatMap(row -> row.filled().stream()).allMatch(Points::isNumber);
        if (!square) {
            return Optional.empty();
        }
        IntFunction<Cell> pupil = i -> rows.get(i).cell(i).with(String.valueOf(i + 1));
        IntFunction<List<Wish>> wishes = i -> IntStream.range(0, size)
                .filter(column -> !MatrixForm.isEmpty(rows.get(i).text(column)))
                .mapToObj(column -> new Wish(
                        pupil.apply(column), Question.SIT_WITH, rows.get(i).cell(column)))
                .toList();
        return Optional.of(new Responses(
                IntStream.range(0, size)
                        .mapToObj(i -> new Response(pupil.apply(i), "", "", wishes.apply(i)))
                        .toList(),
                false));
    }
}

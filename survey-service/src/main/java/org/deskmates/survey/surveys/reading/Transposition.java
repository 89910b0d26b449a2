package org.deskmates.survey.surveys.reading;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.deskmates.survey.files.Remarks;
import org.deskmates.survey.files.sheets.Cell;
import org.deskmates.survey.files.tables.Points;
import org.deskmates.survey.surveys.reading.Response.Wish;

/** Turns a matrix in which the columns choose. Nobody receives exactly ten points by chance, all through a class. */
final class Transposition {
    private Transposition() {}

    static List<Response> ifNeeded(List<Response> rows, List<Cell> headings, Remarks remarks) {
        if (!isTransposed(rows)) {
            return rows;
        }
        remarks.warn(AnswerMessage.TRANSPOSED);
        Map<Cell, List<Wish>> byChooser = new HashMap<>();
        for (Response row : rows) {
            row.wishes()
                    .forEach(wish -> byChooser
                            .computeIfAbsent(wish.classmate(), cell -> new ArrayList<>())
                            .add(new Wish(row.pupil(), wish.question(), wish.points())));
        }
        return headings.stream()
                .map(cell -> new Response(cell, "", "", byChooser.getOrDefault(cell, List.of())))
                .toList();
    }

    private static boolean isTransposed(List<Response> rows) {
        Collection<Integer> received = rows.stream()
                .flatMap(row -> row.wishes().stream())
                .collect(Collectors.groupingBy(Wish::classmate, Collectors.summingInt(Transposition::points)))
                .values();
        long giveTen = rows.stream()
                .filter(row ->
                        row.wishes().stream().mapToInt(Transposition::points).sum() == Points.PER_QUESTION)
                .count();
        long getTen =
                received.stream().filter(sum -> sum == Points.PER_QUESTION).count();
        return getTen >= 4 && 10 * getTen >= 9L * received.size() && 2 * giveTen < rows.size();
    }

    private static int points(Wish wish) {
        return wish.points() == null ? 0 : Points.of(wish.points().text()).orElse(0);
    }
}

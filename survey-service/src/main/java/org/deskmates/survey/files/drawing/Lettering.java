package org.deskmates.survey.files.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Text broken into lines at the largest size that fits a box. Nothing is ever cut off. */
public record Lettering(List<String> lines, double size) {
    public static final double LINE_HEIGHT = 1.22;

    private static final Pattern WORD = Pattern.compile("[^ -]*+[ -]|[^ -]++");
    private static final Pattern LETTER = Pattern.compile("\\X");
    private static final double STEP = 0.95;
    /** A word is broken only where keeping it whole would take it below this share of the size wanted. */
    private static final double SMALLEST_WHOLE = 0.45;

    private static final double BROKEN = 0.7;

    private record Piece(String text, double width, double inked) {}

    public static Lettering fit(String text, Box box, double largest) {
        List<Piece> words = pieces(WORD, text);
        boolean mayBreak = words.stream().anyMatch(word -> word.inked() * SMALLEST_WHOLE * largest > box.width());
        for (double size = mayBreak ? BROKEN * largest : largest; ; size *= STEP) {
            double room = box.width() / size;
            List<Piece> pieces = words.stream()
                    .flatMap(word -> (mayBreak && word.inked() > room ? broken(word, room) : List.of(word)).stream())
                    .toList();
            List<String> lines = wrap(pieces, room);
            if (lines.size() * size * LINE_HEIGHT <= box.height()
                    && pieces.stream().allMatch(piece -> piece.inked() <= room)) {
                return new Lettering(lines, size);
            }
        }
    }

    private static List<Piece> broken(Piece word, double room) {
        List<String> parts = wrap(pieces(LETTER, word.text().strip()), room);
        String end = word.text().endsWith(" ") ? " " : "";
        return IntStream.range(0, parts.size())
                .mapToObj(i -> piece(parts.get(i) + (i == parts.size() - 1 ? end : "")))
                .toList();
    }

    private static Piece piece(String text) {
        return new Piece(text, Typeface.width(text), Typeface.width(text.strip()));
    }

    private static List<Piece> pieces(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .map(MatchResult::group)
                .map(Lettering::piece)
                .toList();
    }

    private static List<String> wrap(List<Piece> pieces, double room) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        double width = 0;
        for (Piece piece : pieces) {
            if (!line.isEmpty() && width + piece.inked() > room) {
                lines.add(line.toString().strip());
                line.setLength(0);
                width = 0;
            }
            line.append(piece.text());
            width += piece.width();
        }
        lines.add(line.toString().strip());
        return lines;
    }
}

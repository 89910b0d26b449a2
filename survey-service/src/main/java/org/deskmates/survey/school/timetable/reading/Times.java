package org.deskmates.survey.school.timetable.reading;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deskmates.survey.files.tables.Words;

/** Reads weekdays and periods as people write them: one, a list or a range. What cannot be read gives none. */
public final class Times {
    public static final int LAST_PERIOD = 99;

    private static final int LONGEST = 100;
    private static final Pattern LIST = Pattern.compile("[,;+&/\\n]| (?:and|en|und) ");
    private static final Pattern RANGE = Pattern.compile("[-–—]| (?:to|tot|bis) ");
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,9}([.,]\\d{1,20})?([eE][+-]?\\d\\d?)?");
    private static final String PERIOD_WORD = "(?:p|period|lesson|u|uur|les|lesuur|std|stunde)?\\.?";
    private static final Pattern PERIOD =
            Pattern.compile(PERIOD_WORD + " ?0*(\\d{1,2})(?:\\.|e|de|ste|st|nd|rd|th)? ?" + PERIOD_WORD);

    /** Short forms are English, Dutch and German only: "ma" is Monday in Dutch, and Tuesday in French and Spanish. */
    private static final List<List<String>> DAYS = Stream.of(
                    "monday mon mo maandag ma montag lundi lunes",
                    "tuesday tues tue tu dinsdag di dienstag mardi martes",
                    "wednesday wed we woensdag woe wo mittwoch mi mercredi miercoles",
                    "thursday thurs thur thu th donderdag don do donnerstag jeudi jueves",
                    "friday fri fr vrijdag vrij vr freitag vendredi viernes",
                    "saturday sat sa zaterdag za samstag sonnabend samedi sabado",
                    "sunday sun su zondag zo sonntag so dimanche domingo")
            .map(names -> List.of(names.split(" ")))
            .toList();

    private Times() {}

    /** Monday is 1. */
    static List<Integer> days(String text) {
        return read(text, Times::day);
    }

    public static List<Integer> periods(String text) {
        return read(text, part -> {
            Matcher period = PERIOD.matcher(part);
            return period.matches() ? Integer.parseInt(period.group(1)) : -1;
        });
    }

    private static int day(String text) {
        if (text.matches("0?[1-7]")) {
            return Integer.parseInt(text);
        }
        String name = Words.phrase(text);
        return IntStream.rangeClosed(1, DAYS.size())
                .filter(day -> DAYS.get(day - 1).contains(name))
                .findFirst()
                .orElse(-1);
    }

    /** A spreadsheet may have made 3 into 3.0, 3,00 or 3E+00, and a keyboard into a wide digit. Other texts stay. */
    static String plainNumber(String cell) {
        String text = cell.length() > LONGEST ? cell : Normalizer.normalize(cell, Normalizer.Form.NFKC);
        if (!DECIMAL.matcher(text).matches()) {
            return text;
        }
        BigDecimal number = new BigDecimal(text.replace(',', '.')).stripTrailingZeros();
        return number.scale() <= 0 ? number.toPlainString() : text;
    }

    private static List<Integer> read(String text, ToIntFunction<String> one) {
        if (text.length() > LONGEST) {
            return List.of();
        }
        Set<Integer> all = new TreeSet<>();
        for (String part : LIST.split(plainNumber(text).toLowerCase(Locale.ROOT).replace("t/m", "-"), -1)) {
            String[] ends = RANGE.split(part, -1);
            int first = one.applyAsInt(ends[0].strip());
            int last = one.applyAsInt(ends[ends.length - 1].strip());
            if (ends.length > 2 || first < 0 || last < first) {
                return List.of();
            }
            IntStream.rangeClosed(first, last).forEach(all::add);
        }
        return List.copyOf(all);
    }
}

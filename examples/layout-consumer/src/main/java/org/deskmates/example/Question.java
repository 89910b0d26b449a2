package org.deskmates.example;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Who sits where in a school's room, in one period of one day? */
record Question(String school, String room, LocalDate date, int period) {
    private static final Set<String> OPTIONS = Set.of("--school", "--room", "--day", "--period");

    /** Throws {@link IllegalArgumentException} with what is wrong. */
    static Question of(List<String> options, LocalDate today) {
        Map<String, String> given = new HashMap<>();
        for (int i = 0; i < options.size(); i += 2) {
            String name = options.get(i);
            if (!OPTIONS.contains(name)) {
                throw new IllegalArgumentException("There is no option " + name + ".");
            }
            if (i + 1 == options.size() || given.put(name, options.get(i + 1)) != null) {
                throw new IllegalArgumentException("Give " + name + " one value.");
            }
        }
        return new Question(
                needed(given, "--school"),
                needed(given, "--room"),
                date(needed(given, "--day"), today),
                period(needed(given, "--period")));
    }

    private static String needed(Map<String, String> given, String name) {
        String value = given.get(name);
        if (value == null) {
            throw new IllegalArgumentException(name + " is missing.");
        }
        return value;
    }

    /** A weekday stands for the coming one, which may be today. */
    private static LocalDate date(String day, LocalDate today) {
        LocalDate date = Arrays.stream(DayOfWeek.values())
                .filter(weekday -> weekday.name().equalsIgnoreCase(day))
                .findAny()
                .map(weekday -> today.with(TemporalAdjusters.nextOrSame(weekday)))
                .orElseGet(() -> isoDate(day));
        if (date.isBefore(today)) {
            throw new IllegalArgumentException(
                    "--day " + day + " is over, and the topic holds the seats from today on. Ask the REST API.");
        }
        return date;
    }

    private static LocalDate isoDate(String day) {
        try {
            return LocalDate.parse(day);
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException(
                    "--day " + day + " is neither a weekday, such as tuesday, nor a date, such as 2027-01-12.", e);
        }
    }

    private static int period(String number) {
        if (!number.matches("[0-9]{1,4}")) {
            throw new IllegalArgumentException("--period " + number + " is not a period's number.");
        }
        return Integer.parseInt(number);
    }

    /** A line for each lesson that is there at that time. */
    List<String> answer(Map<String, Chart> charts) {
        List<String> lines = new ArrayList<>();
        charts.forEach((key, chart) -> {
            for (Chart.Lesson lesson : chart.lessons()) {
                if (school.equals(chart.school()) && isAbout(lesson)) {
                    String seats = chart.seatsOn(date).map(Object::toString).orElse("no seats published");
                    lines.add(String.join(
                            " ", key, date.toString(), lesson.subject(), String.join(",", lesson.teachers()), seats));
                }
            }
        });
        return lines.isEmpty()
                ? List.of("No lesson with a chart in room " + room + " on " + date + ", period " + period + ".")
                : lines;
    }

    private boolean isAbout(Chart.Lesson lesson) {
        return room.equals(lesson.room())
                && lesson.day() == date.getDayOfWeek().getValue()
                && lesson.period() == period;
    }
}

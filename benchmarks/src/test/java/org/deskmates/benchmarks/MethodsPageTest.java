package org.deskmates.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deskmates.events.Seating;
import org.deskmates.fixtures.SharedData;
import org.deskmates.model.Aim;
import org.deskmates.model.Approach;
import org.deskmates.model.Choice;
import org.deskmates.model.Layout;
import org.deskmates.model.Method;
import org.deskmates.model.PlanRequest;
import org.deskmates.model.Pupil;
import org.deskmates.model.Question;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds docs/methods.md to what the code does. */
class MethodsPageTest {
    private static final Pattern ANSWER = Pattern.compile("(?m)^\\| (\\w+) \\| ((?:\\w+ \\d+(?:, )?)+) \\|$");
    private static String page;

    @BeforeAll
    static void readPage() throws IOException {
        page = Files.readString(SharedData.projectRoot().resolve("docs/methods.md"));
    }

    @ParameterizedTest
    @EnumSource(names = {"CLASSIC", "BEST"})
    void theWorkedExampleEndsAsItSays(Method method) {
        Seating seating = Plans.seat(workedExample().withApproach(Approach.of(method)));
        boolean adaInFront = seating.layout().seats().stream()
                .anyMatch(place -> place.row() == 1 && place.pupil().equals("Ada"));
        String desks = (adaInFront ? IntStream.of(1, 2, 3) : IntStream.of(3, 2, 1))
                .mapToObj(row -> seating.layout().seats().stream()
                        .filter(place -> place.row() == row)
                        .map(Layout.Place::pupil)
                        .sorted()
                        .collect(Collectors.joining(", ")))
                .collect(Collectors.joining(" | "));

        assertThat(page.lines().filter(line -> line.startsWith("| `" + method + "` |")))
                .contains("| `" + method + "` | " + desks + " | "
                        + seating.quality().score() + " | " + seating.quality().leftOut() + " |");
    }

    @ParameterizedTest
    @EnumSource
    void anAimHasTheWeightsThatItLists(Aim aim) {
        String weights = aim.weights().values().stream().map(String::valueOf).collect(Collectors.joining(" | "));

        assertThat(page.lines().filter(line -> line.startsWith("| `" + aim + "`")))
                .singleElement()
                .asString()
                .endsWith(" | " + weights + " |");
    }

    private static PlanRequest workedExample() {
        List<Pupil> pupils = new ArrayList<>();
        List<Choice> choices = new ArrayList<>();
        for (Matcher answer = ANSWER.matcher(page); answer.find(); ) {
            pupils.add(new Pupil(answer.group(1)));
            for (String given : answer.group(2).split(", ")) {
                String[] whomAndPoints = given.split(" ");
                choices.add(new Choice(
                        answer.group(1), whomAndPoints[0], Question.SIT_WITH, Integer.parseInt(whomAndPoints[1])));
            }
        }
        return Plans.with(Plans.inRows(6, 3, "##"), pupils, choices);
    }
}

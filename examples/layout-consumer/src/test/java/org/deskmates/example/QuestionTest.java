package org.deskmates.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuestionTest {
    private static final LocalDate WEDNESDAY = LocalDate.of(2027, 1, 6);

    /** Made-up pupils. The exams were published after the term, and interrupt it. */
    private static final Map<String, Chart> CHARTS = Map.of(
            "north/09a/229",
            new Chart(
                    "north",
                    1,
                    List.of(new Chart.Lesson("GE", List.of("T01", "T02"), "229", 2, 6)),
                    List.of(seats("exams", "2027-01-19", "2027-01-26"), seats("term", "2027-01-12", "2027-02-02"))));

    private static Chart.Publication seats(String pupil, String from, String until) {
        return new Chart.Publication(
                LocalDate.parse(from), LocalDate.parse(until), List.of(new Layout.Seat(pupil, 1, 2)));
    }

    private static Question ask(String options) {
        return Question.of(List.of(options.split(" ")), WEDNESDAY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Tuesday    | 2027-01-12 GE T01,T02 [term@1,2]
            2027-01-19 | 2027-01-19 GE T01,T02 [exams@1,2]
            2027-01-26 | 2027-01-26 GE T01,T02 [exams@1,2]
            2027-02-02 | 2027-02-02 GE T01,T02 [term@1,2]
            2027-02-09 | 2027-02-09 GE T01,T02 no seats published
            """)
    void theLastPublishedHoldsFromItsFirstDayToItsLast(String day, String line) {
        assertThat(ask("--school north --room 229 --period 6 --day " + day).answer(CHARTS))
                .containsExactly("north/09a/229 " + line);
    }

    @ParameterizedTest
    @CsvSource({"south,229,tuesday,6", "north,230,tuesday,6", "north,229,monday,6", "north,229,tuesday,5"})
    void anotherSchoolRoomDayOrPeriodHasNoLesson(String school, String room, String day, int period) {
        assertThat(ask("--school %s --room %s --day %s --period %d".formatted(school, room, day, period))
                        .answer(CHARTS))
                .singleElement()
                .asString()
                .startsWith("No lesson with a chart in room " + room);
    }

    @Test
    void todaysWeekdayIsToday() {
        assertThat(ask("--school north --room 229 --day wednesday --period 6").date())
                .isEqualTo(WEDNESDAY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --school n --room 1 --day monday                | --period is missing
            --school n --room 1 --day monday --period       | Give --period one value
            --school n --room 1 --room 2                    | Give --room one value
            --teacher T01                                   | no option --teacher
            --school n --room 1 --day monday --period sixth | --period sixth
            --school n --room 1 --day 2027-02-30 --period 1 | --day 2027-02-30 is neither
            --school n --room 1 --day 2027-01-05 --period 1 | --day 2027-01-05 is over
            """)
    void aBadQuestionIsRefusedWithItsCause(String options, String cause) {
        assertThatIllegalArgumentException().isThrownBy(() -> ask(options)).withMessageContaining(cause);
    }
}

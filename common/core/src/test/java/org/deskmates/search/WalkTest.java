package org.deskmates.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.deskmates.model.Approach;
import org.deskmates.model.Choice;
import org.deskmates.model.Goal;
import org.deskmates.model.PlanRequest;
import org.deskmates.model.Publication;
import org.deskmates.model.Pupil;
import org.deskmates.model.Question;
import org.deskmates.model.Room;
import org.deskmates.model.Rule;
import org.deskmates.score.Assessment;
import org.deskmates.score.Classroom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WalkTest {
    private static final List<Rule> ONE_WISH_EACH = List.of(
            new Rule.Apart(List.of("0", "1")),
            new Rule.Apart(List.of("1", "2")),
            new Rule.Together(List.of("2", "3")),
            new Rule.InRows(List.of("4"), List.of(1)),
            new Rule.InSeat(List.of("5"), 2, 1),
            new Rule.Alone(List.of("6")),
            new Rule.Alone(List.of("7")));

    @ParameterizedTest
    @CsvSource({
        "'## ## ##',5,27",
        "'## ### #',4,24",
        "'AA BBB CC',4,25",
        "'|  ####  |',5,26",
        "'##################################################',2,90",
        "'## ## ## ## ## ##',12,130"
    })
    void whatIsKeptUpMoveByMoveEqualsARecountFromScratch(String row, int rows, int pupils) {
        Classroom classroom = new Classroom(request(Collections.nCopies(rows, row), pupils));
        Walk walk = Search.inRoom(classroom, List.of())
                .walkFrom(IntStream.range(0, pupils).toArray(), 0);
        Walk.Mix everyMove = new Walk.Mix(80, 80);
        List<Long> scores = new ArrayList<>();

        for (int check = 0; check < 150; check++) {
            walk.wander(check % 3 == 0 ? 1000 : 20, 500, everyMove);
            walk.penalties.press(1.1);
            walk.penalties.ease(0.9);

            Assessment truth = new Assessment(classroom, walk.chart.layout());
            assertThat(walk.scores.score).isEqualTo(truth.quality().score());
            assertThat(walk.penalties.brokenCounts[Priority.NOT_LEFT_OUT.ordinal()])
                    .isEqualTo(truth.quality().leftOut());
            assertThat(walk.penalties.brokenCounts[Priority.RULE.ordinal()])
                    .isEqualTo(truth.brokenRules().size());
            scores.add(walk.scores.score);
        }
        long[] relief = walk.penalties.relief.clone();
        walk.penalties.recount();

        assertThat(relief).isEqualTo(walk.penalties.relief);
        assertThat(scores.stream().distinct()).hasSizeGreaterThan(50);
    }

    private static PlanRequest request(List<String> rows, int pupils) {
        Random random = new Random(pupils);
        List<Choice> choices = new ArrayList<>();
        for (int from = 0; from < pupils; from++) {
            for (int to = 0; to < pupils; to++) {
                if (from != to && random.nextInt(pupils) < (from == 0 ? pupils * 2 / 3 : 4)) {
                    Question question = random.nextInt(4) == 0 ? Question.NOT_SIT_WITH : Question.SIT_WITH;
                    choices.add(new Choice("" + from, "" + to, question, 1 + random.nextInt(9)));
                }
            }
        }
        return new PlanRequest(
                "school",
                "class",
                new Room("room", rows),
                IntStream.range(0, pupils).mapToObj(i -> new Pupil("" + i)).toList(),
                choices,
                ONE_WISH_EACH,
                Goal.DEFAULT,
                Approach.DEFAULT,
                Publication.DEFAULT);
    }
}

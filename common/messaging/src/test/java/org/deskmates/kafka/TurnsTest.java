package org.deskmates.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TurnsTest {
    private static final int LARGE = Turns.SMALL_BYTES + 1;

    private record Plan(String key, int revision, int bytes) implements Turns.Task {}

    private static Plan add(Turns<Plan> turns, String key, int revision, int bytes) {
        Plan plan = new Plan(key, revision, bytes);
        turns.add(plan);
        return plan;
    }

    private static List<Plan> startAll(Turns<Plan> turns) {
        return Stream.generate(turns::start)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
    }

    @Test
    void oneSchoolFillsTheLanesAndNoMore() {
        Turns<Plan> turns = new Turns<>(2);
        Stream.of("a/1/r", "a/2/r", "a/3/r").forEach(key -> add(turns, key, 1, 1));

        assertThat(startAll(turns)).extracting(Plan::key).containsExactly("a/1/r", "a/2/r");
    }

    @Test
    void oneSmallPlanOfAnIdleSchoolStartsBesideFullLanesButNoLargeOne() {
        Turns<Plan> turns = new Turns<>(1);
        add(turns, "a/1/r", 1, LARGE);
        add(turns, "a/2/r", 1, 1);
        startAll(turns);
        add(turns, "b/1/r", 1, LARGE);
        Plan small = add(turns, "c/1/r", 1, Turns.SMALL_BYTES);
        add(turns, "c/2/r", 1, 1);

        assertThat(startAll(turns)).containsExactly(small);
    }

    @Test
    void aLaneThatFallsFreeGoesToTheOtherSchool() {
        Turns<Plan> turns = new Turns<>(1);
        Plan first = add(turns, "a/1/r", 1, LARGE);
        Plan second = add(turns, "a/2/r", 1, LARGE);
        startAll(turns);
        Plan other = add(turns, "b/1/r", 1, LARGE);
        add(turns, "b/2/r", 1, LARGE);

        turns.finish(first);
        assertThat(startAll(turns)).containsExactly(other);
        turns.finish(other);
        assertThat(startAll(turns)).containsExactly(second);
    }

    @Test
    void aKeysRevisionsWaitForEachOtherAndOtherKeysPassThem() {
        Turns<Plan> turns = new Turns<>(4);
        Plan first = add(turns, "a/1/r", 1, 1);
        Plan second = add(turns, "a/1/r", 2, 1);
        add(turns, "a/1/r", 3, 1);
        Plan otherKey = add(turns, "a/2/r", 1, 1);

        assertThat(startAll(turns)).containsExactly(first, otherKey);
        turns.finish(first);
        assertThat(startAll(turns)).containsExactly(second);
    }
}

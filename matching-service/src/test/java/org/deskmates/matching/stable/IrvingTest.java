package org.deskmates.matching.stable;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.deskmates.fixtures.SharedData;
import org.deskmates.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

class IrvingTest {
    record Vector(
            int[][] prefs,
            @JsonProperty("all_stable_by_our_enumeration") List<List<List<Integer>>> stable) {}

    private static Optional<int[]> match(int[][] lists) {
        return Irving.match(new Preferences(lists));
    }

    private static List<List<Integer>> couples(int[] mate) {
        return IntStream.range(0, mate.length)
                .filter(person -> person < mate[person])
                .mapToObj(person -> List.of(person + 1, mate[person] + 1))
                .toList();
    }

    @Test
    void findsTheRoommatesOfTheThesis() {
        int[][] lists = Lists.parse("4 6 2 5 3 / 6 3 5 1 4 / 4 5 1 6 2 / 2 6 5 1 3 / 4 2 3 6 1 / 5 1 4 2 3");
        assertThat(match(lists).map(IrvingTest::couples))
                .contains(List.of(List.of(1, 6), List.of(2, 3), List.of(4, 5)));
    }

    @Test
    void findsNoneWhereThreeChaseEachOtherAndShunTheFourth() {
        assertThat(match(Lists.parse("2 3 4 / 3 1 4 / 1 2 4 / 1 2 3"))).isEmpty();
    }

    @Test
    void findsAStableMatchingExactlyWhereBruteForceDoes() {
        Random random = new Random(1);
        int without = 0;
        for (int round = 0; round < 1500; round++) {
            int[][] lists = Lists.random(1 + round % 10, random, (a, b) -> true);
            List<int[]> stable = Lists.allStable(lists);
            Optional<int[]> mate = match(lists);
            assertThat(mate.isEmpty()).as("round %d", round).isEqualTo(stable.isEmpty());
            mate.ifPresent(found -> assertThat(stable).contains(found));
            without += stable.isEmpty() ? 1 : 0;
        }
        assertThat(without).isBetween(100, 1000);
    }

    @Test
    void leavesNoBlockingPairInLargeGroups() {
        Random random = new Random(2);
        int found = 0;
        for (int size = 20; size < 160; size++) {
            int[][] lists = Lists.random(size, random, (a, b) -> true);
            Optional<int[]> mate = match(lists);
            mate.ifPresent(stable -> assertThat(Lists.isStable(lists, stable)).isTrue());
            found += mate.isPresent() ? 1 : 0;
        }
        assertThat(found).isGreaterThan(30);
    }

    @Test
    @EnabledIf(SharedData.IS_EXPECTED)
    void agreesWithThePublishedInstances() throws IOException {
        Vector[] vectors =
                Json.read(Files.readAllBytes(SharedData.path("data/vectors/stable-roommates.json")), Vector[].class);
        assertThat(vectors).hasSize(6).allSatisfy(vector -> {
            int[][] lists = Arrays.stream(vector.prefs())
                    .map(list -> Arrays.stream(list).map(number -> number - 1).toArray())
                    .toArray(int[][]::new);
            match(lists)
                    .ifPresentOrElse(
                            mate -> assertThat(vector.stable()).contains(couples(mate)),
                            () -> assertThat(vector.stable()).isEmpty());
        });
    }
}

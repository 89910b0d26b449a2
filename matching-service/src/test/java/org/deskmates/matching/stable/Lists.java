package org.deskmates.matching.stable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Preference lists, and stability by its definition. */
final class Lists {
    private Lists() {}

    /** Lists such as {@code "2 3 / 3 1 / 1 2"}, which count from 1. */
    static int[][] parse(String text) {
        return Arrays.stream(text.split(" / "))
                .map(list -> Arrays.stream(list.split(" "))
                        .mapToInt(number -> Integer.parseInt(number) - 1)
                        .toArray())
                .toArray(int[][]::new);
    }

    static int[][] random(int size, Random random, BiPredicate<Integer, Integer> lists) {
        int[][] all = new int[size][];
        Arrays.setAll(all, person -> {
            List<Integer> others = new ArrayList<>(IntStream.range(0, size)
                    .filter(other -> other != person && lists.test(person, other))
                    .boxed()
                    .toList());
            Collections.shuffle(others, random);
            return others.stream().mapToInt(Integer::intValue).toArray();
        });
        return all;
    }

    static boolean isStable(int[][] lists, int[] mate) {
        for (int a = 0; a < mate.length; a++) {
            if (mate[a] >= 0 && mate[mate[a]] != a) {
                return false;
            }
            for (int b : lists[a]) {
                if (rank(lists[a], b) < rank(lists[a], mate[a]) && rank(lists[b], a) < rank(lists[b], mate[b])) {
                    return false;
                }
            }
        }
        return true;
    }

    static int rank(int[] list, int other) {
        int rank = 0;
        while (rank < list.length && list[rank] != other) {
            rank++;
        }
        return rank;
    }

    static List<int[]> allStable(int[][] lists) {
        int[] mate = new int[lists.length];
        Arrays.fill(mate, -1);
        List<int[]> found = new ArrayList<>();
        extend(lists, mate, 0, found);
        return found;
    }

    private static void extend(int[][] lists, int[] mate, int person, List<int[]> found) {
        if (person == mate.length) {
            if (isStable(lists, mate)) {
                found.add(mate.clone());
            }
            return;
        }
        extend(lists, mate, person + 1, found);
        for (int other : lists[person]) {
            if (other > person && mate[person] < 0 && mate[other] < 0) {
                mate[person] = other;
                mate[other] = person;
                extend(lists, mate, person + 1, found);
                mate[person] = -1;
                mate[other] = -1;
            }
        }
    }
}

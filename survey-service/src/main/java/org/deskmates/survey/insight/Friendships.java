package org.deskmates.survey.insight;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deskmates.model.Choice;

/** Who chose whom in the questions that ask for a liked classmate. Pupils are numbered by their place in the list. */
final class Friendships {

    private final BitSet[] chose;
    private final BitSet[] chosenBy;

    Friendships(List<String> pupils, List<Choice> choices) {
        Map<String, Integer> numbers = new HashMap<>();
        pupils.forEach(pupil -> numbers.put(pupil, numbers.size()));
        chose = Stream.generate(BitSet::new).limit(pupils.size()).toArray(BitSet[]::new);
        chosenBy = Stream.generate(BitSet::new).limit(pupils.size()).toArray(BitSet[]::new);
        for (Choice choice : choices) {
            Integer from = numbers.get(choice.from());
            Integer to = numbers.get(choice.to());
            if (from != null && to != null && !choice.question().isRejection()) {
                chose[from].set(to);
                chosenBy[to].set(from);
            }
        }
    }

    int size() {
        return chose.length;
    }

    boolean chose(int from, int to) {
        return chose[from].get(to);
    }

    IntStream choicesOf(int pupil) {
        return chose[pupil].stream();
    }

    IntStream choosersOf(int pupil) {
        return chosenBy[pupil].stream();
    }

    /**
     * The groups whose members chose only each other, and in which a chain of choices leads from anyone to anyone: the
     * strongly connected components that no choice leaves. A group of more than half the class is the class itself
     * rather than a clique. Kosaraju's two passes find the components, following each choice twice.
     */
    List<BitSet> closedCliques() {
        Deque<Integer> lastLeftFirst = new ArrayDeque<>();
        BitSet seen = new BitSet();
        IntStream.range(0, size()).forEach(pupil -> walk(pupil, chosenBy, seen, lastLeftFirst::push));
        seen.clear();
        List<BitSet> cliques = new ArrayList<>();
        for (int pupil : lastLeftFirst) {
            BitSet group = new BitSet();
            walk(pupil, chose, seen, group::set);
            boolean closed = group.stream().flatMap(this::choicesOf).allMatch(group::get);
            if (closed && group.cardinality() > 1 && 2 * group.cardinality() <= size()) {
                cliques.add(group);
            }
        }
        cliques.sort(Comparator.comparingInt(group -> group.nextSetBit(0)));
        return cliques;
    }

    /** Depth first, and so at most as deep as the class is large. */
    private static void walk(int pupil, BitSet[] ties, BitSet seen, IntConsumer left) {
        if (!seen.get(pupil)) {
            seen.set(pupil);
            for (int next = ties[pupil].nextSetBit(0); next >= 0; next = ties[pupil].nextSetBit(next + 1)) {
                walk(next, ties, seen, left);
            }
            left.accept(pupil);
        }
    }
}

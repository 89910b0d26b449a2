package org.deskmates.survey.insight;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deskmates.model.Choice;

/** Who chose whom in the questions that ask for a liked classmate. Pupils are numbered by their place in the list. */
final class Friendships {

    private final BitSet[] chose;

    Friendships(List<String> pupils, List<Choice> choices) {
        Map<String, Integer> numbers = new HashMap<>();
        pupils.forEach(pupil -> numbers.put(pupil, numbers.size()));
        chose = Stream.generate(BitSet::new).limit(pupils.size()).toArray(BitSet[]::new);
        for (Choice choice : choices) {
            Integer from = numbers.get(choice.from());
            Integer to = numbers.get(choice.to());
            if (from != null && to != null && !choice.question().isRejection()) {
                chose[from].set(to);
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
        return IntStream.range(0, size()).filter(other -> chose(other, pupil));
    }

    /**
     * The groups whose members chose only each other, and in which a chain of choices leads from anyone to anyone: the
     * strongly connected components that no choice leaves. A group of more than half the class is the class itself
     * rather than a clique.
     */
    List<BitSet> closedCliques() {
        BitSet[] reach = Arrays.stream(chose).map(own -> (BitSet) own.clone()).toArray(BitSet[]::new);
        for (int via = 0; via < size(); via++) {
            for (BitSet reached : reach) {
                if (reached.get(via)) {
                    reached.or(reach[via]);
                }
            }
        }
        return IntStream.range(0, size())
                .filter(pupil -> reach[pupil].nextSetBit(0) == pupil)
                .filter(pupil -> reach[pupil].stream().allMatch(other -> reach[other].get(pupil)))
                .mapToObj(pupil -> reach[pupil])
                .filter(group -> 2 * group.cardinality() <= size())
                .toList();
    }
}

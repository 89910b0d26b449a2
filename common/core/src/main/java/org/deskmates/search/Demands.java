package org.deskmates.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deskmates.model.Rule;
import org.deskmates.score.Classroom;

/** What a list of rules demands of each pupil. */
final class Demands {
    /** Up to this many others, each pair is a wish of its own, which tells a search more about what is wrong. */
    private static final int FEW = 24;

    final int pupils;
    final SeatMap map;
    final BitSet[] seats;
    final BitSet[] apart;
    final BitSet[] together;
    final BitSet alone = new BitSet();
    /** The pupils of each {@code apart} rule. */
    final List<BitSet> apartGroups = new ArrayList<>();

    Demands(Classroom classroom, SeatMap map, List<Rule> rules) {
        this.map = map;
        pupils = classroom.size();
        seats = emptySets(pupils);
        apart = emptySets(pupils);
        together = emptySets(pupils);
        for (BitSet allowed : seats) {
            allowed.set(0, map.size);
        }
        for (Rule rule : rules) {
            add(rule, rule.pupils().stream().mapToInt(classroom::numberOf).toArray());
        }
    }

    static BitSet[] emptySets(int count) {
        return Stream.generate(BitSet::new).limit(count).toArray(BitSet[]::new);
    }

    private void add(Rule rule, int[] named) {
        BitSet group = Wish.setOf(named);
        rule.accept(new Rule.Visitor<Runnable>() {
                    @Override
                    public Runnable apart(Rule.Apart apart) {
                        return () -> keepApart(named, group);
                    }

                    @Override
                    public Runnable together(Rule.Together together) {
                        return () -> link(Demands.this.together, named, group);
                    }

                    @Override
                    public Runnable inRows(Rule.InRows inRows) {
                        BitSet rows = new BitSet();
                        inRows.rows().forEach(rows::set);
                        return () -> confine(group, seat -> rows.get(map.row(seat)));
                    }

                    @Override
                    public Runnable inSeat(Rule.InSeat inSeat) {
                        int wanted = map.floorPlan.numberOf(inSeat.seat());
                        return () -> confine(group, seat -> seat == wanted);
                    }

                    @Override
                    public Runnable alone(Rule.Alone alone) {
                        return () -> Demands.this.alone.or(group);
                    }
                })
                .run();
    }

    private void keepApart(int[] named, BitSet group) {
        link(apart, named, group);
        apartGroups.add(group);
    }

    private void confine(BitSet group, IntPredicate allows) {
        BitSet allowed = Wish.setOf(IntStream.range(0, map.size).filter(allows).toArray());
        group.stream().forEach(pupil -> seats[pupil].and(allowed));
    }

    private static void link(BitSet[] links, int[] named, BitSet group) {
        for (int pupil : named) {
            links[pupil].or(group);
            links[pupil].clear(pupil);
        }
    }

    boolean concerns(int pupil) {
        return isConfined(pupil) || alone.get(pupil) || !apart[pupil].isEmpty() || !together[pupil].isEmpty();
    }

    boolean isConfined(int pupil) {
        return seats[pupil].cardinality() < map.size;
    }

    boolean isPinned(int pupil) {
        return seats[pupil].cardinality() == 1;
    }

    List<Wish> wishes() {
        List<Wish> wishes = new ArrayList<>();
        for (int each = 0; each < pupils; each++) {
            int pupil = each;
            if (isConfined(pupil)) {
                wishes.add(Wish.inSeats(Priority.RULE, pupil, seats[pupil]));
            }
            if (alone.get(pupil)) {
                wishes.add(Wish.alone(pupil));
            }
            together[pupil].stream()
                    .filter(other -> other > pupil)
                    .forEach(other ->
                            wishes.add(Wish.withOneOf(Priority.RULE, pupil, Wish.setOf(other), SeatMap.BESIDE)));
            if (apart[pupil].cardinality() > FEW) {
                wishes.add(Wish.withNoneOf(Priority.RULE, pupil, apart[pupil], SeatMap.NEAR));
            } else {
                apart[pupil].stream()
                        .filter(other -> other > pupil)
                        .forEach(other ->
                                wishes.add(Wish.withNoneOf(Priority.RULE, pupil, Wish.setOf(other), SeatMap.NEAR)));
            }
        }
        return wishes;
    }
}

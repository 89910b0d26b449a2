package org.deskmates.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Wishes as tables: whether one holds in a chart, and which ones a pupil's move can touch. */
final class WishTable {
    final Wish[] wishes;
    /** For each pupil, the wishes that name them. */
    final int[][] naming;
    /** For each pupil, their wishes that only ask whether the seats around are taken. */
    final int[][] aboutEmptySeats;

    final boolean anyAboutEmptySeats;
    private final SeatMap map;
    private final int[][] others;

    WishTable(List<Wish> list, SeatMap map, int pupils) {
        this.map = map;
        wishes = list.toArray(Wish[]::new);
        others = new int[wishes.length][0];
        IntStream.Builder[] named = builders(pupils + 1);
        IntStream.Builder[] aboutEmpty = builders(pupils + 1);
        for (int i = 0; i < wishes.length; i++) {
            Wish wish = wishes[i];
            named[wish.pupil()].add(i);
            if (wish.kind() == Wish.Kind.ALONE || wish.kind() == Wish.Kind.IN_COMPANY) {
                aboutEmpty[wish.pupil()].add(i);
            } else if (wish.kind() != Wish.Kind.IN_SEATS) {
                others[i] = wish.members().stream().toArray();
                for (int other : others[i]) {
                    named[other].add(i);
                }
            }
        }
        naming = arrays(named);
        aboutEmptySeats = arrays(aboutEmpty);
        anyAboutEmptySeats = Arrays.stream(aboutEmptySeats).anyMatch(own -> own.length > 0);
    }

    private static IntStream.Builder[] builders(int count) {
        return IntStream.range(0, count).mapToObj(i -> IntStream.builder()).toArray(IntStream.Builder[]::new);
    }

    private static int[][] arrays(IntStream.Builder[] builders) {
        return Arrays.stream(builders).map(each -> each.build().toArray()).toArray(int[][]::new);
    }

    /** The pupils whom a wish names besides its own. */
    int[] others(int wish) {
        return others[wish];
    }

    boolean holds(int number, Occupancy chart) {
        Wish wish = wishes[number];
        int seat = chart.seatOf[wish.pupil()];
        Wish.Kind kind = wish.kind();
        if (kind == Wish.Kind.WITH_ONE_OF || kind == Wish.Kind.WITH_NONE_OF) {
            return isAnyMemberClose(number, seat, chart) == (kind == Wish.Kind.WITH_ONE_OF);
        }
        if (kind == Wish.Kind.IN_SEATS) {
            return wish.members().get(seat);
        }
        return kind == Wish.Kind.ALONE ? !isAnyoneClose(seat, SeatMap.BESIDE, chart) : hasCompany(seat, chart);
    }

    private boolean isAnyMemberClose(int number, int seat, Occupancy chart) {
        Wish wish = wishes[number];
        byte[] closeness = map.closeness[seat];
        int closest = 0;
        if (others[number].length <= 2 * map.neighbours[seat].length) {
            for (int other : others[number]) {
                closest = Math.max(closest, closeness[chart.seatOf[other]]);
            }
        } else {
            for (int near : map.neighbours[seat]) {
                closest = Math.max(closest, wish.members().get(chart.occupant[near]) ? closeness[near] : 0);
            }
        }
        return closest >= wish.closeness();
    }

    boolean hasCompany(int seat, Occupancy chart) {
        boolean singleDesk = map.desks[map.deskOf[seat]].length == 1;
        return isAnyoneClose(seat, singleDesk ? SeatMap.NEAR : SeatMap.AT_ONE_DESK, chart);
    }

    boolean isAnyoneClose(int seat, int closeness, Occupancy chart) {
        for (int near : map.neighbours[seat]) {
            if (map.closeness[seat][near] >= closeness && chart.occupant[near] != chart.nobody) {
                return true;
            }
        }
        return false;
    }
}

package org.deskmates.search;

import java.util.Arrays;

/**
 * Who sits where, with a move on trial. Swaps change {@link #occupant} at once; {@link #seatOf} follows on
 * {@link #enter()}, and the move ends with {@link #keep()} or {@link #undo()}.
 */
final class Occupancy {
    final int nobody;
    final int[] seatOf;
    final int[] occupant;
    /** The seats that the move has touched, and who sat in each before. */
    final int[] touched;

    final int[] before;
    int touchedCount;
    private final boolean[] isTouched;

    Occupancy(int pupils, int seats) {
        nobody = pupils;
        seatOf = new int[pupils + 1];
        occupant = new int[seats];
        touched = new int[seats + 1];
        before = new int[seats + 1];
        isTouched = new boolean[seats];
    }

    void seat(int[] layout) {
        Arrays.fill(occupant, nobody);
        for (int pupil = 0; pupil < nobody; pupil++) {
            seatOf[pupil] = layout[pupil];
            occupant[layout[pupil]] = pupil;
        }
    }

    void swap(int first, int second) {
        int pupil = touch(first);
        occupant[first] = touch(second);
        occupant[second] = pupil;
    }

    private int touch(int seat) {
        int pupil = occupant[seat];
        touched[touchedCount] = seat;
        before[touchedCount] = pupil;
        touchedCount += isTouched[seat] ? 0 : 1;
        isTouched[seat] = true;
        return pupil;
    }

    void enter() {
        for (int i = 0; i < touchedCount; i++) {
            seatOf[occupant[touched[i]]] = touched[i];
        }
    }

    void keep() {
        for (int i = 0; i < touchedCount; i++) {
            isTouched[touched[i]] = false;
        }
        touchedCount = 0;
    }

    void undo() {
        for (int i = 0; i < touchedCount; i++) {
            int seat = touched[i];
            occupant[seat] = before[i];
            seatOf[before[i]] = seat;
            isTouched[seat] = false;
        }
        touchedCount = 0;
    }

    int[] layout() {
        return Arrays.copyOf(seatOf, nobody);
    }
}

package org.deskmates.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.deskmates.model.Aim;
import org.deskmates.model.Change;
import org.deskmates.model.Choice;
import org.deskmates.model.Goal;
import org.deskmates.model.Layout;
import org.deskmates.model.Seat;
import org.deskmates.score.Classroom;

/** The wishes that follow from the pupils' choices, the aim and the earlier layouts. */
final class GoalWishes {
    private final Classroom classroom;
    private final SeatMap map;
    private final List<Wish> wishes = new ArrayList<>();

    private GoalWishes(Classroom classroom, SeatMap map) {
        this.classroom = classroom;
        this.map = map;
    }

    static List<Wish> of(Classroom classroom, SeatMap map) {
        GoalWishes all = new GoalWishes(classroom, map);
        Goal goal = classroom.request().goal();
        all.leaveNobodyOut();
        if (goal.aim() == Aim.INCLUSION) {
            all.include();
        }
        if (goal.change() == Change.FEWEST_MOVES && !goal.previous().isEmpty()) {
            all.keepSeats(goal.previous().get(0));
        }
        if (goal.change() == Change.NEW_PARTNERS && !goal.previous().isEmpty()) {
            all.avoidPartners(Priority.CHANGE, goal.previous().subList(0, 1));
            all.avoidPartners(
                    Priority.EARLIER_PARTNER,
                    goal.previous().subList(1, goal.previous().size()));
        }
        return all.wishes;
    }

    private void leaveNobodyOut() {
        for (int pupil = 0; pupil < classroom.size(); pupil++) {
            withOneOf(Priority.NOT_LEFT_OUT, pupil, Wish.setOf(classroom.hopes(pupil)), SeatMap.NEAR);
        }
    }

    private void include() {
        BitSet[] rejections = Demands.emptySets(classroom.size());
        for (Choice choice : classroom.request().choices()) {
            if (choice.question().isRejection()) {
                rejections[classroom.numberOf(choice.from())].set(classroom.numberOf(choice.to()));
                rejections[classroom.numberOf(choice.to())].set(classroom.numberOf(choice.from()));
            }
        }
        Popularity popularity = new Popularity(classroom);
        for (int pupil = 0; pupil < classroom.size(); pupil++) {
            if (popularity.isOverlooked(pupil)) {
                BitSet suitable = popularity.wellLiked();
                suitable.andNot(rejections[pupil]);
                BitSet named = Wish.setOf(classroom.hopes(pupil));
                named.and(suitable);
                notBeside(Priority.NO_REJECTION, pupil, rejections[pupil]);
                withOneOf(Priority.BESIDE_WELL_LIKED, pupil, suitable, SeatMap.BESIDE);
                withOneOf(Priority.BESIDE_NAMED_WELL_LIKED, pupil, named, SeatMap.BESIDE);
            }
        }
    }

    private void keepSeats(Layout latest) {
        int[] seatOf = classroom.seatOf(latest);
        for (int pupil = 0; pupil < seatOf.length; pupil++) {
            if (seatOf[pupil] >= 0) {
                wishes.add(Wish.inSeats(Priority.CHANGE, pupil, Wish.setOf(seatOf[pupil])));
            }
        }
    }

    private void avoidPartners(Priority priority, List<Layout> layouts) {
        BitSet[] partners = Demands.emptySets(classroom.size());
        for (Layout layout : layouts) {
            Map<Seat, Integer> sitting = new HashMap<>();
            layout.seats().stream()
                    .filter(place -> classroom.has(place.pupil()))
                    .forEach(place -> sitting.put(place.seat(), classroom.numberOf(place.pupil())));
            sitting.forEach((seat, pupil) -> {
                Integer partner = sitting.get(nextTo(seat));
                if (partner != null) {
                    partners[pupil].set(partner);
                    partners[partner].set(pupil);
                }
            });
        }
        for (int pupil = 0; pupil < partners.length; pupil++) {
            notBeside(priority, pupil, partners[pupil]);
        }
    }

    /** An earlier layout does not bring its room, so a seat that is gone is taken to have faced the front. */
    private Seat nextTo(Seat seat) {
        boolean sideways = map.floorPlan.room().markAt(seat.row(), seat.column()) == '|';
        return sideways ? new Seat(seat.row() + 1, seat.column()) : new Seat(seat.row(), seat.column() + 1);
    }

    private void withOneOf(Priority priority, int pupil, BitSet others, int closeness) {
        if (!others.isEmpty()) {
            wishes.add(Wish.withOneOf(priority, pupil, others, closeness));
        }
    }

    private void notBeside(Priority priority, int pupil, BitSet others) {
        if (!others.isEmpty()) {
            wishes.add(Wish.withNoneOf(priority, pupil, others, SeatMap.BESIDE));
        }
    }
}

package org.deskmates.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.deskmates.model.Aim;
import org.deskmates.model.Change;
import org.deskmates.model.Choice;
import org.deskmates.model.Goal;
import org.deskmates.model.Layout;
import org.deskmates.score.Classroom;

/** The wishes that follow from the pupils' choices, the aim and the earlier layouts. */
final class GoalWishes {
    private final Classroom classroom;

    private final List<Wish> wishes = new ArrayList<>();

    private GoalWishes(Classroom classroom) {
        this.classroom = classroom;
    }

    static List<Wish> of(Classroom classroom) {
        GoalWishes all = new GoalWishes(classroom);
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
        if (goal.change() == Change.SAME_PARTNERS && !goal.previous().isEmpty()) {
            all.keepPartners(goal.previous().get(0));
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
            for (int[] pair : Partners.in(layout, classroom)) {
                partners[pair[0]].set(pair[1]);
                partners[pair[1]].set(pair[0]);
            }
        }
        for (int pupil = 0; pupil < partners.length; pupil++) {
            notBeside(priority, pupil, partners[pupil]);
        }
    }

    private void keepPartners(Layout latest) {
        for (int[] pair : Partners.in(latest, classroom)) {
            withOneOf(Priority.CHANGE, pair[0], Wish.setOf(pair[1]), SeatMap.BESIDE);
        }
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

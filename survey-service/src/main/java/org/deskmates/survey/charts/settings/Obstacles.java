package org.deskmates.survey.charts.settings;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deskmates.model.Pairing;
import org.deskmates.survey.charts.Refusal;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.classes.StoredPupil;

/** What stops a class from being seated, and can be seen without a search. */
public final class Obstacles {

    private Obstacles() {}

    public static void refuse(StoredClass stored, ChartSettings settings) {
        first(stored, settings).ifPresent(refusal -> {
            throw refusal.naming(refusal == Refusal.RULES_OUTSIDE_ROOM ? outsideRoom(stored, settings) : List.of());
        });
    }

    public static Optional<Refusal> first(StoredClass stored, ChartSettings settings) {
        if (stored.pupils().isEmpty()) {
            return Optional.of(Refusal.NO_PUPILS);
        }
        if (stored.room().seatCount() < stored.pupils().size()) {
            return Optional.of(Refusal.TOO_FEW_SEATS);
        }
        if (settings.pairing() == Pairing.TWO_GROUPS && !hasTwoGroups(stored)) {
            return Optional.of(Refusal.NOT_TWO_GROUPS);
        }
        return outsideRoom(stored, settings).isEmpty() ? Optional.empty() : Optional.of(Refusal.RULES_OUTSIDE_ROOM);
    }

    public static boolean hasTwoGroups(StoredClass stored) {
        return stored.pupils().stream().allMatch(pupil -> pupil.group() != null)
                && stored.pupils().stream().map(StoredPupil::group).distinct().count() == 2;
    }

    /** The positions of the rules that were made for another room, and ask only for what this one lacks. */
    public static List<Integer> outsideRoom(StoredClass stored, ChartSettings settings) {
        return IntStream.range(0, settings.rules().size())
                .filter(i -> FlatRule.of(settings.rules().get(i))
                        .within(stored.room())
                        .rule()
                        .isEmpty())
                .boxed()
                .toList();
    }
}

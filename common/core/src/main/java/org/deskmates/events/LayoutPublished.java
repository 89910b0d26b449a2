package org.deskmates.events;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.deskmates.model.Layout;
import org.deskmates.model.LayoutKey;
import org.deskmates.model.PlanRequest;
import org.deskmates.model.Publication;
import org.deskmates.model.Quality;
import org.deskmates.model.Room;
import org.deskmates.score.WishTotals;
import org.jspecify.annotations.Nullable;

/**
 * What timetabling systems read: seats and totals, never who chose or rejected whom.
 *
 * @param totals what the quality counts; version 1.0.0 did not say, and counted rejections too
 */
public record LayoutPublished(
        String planId,
        long revision,
        String school,
        String classId,
        Room room,
        @Nullable LocalDate validFrom,
        @Nullable LocalDate validUntil,
        List<Layout.Place> seats,
        Quality quality,
        List<Publication.Reference> references,
        @Nullable Totals totals) {

    public enum Totals {
        WISHES,
        NONE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public LayoutPublished(
            String planId,
            long revision,
            String school,
            String classId,
            Room room,
            @Nullable LocalDate validFrom,
            @Nullable LocalDate validUntil,
            List<Layout.Place> seats,
            Quality quality,
            List<Publication.Reference> references) {
        this(planId, revision, school, classId, room, validFrom, validUntil, seats, quality, references, null);
    }

    public static LayoutPublished of(PlanEvent plan, Seating seating) {
        PlanRequest request = plan.request();
        Publication publication = request.publication();
        return new LayoutPublished(
                plan.planId(),
                plan.revision(),
                request.school(),
                request.classId(),
                request.room(),
                publication.validFrom(),
                publication.validUntil(),
                seating.layout().seats(),
                WishTotals.of(request, seating.layout()),
                publication.references(),
                Totals.WISHES);
    }

    public LayoutPublished withoutTotals() {
        Quality zero = new Quality(0, 0);
        return new LayoutPublished(
                planId, revision, school, classId, room, validFrom, validUntil, seats, zero, references, Totals.NONE);
    }

    /** A later revision with other seats. The totals stay, since a difference would tell what a neighbour had given. */
    public LayoutPublished revised(long number, List<Layout.Place> places) {
        return new LayoutPublished(
                planId, number, school, classId, room, validFrom, validUntil, places, quality, references, totals);
    }

    public LayoutKey key() {
        return new LayoutKey(school, classId, room.id());
    }
}

package org.deskmates.events;

import java.time.LocalDate;
import java.util.List;
import org.deskmates.model.Layout;
import org.deskmates.model.LayoutKey;
import org.deskmates.model.PlanRequest;
import org.deskmates.model.Publication;
import org.deskmates.model.Quality;
import org.deskmates.model.Room;
import org.jspecify.annotations.Nullable;

/** What timetabling systems read: seats and totals, never who chose or rejected whom. */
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
        List<Publication.Reference> references) {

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
                seating.quality(),
                publication.references());
    }

    public LayoutKey key() {
        return new LayoutKey(school, classId, room.id());
    }
}

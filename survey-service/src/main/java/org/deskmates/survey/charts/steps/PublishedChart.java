package org.deskmates.survey.charts.steps;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.deskmates.model.Layout;
import org.deskmates.model.Publication;
import org.deskmates.model.Quality;
import org.deskmates.model.Room;
import org.deskmates.survey.plans.Plan;
import org.jspecify.annotations.Nullable;

/** A layout in a class's history. */
public record PublishedChart(
        String plan,
        long revision,
        Instant publishedAt,
        Room room,
        Layout layout,
        Quality quality,
        @Nullable LocalDate validFrom,
        @Nullable LocalDate validUntil,
        List<Publication.Reference> references) {

    public static PublishedChart of(Seated seated) {
        Plan plan = seated.plan();
        Publication publication = plan.request().publication();
        return new PublishedChart(
                plan.id(),
                plan.revision(),
                plan.createdAt(),
                seated.room(),
                seated.layout(),
                seated.seating().quality(),
                publication.validFrom(),
                publication.validUntil(),
                publication.references());
    }
}

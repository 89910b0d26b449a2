package org.deskmates.survey.charts.steps;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.deskmates.model.Layout;
import org.deskmates.model.Publication;
import org.deskmates.model.Quality;
import org.deskmates.model.Room;
import org.deskmates.survey.plans.Plan;
import org.deskmates.survey.platform.access.Access;
import org.jspecify.annotations.Nullable;

/** A layout in a chart's history. Its quality is zero for someone who may not see the wishes. */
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

    public static PublishedChart of(Seated seated, Access access) {
        Plan plan = seated.plan();
        Publication publication = plan.request().publication();
        return new PublishedChart(
                plan.id(),
                plan.revision(),
                plan.createdAt(),
                seated.room(),
                seated.layout(),
                access.includes(Access.WISHES) ? seated.seating().quality() : new Quality(0, 0),
                publication.validFrom(),
                publication.validUntil(),
                publication.references());
    }
}

package org.deskmates.survey.charts.steps;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.deskmates.model.Room;
import org.deskmates.survey.charts.Refusal;
import org.deskmates.survey.plans.Publications;
import org.deskmates.survey.platform.rest.Paging;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.teachers.ClassPermissions;
import org.jspecify.annotations.Nullable;

/** The layouts that were published for a class, from its chart or by any other plan. */
@Singleton
public class History {
    private final Publications publications;
    private final ClassPermissions permissions;

    History(Publications publications, ClassPermissions permissions) {
        this.publications = publications;
        this.permissions = permissions;
    }

    /** The newest first. */
    public Paging.Page<Seated> page(StoredClass stored, Paging paging) {
        return page(stored, null, paging);
    }

    /** The newest first. */
    public List<Seated> latest(StoredClass stored, int most) {
        return page(stored, new Paging(null, most)).items();
    }

    public Optional<Seated> latestIn(StoredClass stored, Room room) {
        return page(stored, room.id(), new Paging(null, 1)).items().stream().findFirst();
    }

    public Seated get(StoredClass stored, String id) {
        return publications.find(shelf(stored), id).flatMap(Seated::of).orElseThrow(Refusal.NOT_IN_HISTORY::exception);
    }

    private Paging.Page<Seated> page(StoredClass stored, @Nullable String room, Paging paging) {
        return publications
                .page(shelf(stored), room, paging)
                .map(plan -> Seated.of(plan).orElseThrow());
    }

    private Publications.Shelf shelf(StoredClass stored) {
        return new Publications.Shelf(
                stored.school(), stored.id(), permissions.unconfirmed(stored.school(), stored.id()));
    }
}

package org.deskmates.survey.privacy;

import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.deskmates.survey.district.Backlog;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.joining.JoinBegun;
import org.deskmates.survey.school.joining.Twins;

/** Erases what was made by hand once its twin has everything, so that no child lives on under a second id. */
@Singleton
class DoubleErasure {
    private final PupilErasure pupils;
    private final ClassErasure classes;
    private final Backlog backlog;

    DoubleErasure(PupilErasure pupils, ClassErasure classes, Backlog backlog) {
        this.pupils = pupils;
        this.classes = classes;
        this.backlog = backlog;
    }

    void holdTermStarts(@Observes JoinBegun join) {
        backlog.hold();
    }

    void erase(@Observes @Priority(Twins.DOUBLES) Twins twins) {
        StoredClass from = twins.from();
        if (twins.withinOneClass()) {
            twins.doubles().forEach(pupil -> pupils.erase(twins.caller(), from.school(), from.id(), pupil));
        } else {
            classes.erase(twins.caller(), from.school(), from.id());
        }
    }
}

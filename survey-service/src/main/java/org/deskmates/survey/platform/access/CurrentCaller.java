package org.deskmates.survey.platform.access;

import jakarta.enterprise.context.RequestScoped;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Who made this request. Known on every route that is not {@link Open}. */
@RequestScoped
public class CurrentCaller {
    private @Nullable Caller caller;
    private Access access = Access.SEATS;

    public Caller get() {
        return Objects.requireNonNull(caller, "An open route has no caller");
    }

    public boolean isKnown() {
        return caller != null;
    }

    void set(Caller caller) {
        this.caller = caller;
    }

    /** How much they have of the class or chart that the path names. */
    public Access access() {
        return access;
    }

    void grant(Access level) {
        access = level;
    }
}

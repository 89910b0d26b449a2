package org.deskmates.survey.platform.pages;

import org.jspecify.annotations.Nullable;

/** What the frame around every page shows. Any template may declare it as {@code frame}, without being handed it. */
public record Frame(
        String language,
        String switchTo,
        String switchLink,
        boolean signedIn,
        boolean administrator,
        @Nullable String notice,
        @Nullable String error) {

    Frame withError(@Nullable String message) {
        return new Frame(language, switchTo, switchLink, signedIn, administrator, notice, message);
    }
}

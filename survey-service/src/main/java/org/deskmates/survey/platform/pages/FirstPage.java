package org.deskmates.survey.platform.pages;

import jakarta.ws.rs.core.Response;
import java.util.Optional;

/** What a teacher sees first, where there is something better than the list of their classes. */
public interface FirstPage {
    Optional<Response> show();
}

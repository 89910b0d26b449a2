package org.deskmates.survey.platform.access;

import java.util.List;
import java.util.Set;

/** Tells stored schools from those that only a token names. */
public interface KnownSchools {
    List<String> among(Set<String> ids);
}

package org.deskmates.model;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What timetabling systems are told beside the seats. Of a draft they are told nothing. */
public record Publication(
        boolean draft,
        @Nullable LocalDate validFrom,
        @Nullable LocalDate validUntil,
        List<Reference> references) {
    public static final Publication DEFAULT = new Publication(false, null, null, List.of());
    public static final Publication DRAFT = new Publication(true, null, null, List.of());

    /** Something in the caller's own system, such as a lesson; passed through untouched. */
    public record Reference(String system, String type, String id) {}
}

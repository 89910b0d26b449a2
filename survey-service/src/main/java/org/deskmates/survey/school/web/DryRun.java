package org.deskmates.survey.school.web;

import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Map;
import org.deskmates.survey.platform.rest.Problems;

/** The parameter with which an import only reports. */
final class DryRun {
    private DryRun() {}

    /** A misspelt dry run must not turn into a real one. */
    static boolean isAsked(UriInfo address) {
        Map<String, List<String>> query = address.getQueryParameters();
        String value = String.join(",", query.getOrDefault("dryRun", List.of("false")));
        if (!value.matches("true|false") || !query.keySet().stream().allMatch("dryRun"::equals)) {
            throw Problems.invalid("dryRun", "is the only parameter, and is true or false. Write ?dryRun=true.");
        }
        return value.equals("true");
    }
}

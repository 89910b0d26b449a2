package org.deskmates.survey.platform.rest;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What generated clients call a route. It follows from the method and the path alone, so it lasts as long as they do. */
record RouteName(String method, String path) {
    private static final Pattern PARAMETER = Pattern.compile("\\{(\\w+)}");

    /** {@code GET /api/v1/schools/{school}/rooms/{room}} is {@code getSchoolRoomsByRoom}. */
    String operationId() {
        String words = path.replaceFirst("^/api/v1", "")
                .replaceFirst("^/schools/\\{school}", "/school")
                .replaceFirst("^/school/classes/\\{class}", "/school/class");
        return Stream.of(PARAMETER.matcher(words).replaceAll("by/$1").split("[^A-Za-z0-9]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining("", method.toLowerCase(Locale.ROOT), ""));
    }

    /** The first word below the school and the class. Generators make one class of each. */
    String tag() {
        return path.replaceFirst("^/api/v1/(schools/\\{school}/(classes/\\{class}/)?)?", "")
                .split("/")[0];
    }

    List<String> parameters() {
        return PARAMETER.matcher(path).results().map(found -> found.group(1)).toList();
    }
}

package org.deskmates.system.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What an OpenAPI document promises, as a line for each route, parameter, field and constant. */
final class Routes {
    private final JsonNode document;
    private final SortedSet<String> lines = new TreeSet<>();

    private Routes(JsonNode document) {
        this.document = document;
    }

    static SortedSet<String> of(JsonNode document) {
        Routes routes = new Routes(document);
        for (var path : document.path("paths").properties()) {
            for (var method : path.getValue().properties()) {
                if (method.getValue().has("responses")) {
                    routes.add(method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey(), method.getValue());
                }
            }
        }
        return routes.lines;
    }

    private void add(String route, JsonNode operation) {
        lines.add(route);
        if (operation.has("operationId")) {
            lines.add(route + " is called " + operation.path("operationId").asText());
        }
        for (JsonNode reference : operation.path("parameters")) {
            JsonNode parameter = resolved(reference);
            if (!parameter.path("in").asText().equals("path")) {
                lines.add(route + " takes " + parameter.path("name").asText());
            }
        }
        for (var body : operation.at("/requestBody/content").properties()) {
            addFields(route + " takes " + body.getKey() + " ", body.getValue().path("schema"), List.of());
        }
        for (var response : operation.path("responses").properties()) {
            String answer = route + " answers " + response.getKey();
            lines.add(answer);
            resolved(response.getValue())
                    .path("content")
                    .forEach(body -> addFields(answer + " ", body.path("schema"), List.of()));
        }
    }

    private void addFields(String place, JsonNode reference, List<JsonNode> above) {
        JsonNode schema = resolved(reference);
        if (above.contains(schema)) {
            return;
        }
        List<JsonNode> trail = Stream.concat(above.stream(), Stream.of(schema)).toList();
        if (schema.has("type")) {
            lines.add(place + ": " + schema.path("type").asText());
        }
        // The document of 1.0.0 has Java's names for most constants, which never were on the wire.
        schema.path("enum")
                .forEach(value -> lines.add(
                        place + " = " + value.asText().toLowerCase(Locale.ROOT).replace('_', '-')));
        schema.path("properties")
                .properties()
                .forEach(field -> addFields(place + "." + field.getKey(), field.getValue(), trail));
        if (schema.has("items")) {
            addFields(place + "[]", schema.path("items"), trail);
        }
        Stream.of("oneOf", "anyOf", "allOf")
                .forEach(kind -> schema.path(kind).forEach(part -> addFields(place, part, trail)));
    }

    private JsonNode resolved(JsonNode node) {
        return node.has("$ref")
                ? resolved(document.at(node.path("$ref").asText().substring(1)))
                : node;
    }
}

package org.deskmates.survey.platform.rest;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.jspecify.annotations.Nullable;

/** Which of an OpenAPI document's schemas its requests and its answers are made of. */
final class SchemaUse {
    private final OpenAPI document;
    private final Map<String, Schema> schemas;
    private final Set<String> inRequests = new HashSet<>();
    private final Set<String> inAnswers = new HashSet<>();

    SchemaUse(OpenAPI document) {
        this.document = document;
        schemas = new TreeMap<>(document.getComponents().getSchemas());
        document.getComponents().getResponses().values().forEach(answer -> note(answer.getContent(), inAnswers));
        document.getPaths().getPathItems().values().stream()
                .flatMap(item -> item.getOperations().values().stream())
                .forEach(this::note);
    }

    /** Drops what only the pages use, and says of what is only sent that an unknown field is refused. */
    void tidy() {
        schemas.keySet().removeIf(name -> !inRequests.contains(name) && !inAnswers.contains(name));
        schemas.forEach((name, schema) -> {
            if (!inAnswers.contains(name) && schema.getProperties() != null) {
                schema.setAdditionalPropertiesSchema(OASFactory.createSchema().booleanSchema(false));
            }
        });
        document.getComponents().setSchemas(schemas);
    }

    private void note(Operation operation) {
        all(operation.getParameters()).forEach(parameter -> note(parameter.getSchema(), inRequests));
        if (operation.getRequestBody() != null) {
            note(operation.getRequestBody().getContent(), inRequests);
        }
        operation.getResponses().getAPIResponses().values().forEach(answer -> note(answer.getContent(), inAnswers));
    }

    private void note(@Nullable Content content, Set<String> used) {
        if (content != null) {
            content.getMediaTypes().values().forEach(body -> note(body.getSchema(), used));
        }
    }

    private void note(@Nullable Schema schema, Set<String> used) {
        if (schema == null || schema.getBooleanSchema() != null) {
            return;
        }
        if (schema.getRef() != null) {
            String name = schema.getRef().replace("#/components/schemas/", "").split("/")[0];
            if (used.add(name)) {
                note(schemas.get(name), used);
            }
        }
        note(schema.getItems(), used);
        note(schema.getAdditionalPropertiesSchema(), used);
        if (schema.getProperties() != null) {
            schema.getProperties().values().forEach(field -> note(field, used));
        }
        Stream.of(all(schema.getOneOf()), all(schema.getAnyOf()), all(schema.getAllOf()))
                .flatMap(List::stream)
                .forEach(part -> note(part, used));
    }

    private static <T> List<T> all(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }
}

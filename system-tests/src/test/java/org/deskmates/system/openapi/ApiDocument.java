package org.deskmates.system.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Reply;

/** What {@code /q/openapi} promises, as a check on answers. */
public final class ApiDocument {
    private static final JsonSchemaFactory SCHEMAS = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);

    private final JsonNode document;

    public ApiDocument(Api api) {
        document = api.get("/q/openapi?format=json").expect(200).json();
        close(document.at("/components/schemas"));
    }

    /** Answers leave room for later fields. Closed, a schema also catches a field that it does not name. */
    private static void close(JsonNode schema) {
        if (schema.has("properties")) {
            ((ObjectNode) schema).put("additionalProperties", false);
        }
        schema.forEach(ApiDocument::close);
    }

    /** Each way in which the status, the media type or the body is not as described. */
    public List<String> faults(Reply reply) {
        String method = reply.response().request().method().toLowerCase(Locale.ROOT);
        String path = reply.response().uri().getRawPath();
        JsonNode responses = document.path("paths").properties().stream()
                .filter(route -> path.matches(route.getKey().replaceAll("\\{\\w+}", "[^/]+")))
                .max(Comparator.comparing(
                        route -> route.getKey().replaceAll("\\{\\w+}", "").length()))
                .orElseThrow()
                .getValue()
                .at("/" + method + "/responses");
        JsonNode response = responses.path(reply.status() < 400 ? "" + reply.status() : "default");
        if (response.has("$ref")) {
            response = document.at(response.path("$ref").asText().substring(1));
        }
        String type = reply.header("Content-Type").split(";")[0];
        JsonNode schema = response.path("content").path(type).path("schema");
        String call = method + " " + path + ": ";
        if (reply.status() == 204 ? response.isMissingNode() : schema.isMissingNode()) {
            return List.of(call + reply.status() + " " + type + " is not described");
        }
        if (!type.endsWith("json")) {
            return List.of();
        }
        ObjectNode whole = schema.deepCopy();
        whole.set("components", document.path("components"));
        return SCHEMAS.getSchema(whole).validate(reply.json()).stream()
                .map(fault -> call + fault.getMessage())
                .toList();
    }
}

package org.deskmates.system.events;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.deskmates.fixtures.SharedData;
import org.deskmates.json.Json;
import org.deskmates.system.harness.Event;
import org.deskmates.system.harness.Unchecked;

/** What {@code docs/events} promises, as a check on records. */
final class Contract {
    private static final Path FOLDER = SharedData.projectRoot().resolve("docs/events");

    /** The schemas leave room for later fields. Closed, they also catch a field that nobody has documented. */
    private static final JsonSchemaFactory CLOSED_SCHEMAS = JsonSchemaFactory.getInstance(
            SpecVersion.VersionFlag.V7,
            factory -> factory.schemaLoaders(loaders -> loaders.schemas(Contract::closedSchema)));

    private final Map<String, JsonNode> messages = new TreeMap<>();

    Contract() {
        JsonNode document = Unchecked.get(
                () -> new YAMLMapper().readTree(FOLDER.resolve("asyncapi.yaml").toFile()));
        for (JsonNode channel : document.path("channels")) {
            messages.put(
                    channel.path("address").asText(),
                    channel.path("messages").elements().next());
        }
    }

    private static String closedSchema(String address) {
        JsonNode schema =
                Json.read(Unchecked.get(() -> Files.readString(Path.of(URI.create(address)))), JsonNode.class);
        close(schema);
        return schema.toString();
    }

    private static void close(JsonNode schema) {
        if (schema.has("properties")) {
            ((ObjectNode) schema).put("additionalProperties", false);
        }
        schema.forEach(Contract::close);
    }

    static JsonNode schema(String file) {
        return Json.read(Unchecked.get(() -> Files.readString(FOLDER.resolve("schemas/" + file))), JsonNode.class);
    }

    List<String> topics() {
        return List.copyOf(messages.keySet());
    }

    List<String> faults(Event event) {
        String topic = event.record().topic();
        JsonNode message = messages.get(topic);
        Map<String, String> headers = new TreeMap<>();
        event.record()
                .headers()
                .forEach(header -> headers.put(header.key(), new String(header.value(), StandardCharsets.UTF_8)));
        List<String> faults = new ArrayList<>(faults(message.path("headers"), Json.text(headers)));
        if (!event.header("ce_type").equals(message.path("name").asText())) {
            faults.add("ce_type is " + event.header("ce_type"));
        }
        if (message.has("payload")) {
            faults.addAll(faults(topic, event.text()));
        }
        return faults;
    }

    List<String> faults(String topic, String value) {
        return faults(messages.get(topic).path("payload"), value);
    }

    private static List<String> faults(JsonNode reference, String json) {
        URI schema = FOLDER.resolve(reference.path("$ref").asText()).toUri();
        return CLOSED_SCHEMAS
                .getSchema(SchemaLocation.of(schema.toString()))
                .validate(Json.read(json, JsonNode.class))
                .stream()
                .map(ValidationMessage::getMessage)
                .toList();
    }
}

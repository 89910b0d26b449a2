package org.deskmates.survey.platform.rest;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;

/** Keeps the pages out of the OpenAPI document, and says of every route what no route should have to repeat. */
public class ApiDescription implements OASFilter {
    @Override
    public void filterOpenAPI(OpenAPI document) {
        Map<String, Parameter> usual = document.getComponents().getParameters();
        Map<String, PathItem> routes = new TreeMap<>(document.getPaths().getPathItems());
        routes.keySet().removeIf(path -> !path.startsWith("/api/"));
        Map.copyOf(routes).forEach((path, item) -> ofMainChart(path, item, routes));
        routes.forEach((path, item) -> item.getOperations().forEach((method, operation) -> {
            RouteName name = new RouteName(method.name(), path);
            if (operation.getOperationId() == null) {
                operation.setOperationId(name.operationId());
            }
            operation.setTags(List.of(name.tag()));
            operation.setParameters(parameters(name, operation, usual));
            describeResponses(operation.getResponses());
        }));
        document.getPaths().setPathItems(routes);
        document.setTags(null);
        new SchemaUse(document).tidy();
    }

    /** What a chart offers, but for moving and deleting it, is served for the main chart under {@code chart} too. */
    private static void ofMainChart(String path, PathItem item, Map<String, PathItem> routes) {
        String shorter = path.replace("/charts/{chart}", "/chart");
        if (!shorter.equals(path) && !shorter.endsWith("/chart/room")) {
            PathItem same = OASFactory.createPathItem();
            item.getOperations().forEach((method, operation) -> {
                if (method != PathItem.HttpMethod.DELETE) {
                    same.setOperation(
                            method,
                            OASFactory.createOperation()
                                    .summary(operation.getSummary())
                                    .description(operation.getDescription())
                                    .parameters(operation.getParameters())
                                    .requestBody(operation.getRequestBody())
                                    .responses(operation.getResponses()));
                }
            });
            routes.put(shorter, same);
        }
    }

    /** Those of the path come first and in its order, since generated clients take them by position. */
    private static List<Parameter> parameters(RouteName name, Operation operation, Map<String, Parameter> usual) {
        List<Parameter> declared = Objects.requireNonNullElse(operation.getParameters(), List.of());
        Stream<Parameter> inPath = name.parameters().stream()
                .map(parameter -> declared.stream()
                        .filter(known -> known.getIn() == Parameter.In.PATH && parameter.equals(known.getName()))
                        .findAny()
                        .orElseGet(() -> pathParameter(parameter)));
        Stream<Parameter> others = declared.stream()
                .filter(parameter -> parameter.getIn() != Parameter.In.PATH)
                .map(parameter -> parameter.getIn() == Parameter.In.QUERY && usual.containsKey(parameter.getName())
                        ? OASFactory.createParameter().ref(parameter.getName())
                        : parameter);
        return Stream.concat(inPath, others).toList();
    }

    private static Parameter pathParameter(String name) {
        return OASFactory.createParameter()
                .name(name)
                .in(Parameter.In.PATH)
                .required(true)
                .schema(OASFactory.createSchema().addType(Schema.SchemaType.STRING));
    }

    private static void describeResponses(APIResponses responses) {
        new TreeMap<>(responses.getAPIResponses()).forEach((status, response) -> {
            Content content = response.getContent();
            if (content == null && status.startsWith("4")) {
                responses.addAPIResponse(status, problem());
            } else if (content != null && content.getMediaTypes().size() > 1) {
                // Of a method that builds its own response, the scanner guesses that it gives JSON of any shape.
                Map.copyOf(content.getMediaTypes()).forEach((type, body) -> {
                    if (body.getSchema() == null || body.getSchema().getAll().isEmpty()) {
                        content.removeMediaType(type);
                    }
                });
            }
        });
        responses.setDefaultValue(problem());
    }

    private static APIResponse problem() {
        return OASFactory.createAPIResponse().ref("Problem");
    }
}

package org.deskmates.survey.platform.rest;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.jboss.jandex.IndexView;
import org.jspecify.annotations.Nullable;

/**
 * Makes the schemas say what Jackson writes: a constant by its {@code toString}, and every field that is not
 * {@code @Nullable}. It runs during the build, which alone has an index of the routes.
 */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class WireSchemas implements OASFilter {
    /** In openapi.yaml: by schema and field, the value of what a request may leave out. */
    private static final String DEFAULTS = "x-defaults";

    private final WireTypes types;

    public WireSchemas(IndexView index) {
        types = new WireTypes(index);
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        Map<String, Schema> schemas = document.getComponents().getSchemas();
        ((Map<?, ?>) document.getExtension(DEFAULTS))
                .forEach((name, fields) -> ((Map<?, ?>) fields)
                        .forEach((field, value) -> field(schemas, name.toString(), field.toString())
                                .setDefaultValue(value)));
        document.removeExtension(DEFAULTS);
        schemas.forEach((name, schema) -> types.named(name).ifPresent(type -> describe(type, schema)));
    }

    private static Schema field(Map<String, Schema> schemas, String name, String field) {
        return Optional.ofNullable(schemas.get(name))
                .map(schema -> schema.getProperties().get(field))
                .orElseThrow(() ->
                        new IllegalStateException(DEFAULTS + " names " + name + "." + field + ", which no route has."));
    }

    private static void describe(Class<?> type, Schema schema) {
        if (type.isEnum()) {
            schema.setEnumeration(Stream.of(type.getEnumConstants())
                    .<Object>map(Object::toString)
                    .toList());
        } else if (schema.getProperties() != null) {
            Set<String> optional = optionalFields(type, false).collect(Collectors.toSet());
            List<String> required = schema.getProperties().entrySet().stream()
                    .filter(field -> !optional.contains(field.getKey())
                            && field.getValue().getDefaultValue() == null)
                    .map(Map.Entry::getKey)
                    .toList();
            schema.setRequired(required.isEmpty() ? null : required);
        }
    }

    private static Stream<String> optionalFields(Class<?> type, boolean all) {
        return Stream.of(type.getRecordComponents()).flatMap(component -> {
            Method accessor = component.getAccessor();
            boolean optional = all
                    || component.getAnnotatedType().isAnnotationPresent(Nullable.class)
                    || accessor.isAnnotationPresent(JsonInclude.class);
            if (accessor.isAnnotationPresent(JsonUnwrapped.class)) {
                return optionalFields(component.getType(), optional);
            }
            JsonProperty renamed = accessor.getAnnotation(JsonProperty.class);
            String name = renamed == null || renamed.value().isEmpty() ? component.getName() : renamed.value();
            return optional ? Stream.of(name) : Stream.empty();
        });
    }
}

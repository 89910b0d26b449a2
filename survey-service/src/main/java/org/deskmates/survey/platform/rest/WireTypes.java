package org.deskmates.survey.platform.rest;

import com.fasterxml.jackson.annotation.JsonIgnore;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.IndexView;

/** The records and enums that the REST routes read and write, by the names of their schemas. */
final class WireTypes {
    private final Map<String, Class<?>> byName = new HashMap<>();

    WireTypes(IndexView index) {
        index.getAnnotations(Path.class).stream()
                .map(AnnotationInstance::target)
                .filter(target -> target.kind() == AnnotationTarget.Kind.CLASS)
                .map(target -> load(target.asClass()))
                .forEach(resource -> Stream.of(resource.getMethods())
                        .filter(method -> isRestRoute(resource, method))
                        .forEach(this::addTypesOf));
    }

    Optional<Class<?>> named(String schema) {
        return Optional.ofNullable(byName.get(schema));
    }

    private static Class<?> load(ClassInfo type) {
        try {
            return Class.forName(type.name().toString(), false, WireTypes.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean isRestRoute(Class<?> resource, Method method) {
        String path = Stream.of(resource.getAnnotation(Path.class), method.getAnnotation(Path.class))
                .filter(Objects::nonNull)
                .map(Path::value)
                .collect(Collectors.joining("/"));
        return path.matches("/*api/.*")
                && Stream.of(method.getAnnotations())
                        .anyMatch(annotation -> annotation.annotationType().isAnnotationPresent(HttpMethod.class));
    }

    private void addTypesOf(Method route) {
        add(route.getGenericReturnType());
        Stream.of(route.getAnnotationsByType(APIResponseSchema.class)).forEach(answer -> add(answer.value()));
        Stream.of(route.getAnnotationsByType(RequestBody.class))
                .flatMap(body -> Stream.of(body.content()))
                .forEach(content -> add(content.schema().implementation()));
    }

    private void add(Type type) {
        if (type instanceof ParameterizedType generic) {
            Stream.of(generic.getActualTypeArguments()).forEach(this::add);
            add(name(generic), (Class<?>) generic.getRawType());
        } else if (type instanceof Class<?> plain) {
            add(name(plain), plain);
        }
    }

    private void add(String name, Class<?> type) {
        if (!type.isRecord() && !type.isEnum()) {
            return;
        }
        Class<?> known = byName.putIfAbsent(name, type);
        if (known != null && !known.equals(type)) {
            // The scanner would number them in the order in which it meets them, and so rename a client's classes.
            throw new IllegalStateException(known.getName() + " and " + type.getName() + " would both be the schema "
                    + name + ". Rename the newer one, or give it a @Schema(name).");
        }
        if (known == null && type.isRecord()) {
            Stream.of(type.getRecordComponents())
                    .filter(component -> !component.getAccessor().isAnnotationPresent(JsonIgnore.class))
                    .forEach(component -> add(component.getGenericType()));
        }
    }

    private static String name(Type type) {
        if (type instanceof ParameterizedType generic) {
            return Stream.of(generic.getActualTypeArguments())
                    .map(WireTypes::name)
                    .collect(Collectors.joining("", name(generic.getRawType()), ""));
        }
        if (type instanceof Class<?> plain) {
            var schema = plain.getAnnotation(org.eclipse.microprofile.openapi.annotations.media.Schema.class);
            return schema == null || schema.name().isEmpty() ? plain.getSimpleName() : schema.name();
        }
        return "";
    }
}

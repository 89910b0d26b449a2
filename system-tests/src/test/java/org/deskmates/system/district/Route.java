package org.deskmates.system.district;

import com.tngtech.archunit.core.domain.JavaAnnotation;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.properties.HasAnnotations;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deskmates.fixtures.SharedData;

/** A route or page of survey-service. */
record Route(String method, String path) {
    private static final Pattern PARAMETER = Pattern.compile("\\{(\\w+)[^}]*}");

    /** All of them, found in the compiled classes. */
    static List<Route> all() {
        return new ClassFileImporter()
                .importPath(SharedData.projectRoot().resolve("survey-service/target/classes")).stream()
                        .filter(type -> pathOf(type).isPresent())
                        .flatMap(Route::of)
                        .distinct()
                        .sorted(Comparator.comparing(Route::toString))
                        .toList();
    }

    private static Stream<Route> of(JavaClass resource) {
        return resource.getAllMethods().stream()
                .flatMap(method -> Stream.of("GET", "POST", "PUT", "PATCH", "DELETE")
                        .filter(verb -> method.isAnnotatedWith("jakarta.ws.rs." + verb))
                        .map(verb -> new Route(
                                verb,
                                join(
                                        pathOf(resource).orElseThrow(),
                                        pathOf(method).orElse("")))));
    }

    private static Optional<String> pathOf(HasAnnotations<?> annotated) {
        Optional<? extends JavaAnnotation<?>> path = annotated.tryGetAnnotationOfType("jakarta.ws.rs.Path");
        return path.flatMap(annotation -> annotation.get("value")).map(Object::toString);
    }

    private static String join(String start, String rest) {
        String path = ("/" + start + "/" + rest).replaceAll("/+", "/").replaceAll("(?<=.)/$", "");
        return PARAMETER.matcher(path).replaceAll("{$1}");
    }

    boolean isApi() {
        return path.startsWith("/api/");
    }

    boolean namesAClassOrPlan() {
        return path.contains("{class}") || path.contains("{plan}");
    }

    String address(Map<String, String> values) {
        return PARAMETER
                .matcher(path)
                .replaceAll(parameter -> Objects.requireNonNull(
                        values.get(parameter.group(1)), "The walk has no value for a parameter of " + this));
    }

    @Override
    public String toString() {
        return method + " " + path;
    }
}

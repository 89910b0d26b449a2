package org.deskmates.system.release;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The public types of {@code common} and of the phases' algorithms, with their supertypes and public members. */
final class PublicTypes {
    private static final List<String> MODULES = List.of(
            "common/core",
            "common/messaging",
            "common/fixtures",
            "matching-service",
            "placement-service",
            "orientation-service");

    /** Every record and enum has these. */
    private static final Set<String> IMPLIED = Set.of("equals", "hashCode", "toString", "values", "valueOf");

    private PublicTypes() {}

    static SortedSet<String> of(Path home) {
        // Only the names of other classes are needed, and reading them as well takes seconds.
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        SortedSet<String> lines = new TreeSet<>();
        for (JavaClass type : new ClassFileImporter()
                .importPaths(MODULES.stream()
                        .map(module -> home.resolve(module + "/target/classes"))
                        .toList())) {
            if (isPublic(type) && !type.getPackageName().endsWith(".relay")) {
                describe(type).forEach(line -> lines.add(shortened(type.getName() + line)));
            }
        }
        return lines;
    }

    private static boolean isPublic(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(PublicTypes::isPublic).orElse(true);
    }

    private static Stream<String> describe(JavaClass type) {
        Stream<String> supertypes = Stream.concat(
                        type.getAllRawSuperclasses().stream(), type.getAllRawInterfaces().stream())
                .filter(parent -> isPublic(parent) || !parent.getName().startsWith("org.deskmates."))
                .filter(parent -> !parent.isEquivalentTo(Object.class))
                .map(parent -> " is " + parent.getName());
        Stream<String> members = Stream.<Set<? extends JavaMember>>of(
                        type.getConstructors(), type.getAllMethods(), type.getAllFields())
                .<JavaMember>flatMap(Set::stream)
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(member -> !member.getModifiers().contains(JavaModifier.SYNTHETIC))
                .filter(member -> member.getOwner().getName().startsWith("org.deskmates."))
                .filter(member -> !((type.isRecord() || type.isEnum()) && IMPLIED.contains(member.getName())))
                .map(member ->
                        (member.getModifiers().contains(JavaModifier.STATIC) ? " static " : " ") + signature(member));
        return Stream.of(Stream.of(""), supertypes, members).flatMap(Function.identity());
    }

    private static String signature(JavaMember member) {
        if (member instanceof JavaCodeUnit code) {
            String arguments = code.getParameterTypes().stream()
                    .map(JavaType::getName)
                    .collect(Collectors.joining(", ", "(", ")"));
            return code.isConstructor()
                    ? "new" + arguments
                    : code.getName() + arguments + ": " + code.getReturnType().getName();
        }
        return member.getName() + ": " + ((JavaField) member).getType().getName();
    }

    private static String shortened(String line) {
        return line.replaceAll("org\\.deskmates\\.|java\\.(lang|util)\\.", "");
    }
}

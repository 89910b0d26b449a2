package org.deskmates.launcher.stack;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The four services. */
public enum Service {
    SURVEY,
    MATCHING,
    PLACEMENT,
    ORIENTATION;

    public String shortName() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The first replica goes by the service's name, and the others are numbered from 2. */
    String replicaName(int number) {
        return number == 1 ? toString() : this + "-" + number;
    }

    /** Only the solvers gain from the optimising compiler. Without it a JVM starts sooner and stays smaller. */
    public List<String> javaOptions(CompilerDirectives directives) {
        return this == SURVEY
                ? List.of("-Xmx512m", "-Xms128m", "-XX:TieredStopAtLevel=1")
                : Stream.concat(Stream.of("-Xmx320m", "-Xms32m"), directives.javaOptions().stream())
                        .toList();
    }

    @Override
    public String toString() {
        return shortName() + "-service";
    }
}

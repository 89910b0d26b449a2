package org.deskmates.kafka;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/**
 * Finds snappy and zstd a folder for their native code. They unpack it into the temporary one, which may be mounted
 * {@code noexec}. gzip is the JDK's, and lz4 falls back on Java.
 */
@Singleton
class Codecs {
    private static final Logger LOG = Logger.getLogger(Codecs.class);
    private static final List<String> FOLDER_PROPERTIES = List.of("org.xerial.snappy.tempdir", "ZstdTempFolder");

    /** Comes before any consumer starts, as a codec that has once failed to load never will. */
    void prepare(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent event) {
        if (CodecLibraries.areUnpacked()) {
            return;
        }
        Optional<String> folder = Stream.of("java.io.tmpdir", "user.dir", "user.home")
                .map(System::getProperty)
                .filter(candidate -> runsCode(Path.of(candidate)))
                .findFirst();
        if (folder.isEmpty()) {
            LOG.warn("Records in snappy or zstd cannot be read, as no folder both takes a file and may run it."
                    + " Point java.io.tmpdir at one that does.");
            return;
        }
        FOLDER_PROPERTIES.forEach(name -> System.getProperties().putIfAbsent(name, folder.get()));
    }

    private static boolean runsCode(Path folder) {
        try {
            Path probe = Files.createTempFile(folder, ".deskmates", "");
            try {
                return probe.toFile().setExecutable(true) && Files.isExecutable(probe);
            } finally {
                Files.delete(probe);
            }
        } catch (IOException e) {
            return false;
        }
    }
}

package org.deskmates.launcher.stack;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.deskmates.launcher.data.DataFolder;
import org.deskmates.launcher.data.FolderLock;
import org.jspecify.annotations.Nullable;

/**
 * How to reach a running stack: {@code run/stack.json}.
 *
 * @param pagesUrl where a browser goes; slips carry this address, so with {@code --listen} it is not loopback
 * @param connections the variables by which a service finds Kafka and PostgreSQL, and its token
 * @param forOneCall whether the stack stops once the command that started it has its answer
 */
public record StackFile(
        URI url, URI pagesUrl, Map<String, String> connections, List<Member> processes, boolean forOneCall) {
    private static final ObjectMapper JSON =
            new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    /** One process; a service has a URL. */
    public record Member(String name, int port, @Nullable URI url) {
        public boolean isReady() {
            return url == null ? Ports.isListening(port) : Health.isReady(url);
        }
    }

    /** The stack that another process runs on this folder, if one does. */
    public static Optional<StackFile> find(DataFolder folder) throws IOException {
        try {
            return FolderLock.isHeld(folder)
                    ? Optional.of(JSON.readValue(Files.readAllBytes(file(folder)), StackFile.class))
                    : Optional.empty();
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }

    public String token() {
        return connections.getOrDefault(Settings.TOKEN, "");
    }

    public String kafka() {
        return connections.getOrDefault(Settings.KAFKA, "");
    }

    void write(DataFolder folder) throws IOException {
        DataFolder.write(file(folder), JSON.writerWithDefaultPrettyPrinter().writeValueAsString(this) + "\n");
    }

    private static Path file(DataFolder folder) {
        return folder.run().resolve("stack.json");
    }
}

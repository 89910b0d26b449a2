package org.deskmates.launcher.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.deskmates.launcher.data.DataFolder;

/** A JVM's own place for uploads and for the codecs' native code. The system's is shared, and may be noexec. */
record TemporaryFolder(DataFolder folder, String process) {
    Path path() {
        return folder.run().resolve("tmp").resolve(process);
    }

    /** Makes it, without what a process that was killed has left. */
    void clear() throws IOException {
        PathUtils.cleanDirectory(Files.createDirectories(path()));
    }
}

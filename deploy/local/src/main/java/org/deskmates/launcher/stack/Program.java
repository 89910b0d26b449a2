package org.deskmates.launcher.stack;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.deskmates.launcher.data.DataFolder;

/** Something that the launcher keeps running as a process of its own. */
interface Program {
    /** Names its log and its pid file. */
    String name();

    int port();

    /** Makes what the first start needs. */
    default void prepare() throws IOException, InterruptedException {}

    /** The command. It must name a file in the data folder, by which a leftover process is recognised. */
    ProcessBuilder command();

    boolean isReady();

    /** The signal that makes it stop cleanly and promptly. */
    default String stopSignal() {
        return "TERM";
    }

    /** Whether it has begun to stop and will not get there on its own. */
    default boolean isLingering() {
        return false;
    }

    /** The start of the command for a JVM. */
    static List<String> jvm(DataFolder folder, String name) {
        return new ArrayList<>(List.of(
                Installation.java(),
                "-XX:ErrorFile=" + folder.log(name + "-crash"),
                "-Djava.io.tmpdir=" + new TemporaryFolder(folder, name).path(),
                "-XX:+UseSerialGC",
                "-XX:+ExitOnOutOfMemoryError",
                "-Dfile.encoding=UTF-8"));
    }
}

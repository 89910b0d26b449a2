package org.deskmates.kafka;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Unpacks the native code of snappy and zstd while an image is built, as a read-only container has nowhere to. */
public final class CodecLibraries {
    private static final String SNAPPY_FOLDER = "org.xerial.snappy.lib.path";
    private static final String ZSTD_FILE = "ZstdNativePath";

    private CodecLibraries() {}

    /** Takes a new folder, and prints the JVM options that load the libraries from it. */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        Path folder = Files.createDirectories(Path.of(arguments[0]).toAbsolutePath());
        boolean mac = System.getProperty("os.name").startsWith("Mac");
        String processor = System.getProperty("os.arch");
        // The Kafka client chooses the version, and brings the library in only at run time.
        Object zstdVersion = Class.forName("com.github.luben.zstd.util.ZstdVersion")
                .getField("VERSION")
                .get(null);
        String snappyPlatform = (mac ? "Mac/" : "Linux/") + processor.replace("amd64", "x86_64");
        unpack("/org/xerial/snappy/native/" + snappyPlatform, "snappyjava", folder);
        Path zstd = unpack((mac ? "/darwin/" : "/linux/") + processor, "zstd-jni-" + zstdVersion, folder);
        System.out.printf("\"-D%s=%s\"%n\"-D%s=%s\"%n", SNAPPY_FOLDER, folder, ZSTD_FILE, zstd);
    }

    static boolean areUnpacked() {
        return System.getProperty(SNAPPY_FOLDER) != null && System.getProperty(ZSTD_FILE) != null;
    }

    private static Path unpack(String from, String library, Path folder) throws IOException {
        String name = System.mapLibraryName(library);
        try (InputStream in = CodecLibraries.class.getResourceAsStream(from + "/" + name)) {
            if (in == null) {
                throw new FileNotFoundException("No jar has " + from + "/" + name);
            }
            Files.copy(in, folder.resolve(name));
            return folder.resolve(name);
        }
    }
}

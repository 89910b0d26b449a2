package org.deskmates.archive;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.deskmates.launcher.data.Tar;
import org.deskmates.launcher.stack.Installation;
import org.deskmates.launcher.stack.Service;

/** Packs a built source tree. A library that several programs use is stored once, and linked from the others. */
public final class ReleaseArchive {
    /** The manual, and the files that it links to. */
    private static final List<String> MANUAL = List.of(
            "README.md",
            "docs",
            "examples/class-of-28.csv",
            "examples/layout-consumer/README.md",
            "examples/layout-consumer/src/main",
            "deploy/keycloak",
            "deploy/kubernetes",
            "deploy/monitoring");

    private record Stored(Path file, String name) {}

    private final TarArchiveOutputStream tar;
    private final Path top;
    private final Map<Long, Stored> bySize = new HashMap<>();

    private ReleaseArchive(TarArchiveOutputStream tar, String top) {
        this.tar = tar;
        this.top = Path.of(top);
    }

    /** Takes the source tree, the build folder, the archive's name, and the local Maven repository. */
    public static void main(String[] args) throws IOException {
        Installation built = new Installation(Path.of(args[0]));
        Path licences = listLicences(built, Path.of(args[1]), Path.of(args[3]));
        Path file = Path.of(args[1], args[2] + ".tar.gz");
        GzipParameters gzip = new GzipParameters();
        // Jars are compressed already.
        gzip.setCompressionLevel(Deflater.NO_COMPRESSION);
        gzip.setBufferSize(1 << 16);
        try (var tar = Tar.writer(new GzipCompressorOutputStream(Files.newOutputStream(file), gzip))) {
            new ReleaseArchive(tar, args[2]).pack(built, licences);
        }
    }

    private static Path listLicences(Installation built, Path folder, Path repository) throws IOException {
        List<Library> libraries = new ArrayList<>(Library.listedIn(folder.resolve("launcher-libraries.txt")));
        for (Service service : Service.values()) {
            libraries.addAll(Library.listedIn(built.jar(service).resolveSibling("quarkus-app-dependencies.txt")));
        }
        return Files.writeString(folder.resolve(LicenceList.FILE), LicenceList.of(libraries, repository));
    }

    private void pack(Installation built, Path licences) throws IOException {
        Tar.add(tar, built.home().resolve("deskmates"), top.resolve("deskmates").toString(), 0755);
        for (String part : MANUAL) {
            addTree(built.home().resolve(part), part);
        }
        addTree(licences, LicenceList.FILE);
        addTree(built.launcherJar(), "launcher/deskmates-launcher.jar");
        addTree(built.launcherJar().resolveSibling("lib"), "launcher/lib");
        for (Service service : Service.values()) {
            addTree(built.jar(service).resolveSibling(""), "services/" + service);
        }
    }

    private void addTree(Path tree, String name) throws IOException {
        try (Stream<Path> files = Files.walk(tree)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                add(file, top.resolve(name).resolve(tree.relativize(file)).toString());
            }
        }
    }

    private void add(Path file, String name) throws IOException {
        Stored twin = bySize.putIfAbsent(Files.size(file), new Stored(file, name));
        if (twin == null || Files.mismatch(twin.file(), file) >= 0) {
            Tar.add(tar, file, name, 0644);
            return;
        }
        TarArchiveEntry link = new TarArchiveEntry(name, TarConstants.LF_LINK);
        link.setLinkName(twin.name());
        link.setModTime(0);
        tar.putArchiveEntry(link);
        tar.closeArchiveEntry();
    }
}

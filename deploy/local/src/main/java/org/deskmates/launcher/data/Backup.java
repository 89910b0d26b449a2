package org.deskmates.launcher.data;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.io.file.PathUtils;
import org.deskmates.launcher.Refusal;

/** A data folder as one tar.gz. It is taken at rest, so that the database and the topics agree. */
public final class Backup {
    private static final int BUFFER = 1 << 16;

    private Backup() {}

    public static void write(FolderLock lock, Path file) throws IOException {
        DataFolder folder = lock.folder();
        List<String> parts = partsIn(folder.root());
        if (parts.isEmpty()) {
            throw Refusal.failed(folder.root() + " holds no data. Set DESKMATES_DATA to the folder to back up.");
        }
        if (Files.exists(file)) {
            throw Refusal.badInput(file + " exists already. Choose another name.");
        }
        Path parent = file.toAbsolutePath().normalize().getParent();
        if (parent == null || !Files.isDirectory(parent) || parent.startsWith(folder.root())) {
            throw Refusal.badInput("cannot write " + file + ". Choose a folder that exists, outside the data folder.");
        }
        Path draft = Files.createTempFile(parent, ".deskmates-backup", "");
        try {
            try (TarArchiveOutputStream tar = Tar.writer(new GZIPOutputStream(Files.newOutputStream(draft), BUFFER))) {
                for (String part : parts) {
                    add(tar, folder.resolve(part).toRealPath(), part);
                }
            }
            force(draft);
            Files.move(draft, file);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /**
     * Restores a backup, and changes nothing unless all of it can be read.
     *
     * @return the folder to which the earlier data was moved, if there was any
     */
    public static Optional<Path> restore(FolderLock lock, Path file, boolean replace) throws IOException {
        Path root = lock.folder().root();
        List<String> present = partsIn(root);
        if (!present.isEmpty() && !replace) {
            throw Refusal.failed(root + " holds data. Add --replace, or set DESKMATES_DATA to a new folder.");
        }
        Path unpacked = Files.createTempDirectory(root, "restoring-");
        try {
            unpack(file, unpacked);
            Optional<Path> aside = Optional.empty();
            if (!present.isEmpty()) {
                aside = Optional.of(Files.createTempDirectory(root, "replaced-"));
                move(root, aside.get());
            }
            move(unpacked, root);
            return aside;
        } finally {
            PathUtils.deleteDirectory(unpacked);
        }
    }

    private static void add(TarArchiveOutputStream tar, Path part, String name) throws IOException {
        try (Stream<Path> files = Files.walk(part)) {
            for (Path file : files.sorted().toList()) {
                String entry = Path.of(name).resolve(part.relativize(file)).toString();
                Tar.add(tar, file, entry, Files.isDirectory(file) ? 0700 : 0600);
            }
        }
    }

    private static void unpack(Path file, Path folder) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw Refusal.badInput("there is no file " + file + ".");
        }
        try (InputStream packed = new BufferedInputStream(Files.newInputStream(file));
                InputStream in = new GZIPInputStream(packed, BUFFER)) {
            Tar.unpack(in, folder);
        } catch (IOException | IllegalArgumentException e) {
            String cause = e.getMessage() == null ? "it ends too soon" : e.getMessage();
            throw Refusal.badInput(file + " is not a whole Deskmates backup (" + cause + "). Nothing was changed.");
        }
        if (partsIn(folder).isEmpty()) {
            throw Refusal.badInput(file + " is not a Deskmates backup. Nothing was changed.");
        }
    }

    private static void move(Path from, Path to) throws IOException {
        for (String part : partsIn(from)) {
            Files.move(from.resolve(part), to.resolve(part));
        }
    }

    private static void force(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }

    private static List<String> partsIn(Path root) {
        return DataFolder.DURABLE.stream()
                .filter(part -> Files.exists(root.resolve(part)))
                .toList();
    }
}

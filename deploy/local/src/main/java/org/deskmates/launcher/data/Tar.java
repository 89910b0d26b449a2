package org.deskmates.launcher.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** Reads and writes tar streams. */
public final class Tar {
    private Tar() {}

    public static TarArchiveOutputStream writer(OutputStream out) {
        TarArchiveOutputStream tar = new TarArchiveOutputStream(out, "UTF-8");
        tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
        tar.setBigNumberMode(TarArchiveOutputStream.BIGNUMBER_POSIX);
        return tar;
    }

    /** Adds one file, or one folder without its content. */
    public static void add(TarArchiveOutputStream tar, Path file, String name, int mode) throws IOException {
        boolean folder = Files.isDirectory(file);
        TarArchiveEntry entry = new TarArchiveEntry(folder ? name + "/" : name);
        entry.setMode(mode);
        entry.setSize(folder ? 0 : Files.size(file));
        entry.setModTime(Files.getLastModifiedTime(file).toMillis() / 1000 * 1000);
        tar.putArchiveEntry(entry);
        if (!folder) {
            Files.copy(file, tar);
        }
        tar.closeArchiveEntry();
    }

    /** Unpacks into an empty folder, for the owner alone. An entry or a link that leads outside it is refused. */
    public static void unpack(InputStream in, Path folder) throws IOException {
        TarArchiveInputStream tar = new TarArchiveInputStream(in, "UTF-8");
        Map<Path, Path> links = new LinkedHashMap<>();
        for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
            Path file = folder.resolve(entry.getName()).normalize();
            boolean link = entry.isSymbolicLink();
            if (!file.startsWith(folder) || entry.isLink() || (link && !isPlainName(entry.getLinkName()))) {
                throw new IOException("the entry " + entry.getName() + " points elsewhere");
            }
            Files.createDirectories(entry.isDirectory() ? file : file.getParent());
            if (link) {
                links.put(file, Path.of(entry.getLinkName()));
                continue;
            }
            if (!entry.isDirectory()) {
                Files.copy(tar, file);
                Files.setLastModifiedTime(file, entry.getLastModifiedTime());
            }
            boolean executable = entry.isDirectory() || (entry.getMode() & 0100) != 0;
            Files.setPosixFilePermissions(
                    file, PosixFilePermissions.fromString(executable ? "rwx------" : "rw-------"));
        }
        for (Map.Entry<Path, Path> link : links.entrySet()) {
            Files.createSymbolicLink(link.getKey(), link.getValue());
        }
        // A compressed stream checks its sum only at its very end.
        in.transferTo(OutputStream.nullOutputStream());
    }

    private static boolean isPlainName(String target) {
        return !target.contains("/") && !target.equals("..");
    }
}

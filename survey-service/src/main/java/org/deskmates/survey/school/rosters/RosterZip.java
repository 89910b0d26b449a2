package org.deskmates.survey.school.rosters;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BoundedInputStream;
import org.deskmates.model.Problem;
import org.deskmates.model.ProblemException;
import org.deskmates.survey.platform.rest.Problems;

/** An uploaded zip, in a temporary file that only its owner can read and that is gone once this is closed. */
public final class RosterZip implements AutoCloseable {
    public static final long PACKED_BYTES = 200L << 20;
    private static final long UNPACKED_BYTES = 1L << 30;
    /** Rosters pack about tenfold, and test data with running numbers fiftyfold. */
    private static final long PACKING = 200;

    private static final int LIST_OF_ENTRIES_BYTES = 1 << 20;

    private final ZipFile zip;
    private final long size;

    private RosterZip(ZipFile zip, long size) {
        this.zip = zip;
        this.size = size;
    }

    static RosterZip receive(InputStream upload) {
        SeekableByteChannel file = temporaryFile();
        try {
            for (byte[] block = next(upload); block.length > 0; block = next(upload)) {
                ByteBuffer rest = ByteBuffer.wrap(block);
                while (rest.hasRemaining()) {
                    file.write(rest);
                }
                if (file.size() > PACKED_BYTES) {
                    throw Problems.tooLarge(PACKED_BYTES);
                }
            }
            return new RosterZip(entriesOf(file), file.size());
        } catch (IOException e) {
            IOUtils.closeQuietly(file);
            throw new UncheckedIOException(e);
        } catch (RuntimeException e) {
            IOUtils.closeQuietly(file);
            throw e;
        }
    }

    private static SeekableByteChannel temporaryFile() {
        try {
            return Files.newByteChannel(
                    Files.createTempFile("roster", ".zip"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] next(InputStream upload) {
        try {
            return upload.readNBytes(1 << 16);
        } catch (IOException e) {
            throw Problems.invalid("body", "did not arrive whole. Send it again.");
        }
    }

    private static ZipFile entriesOf(SeekableByteChannel file) {
        try {
            RationedChannel rationed = new RationedChannel(file, LIST_OF_ENTRIES_BYTES);
            ZipFile zip = ZipFile.builder().setSeekableByteChannel(rationed).get();
            rationed.lift();
            return zip;
        } catch (IOException | IllegalArgumentException e) {
            throw Problems.invalid(
                    "body",
                    "is not a whole zip file with a roster's few files. Send the OneRoster zip itself as the body, not a form.");
        }
    }

    boolean has(String name) {
        return !entries(name).isEmpty();
    }

    /** In any letter case and any folder, since people zip the folder that the files are in. */
    private List<ZipArchiveEntry> entries(String name) {
        return Collections.list(zip.getEntries()).stream()
                .filter(entry -> entry.getName()
                        .substring(entry.getName().lastIndexOf('/') + 1)
                        .equalsIgnoreCase(name))
                .toList();
    }

    /** The file's bytes. Reading fails at their end if they are not the ones that were packed. */
    InputStream open(String name) throws IOException {
        List<ZipArchiveEntry> found = entries(name);
        if (found.size() != 1) {
            throw Problems.invalid(name, "is in the zip " + found.size() + " times. It must be there once.");
        }
        ZipArchiveEntry entry = found.get(0);
        if (entry.getSize() > Math.min(UNPACKED_BYTES, (1 << 20) + PACKING * size)) {
            String detail = name + " unpacks to " + (entry.getSize() >> 20) + " MB. The limit is 1024 MB, and "
                    + PACKING + " times the zip's size.";
            throw new ProblemException(Problem.of(413, "file-too-large", "The file is too large", detail));
        }
        if (entry.getMethod() != ZipArchiveEntry.DEFLATED && entry.getMethod() != ZipArchiveEntry.STORED) {
            throw new IOException("Packed in an unusual way");
        }
        InputStream declared = BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(Math.max(0, entry.getSize()))
                .get();
        return new CheckedInputStream(declared, new CRC32()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new IOException("Fails its checksum");
                }
                return count;
            }
        };
    }

    @Override
    public void close() {
        ZipFile.closeQuietly(zip);
    }
}

package org.deskmates.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A Markdown page in which each section's figures stand between {@code <!-- name -->} and {@code <!-- /name -->}. */
public record Page(Path file) {
    void fill(String section, String figures) throws IOException {
        String text = Files.readString(file);
        String opening = "<!-- " + section + " -->";
        int from = text.indexOf(opening);
        int until = text.indexOf("<!-- /" + section + " -->");
        if (from < 0 || until < from) {
            throw new IOException(file + " has no place for the section " + section + ". Restore its two markers.");
        }
        Files.writeString(file, text.substring(0, from) + opening + "\n" + figures + "\n" + text.substring(until));
    }

    /** Puts a file that the page shows beside it. */
    public void attach(String name, String content) {
        try {
            Files.writeString(file.resolveSibling(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

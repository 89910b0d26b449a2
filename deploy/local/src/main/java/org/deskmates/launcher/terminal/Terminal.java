package org.deskmates.launcher.terminal;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Results go to standard output and everything else to standard error, both in UTF-8 whatever the locale. */
public final class Terminal {
    public static final PrintWriter OUT = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    public static final PrintWriter ERR = new PrintWriter(System.err, true, StandardCharsets.UTF_8);

    // JSON allows these unescaped, but a terminal obeys them.
    private static final Pattern COMMANDS = Pattern.compile("[\\x7F-\\x9F\\u202A-\\u202E\\u2066-\\u2069]");

    private Terminal() {}

    public static void printJson(JsonNode json) {
        OUT.println(COMMANDS.matcher(json.toPrettyString())
                .replaceAll(found -> Matcher.quoteReplacement(
                        "\\u%04x".formatted(found.group().codePointAt(0)))));
    }
}

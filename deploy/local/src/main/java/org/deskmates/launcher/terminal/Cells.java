package org.deskmates.launcher.terminal;

import java.text.BreakIterator;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jline.utils.WCWidth;

/** Text as a terminal shows it: in cells, of which a character takes none, one or two. */
public final class Cells {
    private static final Pattern BREAKS = Pattern.compile("[\\t\\n\\r\\p{Zl}\\p{Zp}]+");
    // Control codes command the terminal, and direction overrides reorder whatever follows them.
    private static final Pattern COMMANDS = Pattern.compile("[\\p{Cc}\\p{Cs}\\u202A-\\u202E\\u2066-\\u2069]");

    private Cells() {}

    /** The text on one line, with nothing in it that a terminal would obey. */
    public static String plain(String text) {
        String line = BREAKS.matcher(text).replaceAll(" ");
        return Normalizer.normalize(COMMANDS.matcher(line).replaceAll("\uFFFD"), Normalizer.Form.NFC);
    }

    static int width(String text) {
        return text.codePoints().map(mark -> Math.max(0, WCWidth.wcwidth(mark))).sum();
    }

    /** Pads the text to the width, or cuts it between characters and marks the cut. */
    static String fit(String text, int width) {
        String shown = text;
        BreakIterator characters = BreakIterator.getCharacterInstance(Locale.ROOT);
        characters.setText(text);
        characters.last();
        while (width(shown) > width) {
            shown = text.substring(0, characters.previous()) + "…";
        }
        return shown + " ".repeat(width - width(shown));
    }
}

package org.deskmates.system.release;

import java.nio.file.Path;
import java.util.Locale;
import java.util.SortedSet;

/** What programs and scripts may rely on in a built source tree, as a line for each promise. */
enum Surface {
    FLAGS(Flags::of),
    VARIABLES(Variables::read),
    TYPES(PublicTypes::of);

    private interface Finder {
        SortedSet<String> find(Path home) throws Exception;
    }

    private final Finder finder;

    Surface(Finder finder) {
        this.finder = finder;
    }

    SortedSet<String> of(Path home) throws Exception {
        return finder.find(home);
    }

    String file() {
        return name().toLowerCase(Locale.ROOT) + ".txt";
    }
}

package org.deskmates.model;

import java.util.Locale;

/** How a constant is spelt in requests and events: {@code NOT_SIT_WITH} is {@code not-sit-with}. */
public final class WireName {
    private WireName() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

package org.deskmates.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** How a constant is spelt in requests and events: {@code NOT_SIT_WITH} is {@code not-sit-with}. */
public final class WireName {
    private WireName() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> Optional<E> parse(Class<E> type, String name) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> of(constant).equals(name))
                .findAny();
    }
}

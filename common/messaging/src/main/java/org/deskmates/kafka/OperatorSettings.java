package org.deskmates.kafka;

import io.smallrye.config.ConfigSourceInterceptor;
import io.smallrye.config.ConfigSourceInterceptorContext;
import io.smallrye.config.ConfigValue;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Lets a {@code KAFKA_} variable win over what a service's own files set for a channel. The connector has it the other
 * way round: it takes {@code kafka.*} only for what the channel leaves open.
 */
public final class OperatorSettings implements ConfigSourceInterceptor {
    private static final long serialVersionUID = 1L;

    /** A client's settings have a dot, unlike the connector's {@code topic}. The code depends on its deserializers. */
    private static final Pattern CLIENT_SETTING =
            Pattern.compile("mp\\.messaging\\.(?:incoming|connector)\\.[^.]+\\.(?!.*deserializer)(.+\\..+)");

    /** That of the packaged {@code application.properties}. Whatever an operator gives ranks above it. */
    private static final int PACKAGED = 250;

    private static final Set<String> GROUP_TIMING = Set.of("session.timeout.ms", "heartbeat.interval.ms");

    @Override
    public @Nullable ConfigValue getValue(ConfigSourceInterceptorContext context, String name) {
        ConfigValue own = context.proceed(name);
        if (own == null || own.getConfigSourceOrdinal() > PACKAGED) {
            return own;
        }
        Matcher setting = CLIENT_SETTING.matcher(name);
        if (!setting.matches()) {
            return own;
        }
        ConfigValue given = given(context, setting.group(1));
        if (given != null) {
            return given.withName(name);
        }
        return GROUP_TIMING.contains(setting.group(1)) && timingIsTakenOver(context) ? null : own;
    }

    /** The client refuses a heartbeat slower than the session, and both where the broker times the group. */
    private static boolean timingIsTakenOver(ConfigSourceInterceptorContext context) {
        ConfigValue protocol = given(context, "group.protocol");
        return given(context, "heartbeat.interval.ms") != null
                || (protocol != null && protocol.getValue().equalsIgnoreCase("consumer"));
    }

    private static @Nullable ConfigValue given(ConfigSourceInterceptorContext context, String setting) {
        ConfigValue value = context.proceed("kafka." + setting);
        return value == null || value.getValue() == null || value.getValue().isEmpty() ? null : value;
    }
}

package org.deskmates.survey.surveys.slips;

import io.github.bucket4j.Bucket;
import io.github.bucket4j.TimeMeter;
import io.netty.util.NetUtil;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.deskmates.survey.school.classes.ClassPath;

/**
 * Limits the guessing of codes from one address, on one replica.
 *
 * <p>A whole school shares an address, so refusing everything from it would let one pupil lock out the rest, while
 * admitting every right code would not slow a guesser at all. An address that has used up its wrong guesses therefore
 * opens only the codes of classes that are known there: a pupil of the class got in from it, or the teacher fetched
 * the slips or watched the survey from it. Any other code, right or wrong, gets the same refusal.
 */
@Singleton
public class GuessLimit {
    static final int WRONG_PER_MINUTE = 60;
    private static final int REMEMBERED = 50_000;

    private record Acquaintance(String network, ClassPath path) {}

    private final Map<String, Bucket> guesses = recent();
    private final Set<Acquaintance> known = Collections.newSetFromMap(recent());
    private final TimeMeter clock;

    @Inject
    GuessLimit() {
        this(TimeMeter.SYSTEM_NANOTIME);
    }

    GuessLimit(TimeMeter clock) {
        this.clock = clock;
    }

    public static String addressOf(RoutingContext request) {
        return request.request().remoteAddress().host();
    }

    synchronized void introduce(String address, ClassPath path) {
        known.add(new Acquaintance(network(address), path));
    }

    /** Counts a wrong code; false where that was one too many. */
    public synchronized boolean allowsMiss(String address) {
        return bucket(address).tryConsume(1);
    }

    public synchronized boolean admits(String address, ClassPath path) {
        boolean admitted = known.contains(new Acquaintance(network(address), path))
                || bucket(address).getAvailableTokens() > 0;
        if (admitted) {
            introduce(address, path);
        }
        return admitted;
    }

    private Bucket bucket(String address) {
        return guesses.computeIfAbsent(
                network(address),
                network -> Bucket.builder()
                        .withCustomTimePrecision(clock)
                        .addLimit(limit ->
                                limit.capacity(WRONG_PER_MINUTE).refillGreedy(WRONG_PER_MINUTE, Duration.ofMinutes(1)))
                        .build());
    }

    /** Whoever has one IPv6 address has its whole /64. */
    private static String network(String address) {
        byte[] bytes = NetUtil.createByteArrayFromIpAddressString(address);
        return bytes == null ? address : HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 8));
    }

    private static <K, V> Map<K, V> recent() {
        return new LinkedHashMap<>(16, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
                return size() > REMEMBERED;
            }
        };
    }
}

package org.deskmates.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.deskmates.system.faults.History.Plan;
import org.deskmates.system.faults.History.Sight;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Reply;
import org.deskmates.system.harness.Requests;

/** Sends plans and watches them. Each is a copy of a class whose layout was noted before any fault. */
final class Traffic {
    static final String SCHOOL = "steady";
    static final String REFUSED_SCHOOL = "refused-school";
    static final String PLANS = "/api/v1/plans";

    private static final int MOST_IN_FLIGHT = 300;
    // A class gets a few revisions close together and then no more, so that nothing covers up a stale last record.
    private static final int CLASSES_AT_A_TIME = 3;
    private static final int REVISIONS = 4;

    /** A request, and the layout that it gets with no faults. */
    record Sample(ObjectNode request, String layout) {}

    private final AtomicInteger numbers = new AtomicInteger();
    private final NavigableMap<Integer, Plan> accepted = new ConcurrentSkipListMap<>();
    private final NavigableMap<Integer, Plan> open = new ConcurrentSkipListMap<>();
    private final Api api;
    private final Persistence persistence;
    private final Tap tap;
    private final List<Sample> samples;
    private final Random random;

    Traffic(Api api, Persistence persistence, Tap tap, long seed, int sampleCount) {
        this.api = api;
        this.persistence = persistence;
        this.tap = tap;
        random = new Random(seed);
        samples = IntStream.range(0, sampleCount)
                .mapToObj(i -> Requests.madeUp("samples", "c" + i, 9 + random.nextInt(22), random.nextLong())
                        .put("method", i % 8 == 0 ? "best" : "classic")
                        .put("effort", "quick"))
                .map(this::sample)
                .toList();
    }

    /** Seats a request while there are no faults. */
    Sample sample(ObjectNode request) {
        Sight sight = sight(api.seat(request));
        assertThat(sight.status()).isEqualTo("done");
        return new Sample(request, sight.layout());
    }

    /** One step of a steady client, which now and then repeats a request or sends a bad one. */
    void step() {
        if (accepted.size() - tap.finishedCount() >= MOST_IN_FLIGHT) {
            return;
        }
        Sample sample = samples.get(random.nextInt(samples.size()));
        send(sample, random.nextInt(20) == 0 ? 2 : 1);
        if (random.nextInt(50) == 0) {
            ObjectNode bad =
                    sample.request().deepCopy().put("school", REFUSED_SCHOOL).put("method", "none");
            persistence.call(() -> api.post(PLANS, bad)).expect(400);
        }
    }

    Plan send(Sample sample) {
        return send(sample, 1);
    }

    private Plan send(Sample sample, int times) {
        int number = numbers.getAndIncrement();
        String classId = "c" + number / (CLASSES_AT_A_TIME * REVISIONS) + "-" + number % CLASSES_AT_A_TIME;
        ObjectNode request = sample.request().deepCopy().put("school", SCHOOL).put("class", classId);
        Api keyed = api.with("Idempotency-Key", "plan-" + number);
        List<String> ids = new ArrayList<>();
        for (int time = 0; time < times; time++) {
            Reply reply = persistence.call(() -> keyed.post(PLANS, request));
            ids.add(reply.expect(202).json().path("id").asText());
        }
        Plan plan = new Plan(Requests.key(request), sample.layout(), ids, new CopyOnWriteArrayList<>());
        accepted.put(number, plan);
        open.put(number, plan);
        return plan;
    }

    /** Looks at the newest plan that it has not seen end, and at the oldest few. */
    void watch() {
        Optional.ofNullable(open.lastEntry()).ifPresent(this::look);
        open.entrySet().stream().limit(3).toList().forEach(this::look);
    }

    private void look(Map.Entry<Integer, Plan> entry) {
        Plan plan = entry.getValue();
        Persistence.attempt(() -> show(plan)).ifPresent(reply -> note(plan, reply));
        if (plan.last().hasEnded()) {
            open.remove(entry.getKey());
        }
    }

    /** Every plan, after one more look at each. */
    List<Plan> review() {
        accepted.values().parallelStream().forEach(plan -> note(plan, persistence.call(() -> show(plan))));
        return List.copyOf(accepted.values());
    }

    private Reply show(Plan plan) {
        return api.get(PLANS + "/" + plan.id());
    }

    private static void note(Plan plan, Reply reply) {
        Sight sight =
                reply.status() == 404 ? Sight.MISSING : sight(reply.expect(200).json());
        if (plan.sights().isEmpty() || !sight.equals(plan.last())) {
            plan.sights().add(sight);
        }
    }

    private static Sight sight(JsonNode plan) {
        return new Sight(
                plan.path("status").asText(), plan.path("revision").asLong(), Digest.of(plan.at("/layout/seats")));
    }

    Sample anySample() {
        return samples.get(1);
    }

    int acceptedCount() {
        return accepted.size();
    }

    /** The key of a class that gets no more revisions. */
    String settledKey() {
        return accepted.firstEntry().getValue().key();
    }

    List<Plan> acceptedSoFar() {
        return List.copyOf(accepted.values());
    }

    boolean showsEnded(Plan plan) {
        return sight(persistence.call(() -> show(plan)).expect(200).json()).hasEnded();
    }
}

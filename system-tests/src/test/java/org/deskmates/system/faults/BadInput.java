package org.deskmates.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.deskmates.kafka.Topic;
import org.deskmates.system.faults.History.Plan;
import org.deskmates.system.faults.Traffic.Sample;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.BadRequest;

/** Records and requests that are wrong or extreme. No process may end over any of them. */
final class BadInput {
    /** Too large for an event, though the broker takes it. */
    private static final int OVERSIZED = 15 * 1024 * 1024 + 1;

    private static final int CLIENTS = 8;

    private BadInput() {}

    /** They have a real class's key, so those on a compacted topic also displace its current record. */
    static Fault recordsOnEachTopic() {
        byte[] oversized = new byte[OVERSIZED];
        Arrays.fill(oversized, (byte) ' ');
        return survived("bad records on each topic", site -> {
            site.strikeAtBacklog(Stage.WHOLE, () -> {});
            for (Topic topic : Topic.values()) {
                plant(site, topic, "{\"planId\": ", Map.of());
                plant(site, topic, "{\"revision\": 1}", Map.of());
                plant(site, topic, null, Map.of());
                plant(site, topic, oversized, Map.of());
                plant(site, topic, "{}", Map.of("ce_type", topic.eventType().replace(".v1", ".v99")));
            }
        });
    }

    private static void plant(Site site, Topic topic, Object value, Map<String, String> headers) {
        boolean ignored = topic == Topic.DEAD_LETTERS || topic == Topic.WITHDRAWALS || topic == Topic.LESSONS;
        String key = topic == Topic.LESSONS ? Timetabling.SETTLED_KEY : site.traffic.settledKey();
        boolean tombstone = topic == Topic.LAYOUTS && value == null;
        String position = site.stack()
                .topics()
                .send(topic.toString(), key, value, headers)
                .toString();
        site.planted.put(position, !ignored && !tombstone);
    }

    static Fault largestRequestBeforeABacklog(Sample largest) {
        return survived("the largest request at thorough effort", site -> {
            Plan plan = site.traffic.send(largest);
            site.await(
                    "it to be under way",
                    () -> site.tap.waitingIn(Stage.WHOLE).contains(plan.id()) || site.tap.hasFinished(plan));
            site.strike();
        });
    }

    static Fault requestsPastEachLimit() {
        return survived("requests past each limit", site -> {
            List<BadRequest> requests = BadRequest.pastEachLimit(Traffic.REFUSED_SCHOOL);
            Api api = site.stack().api().within(Duration.ofSeconds(60));
            Runnable client = () ->
                    requests.forEach(bad -> api.post(Traffic.PLANS, bad.body()).expect(bad.status()));
            ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
            CompletableFuture<?>[] clients = new CompletableFuture<?>[CLIENTS];
            site.strikeAtBacklog(
                    Stage.WHOLE, () -> Arrays.setAll(clients, i -> CompletableFuture.runAsync(client, threads)));
            threads.shutdown();
            CompletableFuture.allOf(clients).join();
        });
    }

    private static Fault survived(String name, Consumer<Site> action) {
        return new Fault(name, Stage.WHOLE, site -> {
            List<ProcessHandle> processes =
                    site.stack().names().stream().map(site::process).toList();
            action.accept(site);
            site.awaitPlans();
            assertThat(processes).as("the processes after " + name).allMatch(ProcessHandle::isAlive);
        });
    }
}

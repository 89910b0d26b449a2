package org.deskmates.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.deskmates.system.faults.History.Plan;
import org.deskmates.system.harness.Reply;
import org.deskmates.system.harness.Requests;

/** The broker or the database stays away: down, so that connections are refused, or frozen, so that they hang. */
final class Outages {
    /** Twice the time after which a service's producer gives up on a record. */
    private static final Duration PAST_DELIVERY_TIMEOUT = Duration.ofSeconds(20);

    /** Well under any client's or proxy's own limit, and well over what a busy machine needs. */
    private static final Duration PROMPT = Duration.ofSeconds(20);

    private Outages() {}

    static Fault brokerDown() {
        return down("kafka", Outages::plansAreStillAccepted);
    }

    static Fault brokerFrozen() {
        return frozen("kafka", Outages::plansAreStillAccepted);
    }

    static Fault databaseDown() {
        return down("postgres", Outages::requestsGetAPrompt503);
    }

    static Fault databaseFrozen() {
        return frozen("postgres", Outages::requestsGetAPrompt503);
    }

    private static Fault down(String name, Consumer<Site> meanwhile) {
        return new Fault(
                name + " down",
                Stage.WHOLE,
                site -> site.holding(List.of(name), () -> {
                    ProcessHandle process = site.process(name);
                    List<ProcessHandle> children = process.children().toList();
                    site.strikeAtBacklog(Stage.WHOLE, process::destroyForcibly);
                    children.forEach(ProcessHandle::destroyForcibly);
                    site.awaitEnd(process);
                    meanwhile.accept(site);
                }));
    }

    private static Fault frozen(String name, Consumer<Site> meanwhile) {
        return new Fault(name + " frozen", Stage.WHOLE, site -> {
            ProcessHandle process = site.process(name);
            site.strikeAtBacklog(Stage.WHOLE, () -> Signals.pause(process));
            Signals.whilePaused(process, () -> meanwhile.accept(site));
        });
    }

    private static void plansAreStillAccepted(Site site) {
        site.await(
                "the outbox to outwait the delivery timeout",
                () -> site.stack().api().metric("deskmates_outbox_age_seconds") > PAST_DELIVERY_TIMEOUT.toSeconds());
        Plan plan = site.traffic.send(site.traffic.anySample());
        Reply shown = site.stack().api().get(Traffic.PLANS + "/" + plan.id());
        assertThat(shown.expect(200).json().path("status").asText()).isEqualTo("queued");
        assertThat(site.stack().isReady("survey-service")).as("ready for plans").isTrue();
    }

    private static void requestsGetAPrompt503(Site site) {
        Instant asked = Instant.now();
        Reply reply = site.stack()
                .api()
                .within(PROMPT)
                .post(Traffic.PLANS, Requests.madeUp(Traffic.REFUSED_SCHOOL, "3H", 4, 0))
                .expect(503);
        System.out.println(
                "  503 after " + Duration.between(asked, Instant.now()).toMillis() + " ms");
        assertThat(reply.header("Retry-After")).isNotEmpty();
        assertThat(site.stack().isReady("survey-service")).as("ready for plans").isFalse();
    }
}

package org.deskmates.system.faults;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.deskmates.events.PlanFailed;
import org.deskmates.json.Json;
import org.deskmates.system.faults.History.Charted;
import org.deskmates.system.faults.History.Plan;
import org.deskmates.system.faults.History.Published;
import org.deskmates.system.harness.Event;
import org.deskmates.system.harness.Topics;

/** Records the topics as they are written, before compaction can drop anything. */
final class Tap implements AutoCloseable {
    static final String LAYOUTS = "seating.layouts";
    static final String LESSONS = "seating.lessons";
    static final String DEAD_LETTERS = "seating.dead-letters";

    /** When a plan was first and last written to a topic. */
    private record Written(long first, long last) {}

    private final Map<String, Map<String, Written>> written = new HashMap<>();
    private final List<Published> layouts = new ArrayList<>();
    private final List<Charted> lessons = new ArrayList<>();
    private final Map<String, List<String>> results = new HashMap<>();
    private final Set<String> deadLetters = new HashSet<>();
    private final KafkaConsumer<String, byte[]> consumer;
    private final Loop loop;
    private volatile long caughtUpAt;

    Tap(Topics topics) {
        consumer = topics.consumer(
                "seating.surveys",
                "seating.couples",
                "seating.strings",
                "seating.results",
                LAYOUTS,
                LESSONS,
                DEAD_LETTERS);
        loop = new Loop(Duration.ofMillis(20), this::poll);
    }

    private void poll() {
        long start = System.currentTimeMillis();
        ConsumerRecords<String, byte[]> records = consumer.poll(Duration.ofMillis(300));
        records.forEach(record -> note(new Event(record)));
        if (consumer.assignment().stream()
                .allMatch(part -> consumer.currentLag(part).orElse(1) == 0)) {
            caughtUpAt = start;
        }
    }

    private synchronized void note(Event event) {
        String topic = event.record().topic();
        String plan = event.header("ce_subject");
        boolean sound = event.header("ce_source").equals("urn:deskmates");
        if (topic.equals(LAYOUTS)) {
            layouts.add(sound ? published(event) : new Published(event.key(), 0, "", "", false));
        } else if (topic.equals(LESSONS)) {
            if (event.key().startsWith(Timetabling.SCHOOLS)) {
                lessons.add(sound ? charted(event) : new Charted(event.key(), 0, Set.of(), "", false));
            }
        } else if (sound && topic.equals(DEAD_LETTERS)) {
            PlanFailed failure = Json.read(event.header("deskmates_failure"), PlanFailed.class);
            deadLetters.add(failure.topic() + "-" + failure.partition() + "@" + failure.offset());
        } else if (sound && event.key().startsWith(Traffic.SCHOOL + "/")) {
            long at = event.record().timestamp();
            on(topic).merge(plan, new Written(at, at), (earlier, later) -> new Written(earlier.first(), at));
            if (topic.equals(Stage.WHOLE.output)) {
                results.computeIfAbsent(plan, id -> new ArrayList<>()).add(identity(event));
            }
        }
    }

    private static Published published(Event event) {
        JsonNode layout = event.json();
        return new Published(
                event.key(),
                layout.path("revision").asLong(),
                Digest.of(layout.path("seats")),
                identity(event),
                event.text().contains(Erasures.PUPIL));
    }

    private static Charted charted(Event event) {
        JsonNode chart = event.json();
        return new Charted(
                event.key(),
                chart.path("revision").asLong(),
                LessonRows.of(chart),
                identity(event),
                event.text().contains(Erasures.PUPIL));
    }

    private static String identity(Event event) {
        return Digest.of(event.header("ce_id") + event.text());
    }

    /** The plans that have entered the stage and have not left it. */
    synchronized Set<String> waitingIn(Stage stage) {
        Set<String> waiting = new HashSet<>(on(stage.input).keySet());
        waiting.removeAll(on(stage.output).keySet());
        return waiting;
    }

    /** How many plans entered the stage before a moment, and left it, for the first time or again, only after. */
    synchronized long caughtIn(Stage stage, long moment) {
        Map<String, Written> left = on(stage.output);
        return on(stage.input).entrySet().stream()
                .filter(entered -> entered.getValue().first() <= moment)
                .filter(entered -> left.containsKey(entered.getKey()))
                .filter(entered -> left.get(entered.getKey()).last() > moment)
                .count();
    }

    synchronized boolean hasFinished(Plan plan) {
        return results.containsKey(plan.id());
    }

    synchronized int finishedCount() {
        return results.size();
    }

    boolean hasReadUpTo(long moment) {
        loop.check();
        return caughtUpAt > moment;
    }

    synchronized List<Published> layouts() {
        return List.copyOf(layouts);
    }

    synchronized List<Charted> lessons() {
        return List.copyOf(lessons);
    }

    synchronized Map<String, List<String>> results() {
        Map<String, List<String>> copy = new HashMap<>();
        results.forEach((plan, values) -> copy.put(plan, List.copyOf(values)));
        return copy;
    }

    synchronized Set<String> deadLetters() {
        return Set.copyOf(deadLetters);
    }

    private Map<String, Written> on(String topic) {
        return written.computeIfAbsent(topic, name -> new HashMap<>());
    }

    @Override
    public void close() {
        loop.finish();
        consumer.close();
    }
}

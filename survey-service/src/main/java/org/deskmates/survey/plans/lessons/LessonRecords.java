package org.deskmates.survey.plans.lessons;

import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.deskmates.events.LessonsPublished;
import org.deskmates.json.Json;
import org.deskmates.kafka.Arrival;
import org.deskmates.kafka.Envelope;
import org.deskmates.kafka.Topic;
import org.deskmates.model.ProblemException;
import org.deskmates.survey.plans.layouts.LayoutRepository;
import org.deskmates.survey.plans.lessons.LessonRecordRepository.Stored;
import org.deskmates.survey.plans.outbox.Outbox;
import org.deskmates.survey.plans.progress.Read;
import org.jspecify.annotations.Nullable;

/** Writes {@code seating.lessons}, and keeps the last record of each key right. */
@Singleton
public class LessonRecords {
    private final LessonRecordRepository records;
    private final Outbox outbox;

    LessonRecords(LessonRecordRepository records, Outbox outbox) {
        this.records = records;
        this.outbox = outbox;
    }

    /** Makes these the class's records, whatever their revisions say: sends those that differ, and tombstones the rest. */
    public void replace(String school, String classId, List<LessonsPublished> wanted) {
        Map<String, Stored> known = records.lock(school, classId).stream()
                .collect(Collectors.toMap(Stored::key, stored -> stored, (one, other) -> one, TreeMap::new));
        for (LessonsPublished chart : wanted) {
            Stored before = known.remove(chart.key());
            long revision = before == null ? 0 : before.revision();
            if (before == null || !Arrays.equals(before.event(), Json.bytes(chart.revised(revision)))) {
                publish(chart.revised(revision + 1));
            }
        }
        known.values().forEach(this::tombstone);
    }

    /** No class stands for the whole school. */
    public void erasePupil(String school, @Nullable String classId, String pupil) {
        for (Stored stored : records.lock(school, classId)) {
            if (stored.event() != null) {
                LessonsPublished before = Json.read(stored.event(), LessonsPublished.class);
                LessonsPublished after = before.among(other -> !other.equals(pupil));
                // An unsent record may seat the pupil even where the newest does not.
                boolean wasUnsent = outbox.discard(Topic.LESSONS, stored.key());
                if (wasUnsent || !after.equals(before)) {
                    publish(after.revised(before.revision() + 1));
                }
            }
        }
    }

    public void eraseClass(String school, @Nullable String classId) {
        for (Stored stored : records.lock(school, classId)) {
            if (outbox.discard(Topic.LESSONS, stored.key()) || stored.event() != null) {
                records.empty(stored.key());
                send(new Stored(stored.key(), stored.revision(), null));
            }
        }
    }

    /** Notes what the topic holds. Only this service should write there, so anything else will be written over. */
    public void seen(List<Arrival> arrivals) {
        records.seen(arrivals.stream()
                .map(arrival -> new Read<>(arrival, revision(arrival)))
                .toList());
    }

    private static long revision(Arrival arrival) {
        try {
            return arrival.record().value() == null
                    ? LayoutRepository.TOMBSTONE
                    : arrival.read(LessonsPublished.class).revision();
        } catch (ProblemException unreadable) {
            return LayoutRepository.UNREADABLE;
        }
    }

    public void repair(int most) {
        records.takeAstray(most).forEach(this::send);
    }

    private void publish(LessonsPublished event) {
        byte[] value = Json.bytes(event);
        records.save(event, value);
        send(new Stored(event.key(), event.revision(), value));
    }

    private void tombstone(Stored stored) {
        if (stored.event() != null) {
            records.empty(stored.key());
            send(new Stored(stored.key(), stored.revision(), null));
        }
    }

    private void send(Stored stored) {
        outbox.add(
                stored.event() == null
                        ? new Envelope(Topic.LESSONS, stored.key(), Map.of(), null)
                        : Envelope.holding(
                                Topic.LESSONS, stored.key(), null, String.valueOf(stored.revision()), stored.event()));
    }
}

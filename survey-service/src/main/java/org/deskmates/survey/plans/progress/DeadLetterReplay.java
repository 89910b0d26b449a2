package org.deskmates.survey.plans.progress;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.deskmates.kafka.Arrival;
import org.deskmates.kafka.DeadLetter;
import org.deskmates.kafka.KafkaClients;
import org.deskmates.kafka.Topic;
import org.deskmates.survey.plans.Plan;
import org.deskmates.survey.plans.PlanRepository;
import org.deskmates.survey.plans.PlanStatus;
import org.deskmates.survey.plans.Plans;
import org.deskmates.survey.plans.layouts.LayoutRepository;
import org.deskmates.survey.plans.outbox.Outbox;
import org.deskmates.survey.plans.progress.DeadLetterRepository.DeadLetterEntry;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.rest.Problems;

/** Tries a dead letter again. A plan that failed stays failed, so its request becomes a new plan. */
@Singleton
public class DeadLetterReplay {
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final Database database;
    private final DeadLetterRepository letters;
    private final PlanRepository repository;
    private final Plans plans;
    private final LayoutRepository layouts;
    private final Outbox outbox;
    private final KafkaClients clients;

    DeadLetterReplay(
            Database database,
            DeadLetterRepository letters,
            PlanRepository repository,
            Plans plans,
            LayoutRepository layouts,
            Outbox outbox,
            KafkaClients clients) {
        this.database = database;
        this.letters = letters;
        this.repository = repository;
        this.plans = plans;
        this.layouts = layouts;
        this.outbox = outbox;
        this.clients = clients;
    }

    /** Returns the id of the new plan, where one is made. */
    public Optional<String> replay(Caller caller, String id) {
        return database.inTransaction(() -> {
            DeadLetterEntry entry = letters.take(id)
                    .orElseThrow(() -> Problems.notFound(
                            "No dead letter has this id, or it was replayed already. List them to see the ids."));
            Optional<Plan> failed = Optional.ofNullable(entry.planId())
                    .flatMap(repository::find)
                    .filter(plan -> plan.status() == PlanStatus.FAILED);
            if (failed.filter(Plan::answersExpired).isPresent()) {
                throw Problems.conflict("The plan's answers have expired or were removed, and a replay would bring"
                        + " them back. Seat the class again, and leave this letter to expire.");
            }
            failed.ifPresent(this::refuseIfSuperseded);
            if (failed.isEmpty()) {
                outbox.add(DeadLetter.original(
                        fetch(entry), Topic.named(entry.topic()).orElseThrow()));
            }
            return failed.map(plan -> repository.copySender(
                    plan.id(), plans.submit(caller, repository.chartOf(plan.id()), plan.request(), plan.names())));
        });
    }

    private void refuseIfSuperseded(Plan plan) {
        long latest = layouts.nextRevision(plan.request().key(), false) - 1;
        if (!plan.isDraft() && latest > plan.revision()) {
            throw Problems.conflict("The class has been sent again since, as revision " + latest
                    + ". A replay would replace that with an older request, so leave this letter to expire.");
        }
    }

    private Arrival fetch(DeadLetterEntry entry) {
        TopicPartition partition = new TopicPartition(Topic.DEAD_LETTERS.toString(), entry.letterPartition());
        try (Consumer<String, byte[]> reader = clients.reader()) {
            reader.assign(List.of(partition));
            if (reader.beginningOffsets(List.of(partition), PATIENCE).getOrDefault(partition, 0L)
                    > entry.letterOffset()) {
                throw Problems.notFound("This dead letter has expired. Its sender must send it again.");
            }
            reader.seek(partition, entry.letterOffset());
            return reader.poll(PATIENCE).records(partition).stream()
                    .filter(record -> record.offset() == entry.letterOffset())
                    .findFirst()
                    .map(Arrival::new)
                    .orElseThrow(DeadLetterReplay::brokerAway);
        } catch (KafkaException e) {
            throw brokerAway();
        }
    }

    private static RuntimeException brokerAway() {
        return Problems.unavailable("Kafka did not hand over the dead letter. Try again in a moment.");
    }
}

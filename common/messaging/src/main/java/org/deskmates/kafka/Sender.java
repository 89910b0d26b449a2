package org.deskmates.kafka;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.deskmates.events.PlanFailed;
import org.deskmates.json.Json;
import org.deskmates.model.Problem;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Writes records to Kafka, for one thread at a time. */
@Singleton
public class Sender {
    private static final Logger LOG = Logger.getLogger(Sender.class);

    private final KafkaClients clients;
    private final TopicCreator topics;
    private final MissingTopics missing;
    private volatile @Nullable Producer<String, byte[]> producer;

    Sender(KafkaClients clients, TopicCreator topics, MissingTopics missing) {
        this.clients = clients;
        this.topics = topics;
        this.missing = missing;
    }

    public void awaitTopics() throws InterruptedException {
        topics.await();
    }

    /**
     * Returns once the broker has every record. After a failure it may have some of them. While {@code seating.lessons}
     * is missing its records are left out: they would hold up every plan, and the reconciler sends them again.
     */
    public void send(List<Envelope> envelopes) throws InterruptedException, ExecutionException {
        awaitTopics();
        write(envelopes.stream()
                .filter(one -> one.topic() != Topic.LESSONS || !missing.contains(Topic.LESSONS))
                .toList());
    }

    private void write(List<Envelope> envelopes) throws InterruptedException, ExecutionException {
        Producer<String, byte[]> open = producer;
        if (open == null) {
            open = clients.producer();
            producer = open;
        }
        try {
            List<Future<RecordMetadata>> receipts = new ArrayList<>();
            for (Envelope envelope : envelopes) {
                Future<RecordMetadata> receipt = open.send(envelope.toRecord());
                receipts.add(receipt);
                if (receipt.isDone()) {
                    // Without a broker each further send would wait out its own time limit.
                    wasTooLarge(receipt);
                }
            }
            open.flush();
            for (int i = 0; i < receipts.size(); i++) {
                if (wasTooLarge(receipts.get(i))) {
                    open.send(refusal(envelopes.get(i)).toRecord()).get();
                }
            }
        } catch (ExecutionException | RuntimeException e) {
            // Drops what was not flushed yet, which would otherwise overtake the records that are sent again.
            close();
            throw e;
        }
    }

    private static boolean wasTooLarge(Future<RecordMetadata> receipt) throws InterruptedException, ExecutionException {
        try {
            receipt.get();
            return false;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RecordTooLargeException) {
                return true;
            }
            throw e;
        }
    }

    /** No retry gets a record past a topic's size limit, and it would hold up every record behind it. */
    private static Envelope refusal(Envelope refused) {
        String detail = "The topic " + refused.topic() + " refused the plan's record. Set its max.message.bytes, and"
                + " KAFKA_MAX_REQUEST_SIZE if that is given, to "
                + RecordSize.configured().bytes()
                + ", and send the request again.";
        LOG.error(detail);
        String planId = refused.headers().get(Envelope.SUBJECT);
        Problem problem = Problem.of(413, "too-large", "The plan is too large for Kafka", detail);
        PlanFailed failure = new PlanFailed(planId, refused.topic().toString(), -1, -1, problem);
        return Envelope.holding(Topic.FAILURES, refused.key(), planId, "refused", Json.bytes(failure));
    }

    @PreDestroy
    void close() {
        Producer<String, byte[]> open = producer;
        producer = null;
        if (open != null) {
            open.close(Duration.ZERO);
        }
    }
}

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
import org.jspecify.annotations.Nullable;

/** Writes records to Kafka, for one thread at a time. */
@Singleton
public class Sender {
    private final KafkaClients clients;
    private final TopicCreator topics;
    private volatile @Nullable Producer<String, byte[]> producer;

    Sender(KafkaClients clients, TopicCreator topics) {
        this.clients = clients;
        this.topics = topics;
    }

    public void awaitTopics() throws InterruptedException {
        topics.await();
    }

    /** Returns once the broker has every record. After a failure it may have some of them. */
    public void send(List<Envelope> envelopes) throws InterruptedException, ExecutionException {
        awaitTopics();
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
                    receipt.get();
                }
            }
            for (Future<RecordMetadata> receipt : receipts) {
                receipt.get();
            }
        } catch (ExecutionException | RuntimeException e) {
            // Drops what is still buffered, which would otherwise overtake the records that are sent again.
            close();
            throw e;
        }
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

package org.deskmates.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/**
 * Follows {@code seating.layouts}, and prints a line whenever a class's layout in a room changes. Asked about a lesson,
 * it answers from {@code seating.lessons} and ends.
 */
public final class LayoutConsumer {
    private static final String USAGE = """
            Usage: java -jar layout-consumer.jar BOOTSTRAP_SERVERS [CLIENT_PROPERTIES_FILE]
                       [--school ID --room ID --day WEEKDAY|DATE --period NUMBER]""";

    private LayoutConsumer() {}

    public static void main(String[] args) {
        List<String> broker =
                Stream.of(args).takeWhile(arg -> !arg.startsWith("-")).toList();
        List<String> options = List.of(args).subList(broker.size(), args.length);
        if (broker.isEmpty() || broker.size() > 2) {
            exit(2, USAGE);
        }
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "error");
        if (options.isEmpty()) {
            read(broker, "seating.layouts", Layout.class, topic -> topic.follow(LayoutConsumer::print));
            return;
        }
        try {
            Question question = Question.of(options, LocalDate.now(ZoneId.systemDefault()));
            read(
                    broker,
                    "seating.lessons",
                    Chart.class,
                    topic -> question.answer(topic.readToEnd()).forEach(System.out::println));
        } catch (IllegalArgumentException e) {
            exit(2, e.getMessage() + "\n" + USAGE);
        }
    }

    private static void print(String key, Optional<Layout> layout) {
        System.out.println(key + " "
                + layout.map(now -> "revision " + now.revision() + " " + now.seats())
                        .orElse("removed"));
    }

    private static <T extends CurrentRecords.Revised> void read(
            List<String> broker, String topic, Class<T> type, Consumer<CompactedTopic<T>> reader) {
        try (var consumer =
                new KafkaConsumer<>(settings(broker), new StringDeserializer(), new ByteArrayDeserializer())) {
            reader.accept(new CompactedTopic<>(consumer, topic, type));
        } catch (IOException | KafkaException e) {
            exit(1, "Cannot follow " + topic + " at " + broker.get(0) + ": " + e);
        }
    }

    private static Properties settings(List<String> broker) throws IOException {
        Properties settings = new Properties();
        if (broker.size() == 2) {
            try (var file = Files.newBufferedReader(Path.of(broker.get(1)))) {
                settings.load(file);
            }
        }
        settings.setProperty("bootstrap.servers", broker.get(0));
        settings.setProperty("allow.auto.create.topics", "false");
        settings.setProperty("auto.offset.reset", "earliest");
        return settings;
    }

    private static void exit(int status, String message) {
        System.err.println(message);
        System.exit(status);
    }
}

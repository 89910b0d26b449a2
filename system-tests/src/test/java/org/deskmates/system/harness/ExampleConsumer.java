package org.deskmates.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.deskmates.fixtures.SharedData;
import org.deskmates.launcher.stack.Installation;

/** The packaged example, as its README runs it. */
public final class ExampleConsumer {
    public static final String JAR = SharedData.projectRoot()
            .resolve("examples/layout-consumer/target/layout-consumer.jar")
            .toString();

    private ExampleConsumer() {}

    /** What it prints when asked who sits where. */
    public static String ask(Stack stack, String school, String room, String day, int period)
            throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(Installation.java(), "-XX:TieredStopAtLevel=1", "-jar", JAR, stack.kafka()));
        command.addAll(List.of("--school", school, "--room", room, "--day", day, "--period", "" + period));
        Process example = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String answer = new String(example.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(example.waitFor()).isZero();
        return answer.strip();
    }
}

package org.deskmates.launcher.commands;

import static org.deskmates.launcher.terminal.Terminal.ERR;
import static org.deskmates.launcher.terminal.Terminal.OUT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.deskmates.launcher.Refusal;
import org.deskmates.launcher.client.Api;
import org.deskmates.launcher.client.ClassFile;
import org.deskmates.launcher.client.SeatedClass;
import org.deskmates.launcher.data.DataFolder;
import org.deskmates.launcher.data.FolderLock;
import org.deskmates.launcher.stack.Blueprint;
import org.deskmates.launcher.stack.Installation;
import org.deskmates.launcher.stack.LocalStack;
import org.deskmates.launcher.stack.Ports;
import org.deskmates.launcher.stack.Service;
import org.deskmates.launcher.stack.Settings;
import org.deskmates.launcher.stack.StackFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "up", description = "Start Kafka, PostgreSQL and the four services, and run until Ctrl-C.")
final class UpCommand implements Callable<Integer> {
    private static final int MOST_REPLICAS = 12;

    @Option(
            names = "--listen",
            arity = "0..1",
            fallbackValue = "0.0.0.0",
            paramLabel = "ADDRESS",
            description = "Let other devices reach the pages, on one address or on all. Kafka and PostgreSQL stay"
                    + " on loopback.")
    private String host = Ports.LOOPBACK;

    @Option(
            names = "--scale",
            split = ",",
            paramLabel = "SERVICE=N",
            description = "Run N replicas of survey, matching, placement or orientation.")
    private Map<String, Integer> scale = new LinkedHashMap<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Map<Service, Integer> replicas = replicas();
        Settings settings = Settings.fromEnvironment();
        DataFolder folder = settings.dataFolder();
        try (FolderLock lock = FolderLock.take(folder, "Stop it first, or set DESKMATES_DATA to another folder.");
                LocalStack stack = new LocalStack(lock, Blueprint.lasting(settings, host, replicas), OUT::println)) {
            StackFile running = stack.start();
            Api api = new Api(running.url(), running.token());
            seatExampleOnce(api, folder);
            welcome(api, running, settings);
            stack.awaitStop();
            return 0;
        }
    }

    private Map<Service, Integer> replicas() {
        Map<Service, Integer> replicas = new EnumMap<>(Service.class);
        scale.forEach((name, count) -> {
            Service service = Stream.of(Service.values())
                    .filter(known -> name.equals(known.shortName()) || name.equals(known.toString()))
                    .findFirst()
                    .orElseThrow(() -> Refusal.badInput(
                            "--scale names \"" + name + "\". Use survey, matching, placement or orientation."));
            if (count < 1 || count > MOST_REPLICAS) {
                throw Refusal.badInput("--scale gives " + name + " " + count + ". Use 1 to " + MOST_REPLICAS + ".");
            }
            replicas.put(service, count);
        });
        return replicas;
    }

    /** The example is a draft, so that no timetabling system hears of it. */
    private static void seatExampleOnce(Api api, DataFolder folder) throws IOException, InterruptedException {
        Path marker = folder.resolve(DataFolder.EXAMPLE_SEATED);
        if (Files.exists(marker)) {
            return;
        }
        try {
            ClassFile.Request request =
                    ClassFile.read(Installation.current().exampleClass()).toRequest(api);
            request.body().put("draft", true);
            SeatedClass example = SeatedClass.seat(api, request);
            if (!example.isDone()) {
                throw Refusal.failed(example.problem());
            }
            OUT.println("\nA made-up class of 28, seated just now through all four services:\n\n" + example.text());
            api.storeExample(Files.readAllBytes(Installation.current().exampleClass()));
            DataFolder.write(marker, "");
        } catch (Refusal e) {
            ERR.println("The example class could not be seated: " + e.getMessage());
        }
    }

    private static void welcome(Api api, StackFile stack, Settings settings) throws InterruptedException {
        OUT.println("\nDeskmates is ready at " + stack.pagesUrl() + "\n");
        try {
            OUT.println("  Sign in   " + stack.pagesUrl() + api.signInPath());
        } catch (Refusal e) {
            ERR.println("  No sign-in link: " + e.getMessage());
        }
        String token = settings.token().isPresent()
                ? "DESKMATES_TOKEN"
                : settings.dataFolder().resolve(DataFolder.TOKEN).toString();
        OUT.println("  API       " + stack.pagesUrl() + "/q/openapi, with the token in " + token);
        OUT.println("  Kafka     " + stack.kafka() + ", topics seating.layouts and seating.lessons");
        OUT.println("\nPress Ctrl-C to stop.");
    }
}

package org.deskmates.launcher.commands;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.deskmates.launcher.data.DataFolder;
import org.deskmates.launcher.data.PidFile;
import org.deskmates.launcher.stack.Settings;
import org.deskmates.launcher.stack.StackFile;
import org.deskmates.launcher.terminal.Table;
import org.deskmates.launcher.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "status", description = "Show each process. Exits with 0 only where all are ready.")
final class StatusCommand implements Callable<Integer> {
    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        DataFolder folder = Settings.fromEnvironment().dataFolder();
        StackFile stack = StackFile.find(folder).orElseThrow(() -> Target.notRunning(folder));
        ObjectNode status = JsonNodeFactory.instance
                .objectNode()
                .put("url", stack.pagesUrl().toString())
                .put("kafka", stack.kafka())
                .put("data", folder.root().toString());
        ArrayNode processes = status.putArray("processes");
        stack.processes().forEach(member -> describe(member, folder, processes.addObject()));
        if (json) {
            Terminal.printJson(status);
        } else {
            print(status);
        }
        return processes.findValuesAsText("state").stream().allMatch("ready"::equals) ? 0 : 1;
    }

    private static void describe(StackFile.Member member, DataFolder folder, ObjectNode description) {
        Optional<ProcessHandle> process = PidFile.process(folder.pidFile(member.name()), folder);
        description.put("name", member.name()).put("port", member.port());
        if (process.isPresent()) {
            description.put("state", member.isReady() ? "ready" : "not ready");
            description.put("pid", process.get().pid());
            process.get()
                    .info()
                    .startInstant()
                    .ifPresent(since -> description.put(
                            "since", since.truncatedTo(ChronoUnit.SECONDS).toString()));
        } else {
            description.put("state", Files.exists(folder.holdFile(member.name())) ? "held" : "down");
        }
    }

    private static void print(JsonNode status) {
        Table table = new Table("PROCESS", "STATE", "PID", "PORT", "SINCE");
        for (JsonNode process : status.path("processes")) {
            table.add(
                    process.path("name").asText(),
                    process.path("state").asText(),
                    process.path("pid").asText("-"),
                    process.path("port").asText(),
                    process.path("since").asText("-"));
        }
        Terminal.OUT.printf(
                "Deskmates at %s, with its data in %s%n%n%s%n",
                status.path("url").asText(), status.path("data").asText(), table);
    }
}

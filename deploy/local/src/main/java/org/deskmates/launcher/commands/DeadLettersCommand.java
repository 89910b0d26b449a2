package org.deskmates.launcher.commands;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.deskmates.launcher.client.Api;
import org.deskmates.launcher.stack.Settings;
import org.deskmates.launcher.terminal.Cells;
import org.deskmates.launcher.terminal.Table;
import org.deskmates.launcher.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "dead-letters", description = "List or replay the records that could not be read or solved.")
final class DeadLettersCommand implements Callable<Integer> {
    private static final String JSON = "Print JSON.";

    @Option(names = "--json", description = JSON)
    private boolean asJson;

    @Mixin
    private Target defaultTarget = new Target();

    @Override
    public Integer call() throws IOException, InterruptedException {
        list(asJson, defaultTarget);
        return 0;
    }

    @Command(name = "list", description = "List the dead letters (the default).")
    void list(@Option(names = "--json", description = JSON) boolean json, @Mixin Target target)
            throws IOException, InterruptedException {
        List<JsonNode> letters = api(target).deadLetters();
        if (json || asJson) {
            Terminal.printJson(JsonNodeFactory.instance.arrayNode().addAll(letters));
            return;
        }
        Table table = new Table("ID", "AT", "TOPIC", "PLAN", "PROBLEM");
        for (JsonNode letter : letters) {
            table.add(
                    letter.path("id").asText(),
                    letter.path("at").asText().replaceFirst("\\.\\d+", ""),
                    letter.path("topic").asText(),
                    letter.path("planId").asText("-"),
                    letter.path("problem").path("detail").asText());
        }
        Terminal.OUT.println(letters.isEmpty() ? "There are no dead letters." : table);
    }

    @Command(name = "replay", description = "Send dead letters through the pipeline again.")
    void replay(
            @Parameters(arity = "1..*", paramLabel = "ID", description = "An id from the list.") List<String> ids,
            @Mixin Target target)
            throws IOException, InterruptedException {
        Api api = api(target);
        for (String id : ids) {
            JsonNode plan = api.replay(id).path("planId");
            Terminal.OUT.println(Cells.plain("Replayed " + id + (plan.isTextual() ? " as plan " + plan.asText() : "")));
        }
    }

    /** The address may stand before or after the subcommand. */
    private Api api(Target target) throws IOException, InterruptedException {
        return (target.isElsewhere() ? target : defaultTarget).require(Settings.fromEnvironment());
    }
}

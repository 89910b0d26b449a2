package org.deskmates.system.faults;

import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.deskmates.system.faults.History.Plan;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Launcher;
import org.deskmates.system.harness.Patience;
import org.deskmates.system.harness.Signals;
import org.deskmates.system.harness.Stack;
import org.deskmates.system.harness.Unchecked;
import org.deskmates.system.harness.stores.Part;
import org.deskmates.system.harness.stores.Stores;

/** A stack under traffic, and what faults need to do to it. */
final class Site implements AutoCloseable {
    private static final int BACKLOG = 8;
    /** After a rewind the largest plan is solved three times in a row, for minutes each beside the traffic. */
    private static final Duration PATIENCE = Duration.ofMinutes(20);

    final Persistence persistence = new Persistence();
    final Map<String, Boolean> planted = new HashMap<>();
    final Groups groups;
    final Tap tap;
    final Traffic traffic;
    final Erasures erasures;
    final Answering answering;
    final Timetabling timetabling;
    final Browsing browsing;

    private final List<Loop> loops = new ArrayList<>();
    private final Stores stores = Stores.open();
    private Stack stack;
    private long struckAt;

    Site(Launcher launcher, long seed, int samples) {
        stack = stores.supply(launcher).up();
        groups = new Groups(stack.topics().admin());
        tap = new Tap(stack.topics());
        traffic = new Traffic(stack.api(), persistence, tap, seed, samples);
        erasures = new Erasures(stack.api(), persistence);
        Api nobody = new Api(stack.url(), null);
        answering = new Answering(stack.api(), nobody, persistence);
        timetabling = new Timetabling(stack.api(), persistence);
        browsing = new Browsing(
                stack.api(), nobody, persistence, List.of(answering::currentClass, timetabling::currentClass));
    }

    void startTraffic() {
        loops.add(new Loop(Duration.ofMillis(80), traffic::step));
        loops.add(new Loop(Duration.ofMillis(80), traffic::step));
        loops.add(new Loop(Duration.ofSeconds(1), erasures::step));
        loops.add(new Loop(Duration.ofMillis(250), answering::step));
        loops.add(new Loop(Duration.ofMillis(250), browsing::step));
        loops.add(new Loop(Duration.ofMillis(200), timetabling::step));
        loops.add(new Loop(Duration.ofMillis(100), traffic::watch));
    }

    void stopTraffic() {
        loops.forEach(Loop::finish);
        timetabling.windUp();
        answering.windUp();
    }

    Stack stack() {
        return stack;
    }

    void upAgain() {
        stack = stack.launcher().up();
    }

    Part part(String name) {
        return stores.part(stack, name);
    }

    ProcessHandle process(String name) {
        return stack.process(name).orElseThrow(() -> new AssertionError(name + " is not running"));
    }

    /** Notes the moment of the fault. */
    void strike() {
        struckAt = System.currentTimeMillis();
    }

    long struckAt() {
        return struckAt;
    }

    /** Strikes while plans wait in the stage, held up by a short pause of its service. */
    void strikeAtBacklog(Stage stage, Runnable fault) {
        Signals.whilePaused(process(stage.service.toString()), () -> {
            await("a backlog", () -> tap.waitingIn(stage).size() >= BACKLOG);
            strike();
            fault.run();
        });
    }

    /** Strikes when the stage's service is part of the way through a backlog. */
    void strikeAtWork(Stage stage, Runnable fault) {
        strikeAtBacklog(stage, () -> {});
        Set<String> backlog = tap.waitingIn(stage);
        Patience.await("work on the backlog")
                .pollInterval(Duration.ofMillis(2))
                .until(() -> backlog.isEmpty() || !tap.waitingIn(stage).containsAll(backlog));
        strike();
        fault.run();
    }

    /** Runs the action while the launcher leaves these processes down once they end. */
    void holding(List<String> names, Runnable action) {
        names.forEach(
                name -> Unchecked.get(() -> Files.createFile(stack.folder().holdFile(name))));
        try {
            action.run();
        } finally {
            names.forEach(name ->
                    Unchecked.get(() -> Files.deleteIfExists(stack.folder().holdFile(name))));
        }
    }

    void awaitEnd(ProcessHandle process) {
        await("process " + process.pid() + " to end", () -> Signals.hasEnded(process));
    }

    /** Waits until a new plan, and every plan before it, has ended. */
    void awaitPlans() {
        Plan last = traffic.send(traffic.anySample());
        List<Plan> plans = traffic.acceptedSoFar();
        await("the plans so far to finish", () -> plans.stream().allMatch(tap::hasFinished));
        await("survey-service to show it", () -> traffic.showsEnded(last));
    }

    void awaitTap() {
        long now = System.currentTimeMillis();
        await("the tap to catch up", () -> tap.hasReadUpTo(now + 500));
    }

    /** Gives up at once where a client has failed. */
    void await(String what, Callable<Boolean> condition) {
        Patience.await(what).atMost(PATIENCE).until(() -> {
            loops.forEach(Loop::check);
            return condition.call();
        });
    }

    @Override
    public void close() {
        loops.forEach(Loop::close);
        try (stores;
                Stack running = stack) {
            groups.admin().close(Duration.ZERO);
            tap.close();
            System.out.println(
                    "The history and the logs are in " + running.folder().root());
        }
    }
}

package org.deskmates.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.deskmates.system.faults.History.Answer;
import org.deskmates.system.faults.History.Charted;
import org.deskmates.system.faults.History.Lessons;
import org.deskmates.system.faults.History.Plan;
import org.deskmates.system.faults.History.Published;
import org.deskmates.system.faults.History.Sight;
import org.deskmates.system.faults.History.Strike;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CheckerTest {
    private static final Published FIRST = new Published("key", 1, "one", "value one", false);
    private static final Published SECOND = new Published("key", 2, "two", "value two", false);

    private static final Charted WITH_PUPIL = new Charted("kept", 1, Set.of("with"), "one", true);
    private static final Charted WITHOUT_PUPIL = new Charted("kept", 2, Set.of("without"), "two", false);
    private static final Charted DOOMED = new Charted("gone", 1, Set.of("row"), "one", false);
    private static final Charted TOMBSTONE = new Charted("gone", 0, Set.of(), "", false);

    private record Flaw(String violation, Consumer<History> spoil) {
        @Override
        public String toString() {
            return violation;
        }
    }

    /** Two revisions of one class. The first came again after the second, which was then repeated. So too for two charts. */
    private static History sound() {
        return new History(
                list(plan("a", 1, "one"), plan("b", 2, "two")),
                new HashSet<>(Set.of("a", "b")),
                list(FIRST, SECOND, FIRST, SECOND),
                Map.of("a", list("result", "result")),
                new HashSet<>(Set.of("planted")),
                new HashMap<>(Map.of("planted", true, "skipped", false)),
                list(),
                list(new Answer("pupil", "x", "x")),
                new HashMap<>(Map.of("outbox", 0L)),
                list(new Strike("SIGKILL", 3, 1000)),
                new Lessons(
                        list(
                                WITH_PUPIL,
                                WITHOUT_PUPIL,
                                WITH_PUPIL,
                                WITHOUT_PUPIL,
                                DOOMED,
                                TOMBSTONE,
                                DOOMED,
                                TOMBSTONE),
                        new HashMap<>(Map.of("kept", Set.of("without"))),
                        new HashSet<>(Set.of("gone"))));
    }

    static Stream<Flaw> flaws() {
        return Stream.of(
                new Flaw("lost", h -> sights(h).remove(1)),
                new Flaw("lost", h -> sights(h).clear()),
                new Flaw("lost", h -> sights(h).add(Sight.MISSING)),
                new Flaw("lost", h -> sights(h).set(1, new Sight("failed", 1, ""))),
                new Flaw("changed layout", h -> sights(h).set(1, new Sight("done", 1, "other"))),
                new Flaw("changed layout", h -> h.layouts().set(0, new Published("key", 1, "other", "", false))),
                new Flaw("status went back", h -> sights(h).add(0, new Sight("placed", 1, ""))),
                new Flaw("ended twice", h -> sights(h).add(1, new Sight("done", 1, "other"))),
                new Flaw("stale last record", h -> h.layouts().remove(3)),
                new Flaw("stale last record", h -> h.layouts().add(new Published("key", 0, "", "", false))),
                new Flaw("never published", h -> h.layouts().removeIf(FIRST::equals)),
                new Flaw("differing duplicates", h -> h.layouts().set(2, new Published("key", 1, "one", "", false))),
                new Flaw("differing duplicates", h -> h.results().get("a").add("another")),
                new Flaw(
                        "two plans for one request", h -> h.plans().get(0).ids().add("c")),
                new Flaw("plan that nobody was told of", h -> h.storedPlans().add("c")),
                new Flaw("revision used twice", h -> h.plans().add(plan("c", 2, "two"))),
                new Flaw("sound record set aside", h -> h.deadLetters().add("sound")),
                new Flaw("bad record not set aside", h -> h.deadLetters().clear()),
                new Flaw("erased data is back", h -> h.layouts().add(new Published("erased", 1, "", "", true))),
                new Flaw("refused or erased data is stored", h -> h.leftovers().add("plans")),
                new Flaw("confirmed answer not kept", h -> h.answers().add(new Answer("other", "x", ""))),
                new Flaw("lessons never published", h -> h.lessons().told().put("other", Set.of("row"))),
                new Flaw("lessons differ from REST", h -> h.lessons().told().put("kept", Set.of("moved"))),
                new Flaw("lessons differ from REST", h -> h.lessons().told().clear()),
                new Flaw("lessons differ from REST", h -> charts(h).add(new Charted("kept", 0, Set.of(), "", false))),
                new Flaw(
                        "differing duplicates",
                        h -> charts(h).add(new Charted("kept", 2, Set.of("without"), "", false))),
                new Flaw("stale last record", h -> charts(h).add(0, new Charted("kept", 3, Set.of(), "", false))),
                new Flaw("erased data is back", h -> charts(h).add(WITH_PUPIL)),
                new Flaw(
                        "erased data is back",
                        h -> charts(h)
                                .addAll(List.of(
                                        new Charted("kept", 3, Set.of("with"), "three", true),
                                        new Charted("kept", 4, Set.of("without"), "four", false)))),
                new Flaw("deleted chart is back", h -> charts(h).add(DOOMED)),
                new Flaw("deleted chart is back", h -> charts(h).add(6, new Charted("gone", 2, Set.of(), "", false))),
                new Flaw("lessons met no erasure", h -> h.lessons().deleted().clear()),
                new Flaw("lessons met no erasure", h -> charts(h).removeIf(WITH_PUPIL::equals)),
                new Flaw("not drained", h -> h.backlog().put("outbox", 1L)),
                new Flaw("fault hit no work", h -> h.strikes().add(new Strike("SIGTERM", 0, 1000))));
    }

    @Test
    void aSoundHistoryPasses() {
        assertThat(Checker.violations(sound())).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("flaws")
    void aFlawIsNamed(Flaw flaw) {
        History history = sound();
        flaw.spoil().accept(history);

        assertThat(Checker.violations(history)).anyMatch(violation -> violation.startsWith(flaw.violation() + ":"));
    }

    private static Plan plan(String id, long revision, String layout) {
        return new Plan(
                "key",
                layout,
                list(id, id),
                list(new Sight("queued", revision, ""), new Sight("done", revision, layout)));
    }

    private static List<Charted> charts(History history) {
        return history.lessons().records();
    }

    private static List<Sight> sights(History history) {
        return history.plans().get(0).sights();
    }

    @SafeVarargs
    private static <T> List<T> list(T... items) {
        List<T> list = new ArrayList<>();
        for (T item : items) {
            list.add(item);
        }
        return list;
    }
}

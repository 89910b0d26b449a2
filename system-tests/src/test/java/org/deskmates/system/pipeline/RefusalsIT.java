package org.deskmates.system.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.BadRequest;
import org.deskmates.system.harness.Leftovers;
import org.deskmates.system.harness.Reply;
import org.deskmates.system.harness.Requests;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RefusalsIT {
    private static final String SCHOOL = Requests.newSchool();

    private final Stack stack = Stack.shared();

    static Stream<BadRequest> badRequests() {
        return Stream.concat(BadRequest.malformed(SCHOOL).stream(), BadRequest.pastEachLimit(SCHOOL).stream());
    }

    @ParameterizedTest
    @MethodSource("badRequests")
    void theProblemNamesTheFault(BadRequest bad) {
        Reply reply = stack.api().post("/api/v1/plans", bad.body()).expect(bad.status());

        assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
        assertThat(reply.text()).contains(bad.named());
    }

    @Test
    void aPlanNeedsTheToken() {
        new Api(stack.url(), null)
                .post("/api/v1/plans", Requests.madeUp(SCHOOL, "a", 4, 0))
                .expect(401);
        new Api(stack.url(), "wrong")
                .post("/api/v1/plans", Requests.madeUp(SCHOOL, "a", 4, 0))
                .expect(401);
    }

    /** The outbox sends in order, so whatever a refusal had stored would be on the topic before the later plan. */
    @AfterAll
    static void nothingIsLeftBehind() {
        Stack stack = Stack.shared();
        String accepted = Requests.newSchool();
        stack.api().seat(Requests.madeUp(accepted, "a", 4, 0));

        assertThat(Leftovers.tablesHolding(stack, accepted)).contains("plans");
        assertThat(Leftovers.tablesHolding(stack, SCHOOL)).isEmpty();
        assertThat(stack.topics().read("seating.surveys"))
                .anyMatch(event -> event.key().startsWith(accepted))
                .noneMatch(event -> event.key().startsWith(SCHOOL));
    }
}

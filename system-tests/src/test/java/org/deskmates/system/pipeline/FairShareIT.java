package org.deskmates.system.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.deskmates.fixtures.MadeUpClass;
import org.deskmates.json.Json;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Patience;
import org.deskmates.system.harness.Requests;
import org.deskmates.system.harness.Rows;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No school is in another's way. */
class FairShareIT {
    private final Stack stack = Stack.shared();
    private final Api api = stack.api();

    @ParameterizedTest
    @CsvSource({"400, 0", "2, 2100000"})
    void plansBeyondASchoolsShareWaitInOrderAndCanBeErased(int unfinished, int padding) {
        String school = Requests.newSchool();
        String model = api.seat(MadeUpClass.of(school, "slow", 4, 1)).path("id").asText();
        Rows.run("""
                insert into plans (id, school, class, room, revision, draft, request, names)
                select gen_random_uuid(), school, class, room, revision, true, request || repeat(' ', ?), names
                from plans, generate_series(1, ?) where id = ?
                """, padding, unfinished, model);
        List<String> waiting = IntStream.range(0, 3)
                .mapToObj(seed -> api.submit(MadeUpClass.of(school, "kept", 4, seed)))
                .toList();
        api.submit(MadeUpClass.of(school, "erased", 4, 1));

        seatAnotherSchoolsClass();

        assertThat(Rows.run("select key from outbox where school = ?", school)).hasSize(4);
        api.delete("/api/v1/schools/" + school + "/classes/erased").expect(204);
        api.delete("/api/v1/schools/" + school + "/classes/slow").expect(204);
        waiting.forEach(api::awaitPlan);
        assertThat(stack.topics().read("seating.layouts", school + "/kept/default"))
                .extracting(event -> event.json().path("revision").asInt())
                .containsExactly(1, 2, 3);
        assertThat(stack.topics().read("seating.surveys", school + "/erased/default"))
                .isEmpty();
    }

    @Test
    void aShortTermStartFinishesDuringALongOneThatBeganFirst() {
        Rows.addClasses("long-term", 1000, 4);
        Rows.addClasses("short-term", 12, 4);
        String first = beginTerm("long-term");
        try {
            String second = beginTerm("short-term");

            Patience.await("the short term start")
                    .until(() -> api.get(second).json().path("done").asInt() == 12);

            assertThat(api.get(first).json().path("done").asInt()).isBetween(1, 500);
        } finally {
            api.delete("/api/v1/schools/long-term").expect(204);
        }
    }

    @Test
    void aLargeRequestIsReadBesideTwoThatArriveSlowly() throws IOException {
        String padding = " ".repeat(300_000);
        try (Socket first = halfSent(padding);
                Socket second = halfSent(padding)) {
            seatAnotherSchoolsClass();

            api.post("/api/v1/plans", padding + Json.text(MadeUpClass.of(Requests.newSchool(), "3H", 4, 1)))
                    .expect(202);

            assertThat(List.of(
                            first.getInputStream().available(),
                            second.getInputStream().available()))
                    .as("answers to the slow senders")
                    .containsOnly(0);
        }
    }

    private Socket halfSent(String half) throws IOException {
        Socket socket = new Socket(stack.url().getHost(), stack.url().getPort());
        String request = String.join(
                "\r\n",
                "POST /api/v1/plans HTTP/1.1",
                "Host: " + stack.url().getAuthority(),
                "Authorization: Bearer " + stack.token(),
                "Content-Type: application/json",
                "Content-Length: " + 2 * half.length(),
                "",
                half);
        socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    private void seatAnotherSchoolsClass() {
        assertThat(api.seat(MadeUpClass.of(Requests.newSchool(), "3H", 4, 1))
                        .path("status")
                        .asText())
                .isEqualTo("done");
    }

    private String beginTerm(String school) {
        String route = "/api/v1/schools/" + school + "/term-starts";
        return route + "/" + api.post(route, "{}").expect(202).json().path("id").asText();
    }
}

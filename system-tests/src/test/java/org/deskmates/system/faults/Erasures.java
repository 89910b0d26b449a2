package org.deskmates.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Requests;

/** Seats classes and erases them, their school or one of their pupils, while the last plan is still in flight. */
final class Erasures {
    /** The id of a pupil in each of these classes, and in no other. Once the run is over it must be nowhere. */
    static final String PUPIL = "pupil-to-erase";

    private final Api api;
    private final Persistence persistence;
    private volatile int count;

    Erasures(Api api, Persistence persistence) {
        this.api = api;
        this.persistence = persistence;
    }

    void step() {
        int number = count;
        String school = "erased-" + number;
        String request = Requests.madeUp(school, "3H", 12, number)
                .put("method", "classic")
                .toString()
                .replace("\"p0\"", "\"" + PUPIL + "\"");
        String first = submit(school + "-first", request);
        persistence.call(() -> api.get(Traffic.PLANS + "/" + first + "?wait=1")).expect(200);
        submit(school + "-second", request);

        String what = List.of("", "/classes/3H", "/pupils/" + PUPIL).get(number % 3);
        // Where the answer to an erasure is lost, its repeat finds nothing.
        assertThat(persistence
                        .call(() -> api.delete("/api/v1/schools/" + school + what))
                        .status())
                .isIn(204, 404);
        count = number + 1;
    }

    int count() {
        return count;
    }

    private String submit(String key, String request) {
        return persistence
                .call(() -> api.with("Idempotency-Key", key).post(Traffic.PLANS, request))
                .expect(202)
                .json()
                .path("id")
                .asText();
    }
}

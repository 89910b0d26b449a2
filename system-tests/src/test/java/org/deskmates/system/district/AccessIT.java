package org.deskmates.system.district;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.deskmates.fixtures.MadeUpClass;
import org.deskmates.launcher.stack.Service;
import org.deskmates.model.PlanRequest;
import org.deskmates.system.district.District.Account;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Reply;
import org.deskmates.system.harness.ServiceProcess;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.Test;

class AccessIT {
    private final Stack stack = Stack.shared();

    @Test
    void aClassBelongsToTheTeacherWhoFirstSeatsIt() {
        PlanRequest request = MadeUpClass.of("access", "claimed", 6, 1);
        Api owner = new Account("first", "teacher", "access").api();

        String plan = owner.seat(request).path("id").asText();

        new Account("second", "teacher", "access")
                .api()
                .post("/api/v1/plans", request)
                .expect(403);
        new Account("first", "teacher", "elsewhere")
                .api()
                .post("/api/v1/plans", request)
                .expect(403);
        new Account("head", "school-admin", "elsewhere")
                .api()
                .get("/api/v1/plans/" + plan)
                .expect(404);
        new Account("head", "school-admin", "access")
                .api()
                .get("/api/v1/plans/" + plan)
                .expect(200);
        assertThat(owner.seat(request).path("revision").asInt()).isEqualTo(2);
    }

    @Test
    void aTeacherCannotClaimAClassThatATimetablingSystemHasSeated() {
        PlanRequest request = MadeUpClass.of("access", "seated", 6, 1);
        new Account("timetable", "district-admin").api().seat(request);

        new Account("late", "teacher", "access")
                .api()
                .post("/api/v1/plans", request)
                .expect(403);
    }

    @Test
    void anIdempotencyKeyIsItsCallersOwn() {
        List<String> plans = List.of("one", "other").stream()
                .map(name -> new Account(name, "school-admin", "access")
                        .api()
                        .with("Idempotency-Key", "same")
                        .submit(MadeUpClass.of("access", "keys", 6, 1)))
                .toList();

        assertThat(plans).doesNotHaveDuplicates();
    }

    @Test
    void refusesTokensThatAreNotMeantForIt() {
        Account admin = new Account("boss", "district-admin");
        List<String> tokens = List.of(
                admin.token("district", "another-application", 3600),
                admin.token("another-issuer", "deskmates", 3600),
                admin.token("district", "deskmates", -3600),
                stack.token(),
                "not.a.token");

        admin.api().get("/api/v1/overview").expect(200);
        for (String token : tokens) {
            Reply reply = new Api(District.url(), token).get("/api/v1/overview").expect(401);
            assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
        }
    }

    @Test
    void aSessionOpensPagesOnEveryReplicaButNoRouteAndEndsWithSigningOut() {
        Api browser = new Account("head", "school-admin", "access").browser();

        browser.get("/district").expect(200);
        browser.get(stack.url() + "/district").expect(200);
        browser.get("/api/v1/overview").expect(401);
        browser.post("/sign-out", "").expect(303);
        browser.get("/district").expect(401);
    }

    @Test
    void aSignInLinkWorksOnlyAsItWasMade() {
        String link = stack.api().signInLink();
        Api nobody = new Api(stack.url(), null);

        assertThat(nobody.get(link).expect(303).header("Set-Cookie")).containsIgnoringCase("HttpOnly");
        nobody.get(link.replace("ticket=", "ticket=9")).expect(401);
        District.nobody().get(link).expect(401);
        new Account("boss", "district-admin")
                .api()
                .post("/api/v1/sign-in-links", null)
                .expect(403);
    }

    @Test
    void viewsPublishingAndErasureGoToTheAuditLog() {
        Api teacher = new Account("audited", "teacher", "audit").api();
        teacher.seat(MadeUpClass.of("audit", "3H", 6, 1));
        teacher.delete("/api/v1/schools/audit/classes/3H").expect(204);

        JsonNode log =
                stack.api().get("/api/v1/schools/audit/audit-log").expect(200).json();

        assertThat(log.findValuesAsText("action")).containsExactly("erase-class", "view-answers", "publish");
        assertThat(log.findValuesAsText("subject")).containsOnly("audited");
        assertThat(log.findValuesAsText("class")).containsOnly("3H");
    }

    @Test
    void aClientPastTheRateIsToldWhenToComeBackAndHoldsUpNobodyElse() {
        Api greedy = new Account("greedy", "teacher", "access").api();

        Reply refusal = IntStream.range(0, 20 * District.RATE_LIMIT)
                .mapToObj(i -> greedy.get("/api/v1/overview"))
                .filter(reply -> reply.status() == 429)
                .findFirst()
                .orElseThrow();

        assertThat(Integer.parseInt(refusal.header("Retry-After"))).isBetween(1, 60);
        assertThat(refusal.json().path("detail").asText()).contains(District.RATE_LIMIT + " requests a minute");
        new Account("modest", "school-admin", "access")
                .api()
                .get("/api/v1/overview")
                .expect(200);
    }

    @Test
    void aFormOfEndlessFieldsIsRefusedBeforeItIsRead() {
        assertThat(District.nobody()
                        .post("/answer", "a&".repeat(20_000))
                        .expect(400)
                        .text())
                .contains("fields");
    }

    @Test
    void doesNotStartWithoutAccessControl() {
        try (ServiceProcess open = stack.launch(Service.SURVEY, Map.of("DESKMATES_TOKEN", ""))) {
            assertThat(open.awaitExit()).isNotZero();
            assertThat(open.log()).contains("There is no access control");
        }
    }

    @Test
    void aClassIsNotStoredUnderAnIdThatATeacherHasClaimed() {
        new Account("early", "teacher", "access").api().seat(MadeUpClass.of("access", "squatted", 4, 1));

        stack.api()
                .post("/api/v1/schools/access/classes", Map.of("id", "squatted", "name", "3H"))
                .expect(409);
    }
}

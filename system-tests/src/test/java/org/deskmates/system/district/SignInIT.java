package org.deskmates.system.district;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deskmates.system.district.PlainAccount.clever;
import static org.deskmates.system.district.PlainAccount.entra;
import static org.deskmates.system.district.PlainAccount.google;

import java.util.List;
import java.util.Map;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Patience;
import org.deskmates.system.harness.Reply;
import org.deskmates.system.harness.Requests;
import org.deskmates.system.harness.Rows;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Who gets in, and as what, where the provider says nothing of roles. */
class SignInIT {
    private final Api operator = Stack.shared().api();
    private final String school = Requests.newSchool();
    private final String routes = "/api/v1/schools/" + school;
    private final String address = "ann-" + school + "@" + PlainAccount.DOMAIN;
    private final String account = "T-" + school;

    @BeforeEach
    void enrolATeacherInOneOfTwoClasses() {
        Rows.addClasses(school, 2, 2);
        Rows.run("insert into roster_staff values (?, ?, ?, 'Ann Roster', 'teacher')", school, account, address);
        Rows.run("insert into class_teachers values (?, 'c1', ?, true)", school, account);
    }

    @Test
    void aRostersTeacherReachesTheirClassFromEachProvider() {
        for (PlainAccount ann : List.of(google("A" + address.substring(1)), entra(address), clever(account, address))) {
            Api browser = ann.browser();

            assertThat(browser.get("/").expect(200).text()).contains("/c1\"").doesNotContain("/c2\"");
            browser.get("/schools/" + school + "/classes/c1").expect(200);
            browser.get("/schools/" + school + "/classes/c2").expect(403);
            browser.get("/district").expect(403);
        }
    }

    @Test
    void theyKeepAClassMadeUnderTheirSubjectUntilItIsTakenFromThemByAnyOfTheirIds() {
        PlainAccount ann = google(address);
        ann.browser();
        ann.api().post(routes + "/classes", Map.of("name", "Own")).expect(201);

        assertThat(classesOf(ann)).containsExactly("c1", "Own");
        assertThat(operator.get(routes + "/classes/Own/teachers").json().findValuesAsText("name"))
                .containsExactly("Ann Roster");

        operator.delete(routes + "/classes/Own/teachers/" + address).expect(204);
        assertThat(classesOf(ann)).containsExactly("c1");
    }

    @Test
    void anAddressThatIsNotVerifiedOrNotTheDistrictsOpensNothingAndLeavesNothing() {
        List<PlainAccount> strangers = List.of(
                google(address).with("hd", null),
                google(address).with("hd", "example.com"),
                google(address).with("email_verified", false),
                entra(address).with("xms_edov", null),
                entra(address).with("xms_edov", false),
                entra(address).with("tid", "9188040d-6c67-4c5b-b112-36a304b66dad"),
                clever("someone-" + school, address),
                clever(address, address),
                clever(account, address).with("district", "5f0000000000000000000002"));

        for (PlainAccount stranger : strangers) {
            District.SignIn refused = stranger.signIn();
            refused.last().expect(403);
            refused.withCookies().get("/").expect(401);
            stranger.api().get("/api/v1/classes").expect(403);
        }
        assertThat(Rows.run("select subject from sign_ins where school = ?", school))
                .isEmpty();
    }

    @Test
    void someoneWhoIsNotListedIsToldWhatToAskFor() {
        assertThat(google("new-" + address).signIn().last().expect(403).text()).contains("new-" + address);
        assertThat(clever("id-" + school, address).signIn().last().expect(403).text())
                .contains("add its id: id-" + school);
    }

    @Test
    void anotherSchoolsRosterMakesNobodyThisSchoolsTeacher() {
        String other = Requests.newSchool();
        Rows.addClasses(other, 1, 2);
        Rows.run("insert into roster_staff values (?, ?, ?, 'Ben', 'school-admin')", other, account, "ben-" + address);
        operator.put(routes + "/staff/ben-" + address, Map.of("role", "teacher"))
                .expect(200);
        Api ben = google("ben-" + address).api();

        ben.get(routes + "/classes/c1").expect(403);
        assertThat(ben.get("/api/v1/classes").json().findValuesAsText("school")).containsExactly(other);
        assertThat(ben.get("/api/v1/overview").json().findValuesAsText("id")).containsExactly(other);
    }

    @Test
    void aChangeOfTheListOrTheRosterHoldsFromTheNextRequest() {
        Api browser = entra(address).browser();
        String overview = "/district/schools/" + school;

        operator.put(routes + "/staff/" + account, Map.of("role", "school-admin"))
                .expect(200);
        browser.get(overview).expect(200);
        operator.delete(routes + "/staff/" + address).expect(204);
        browser.get(overview).expect(403);
        browser.get("/").expect(200);

        Rows.run("delete from roster_staff where school = ?", school);
        browser.get("/").expect(403);
        browser.get("/").expect(401);
    }

    @Test
    void claimsAddToTheRosterEachInItsOwnSchools() {
        Api ann = entra(address)
                .with("roles", List.of("school-admin"))
                .with("schools", "claimed")
                .api();

        ann.get("/api/v1/schools/claimed/audit-log").expect(200);
        ann.get(routes + "/classes/c1").expect(200);
        ann.get(routes + "/classes/c2").expect(403);
    }

    @Test
    void theFirstAdministratorNamesTheNext() {
        Api first = google(PlainAccount.FIRST_ADMIN).api();
        Api next = google("next-" + address).api();

        first.put("/api/v1/staff/next-" + address, Map.of("role", "district-admin"))
                .expect(200);
        next.get("/api/v1/dead-letters").expect(200);
        first.delete("/api/v1/staff/next-" + address).expect(204);
        next.get("/api/v1/dead-letters").expect(403);

        assertThat(first.get("/api/v1/audit-log?limit=2").json().findValuesAsText("account"))
                .containsExactly("next-" + address, "next-" + address);
        assertThat(google(PlainAccount.FIRST_ADMIN)
                        .browser()
                        .get("/district/audit-log")
                        .expect(200)
                        .text())
                .contains("next-" + address);
    }

    @Test
    void signingOutLeadsOnToTheProviderWithATokenThatOpensNothingHere() {
        District.SignIn signIn = google(address).signIn();
        assertThat(signIn.request()).contains("openid", "email", "profile", "prompt=none");

        Reply page = signIn.browser().post("/sign-out", "").expect(200);

        signIn.browser().get("/").expect(401);
        assertThat(page.header("Refresh")).contains("/plain/endsession?client_id=deskmates&post_logout_redirect_uri=");
        String token = page.header("Refresh").replaceFirst(".*&id_token_hint=", "");
        assertThat(new Api(PlainAccount.url(), token)
                        .get("/api/v1/classes")
                        .expect(401)
                        .text())
                .contains("ID token");
    }

    @Test
    void aSignInIsForgottenWithTheAuditLog() {
        String sql = "select name from sign_ins where school = ?";
        clever(account, address).browser();
        assertThat(Rows.run(sql, school)).containsExactly("Cleo Cee");

        Rows.run("update sign_ins set at = now() - interval '731 days' where school = ?", school);

        Patience.await("the sign-in to expire")
                .until(() -> Rows.run(sql, school).isEmpty());
    }

    private static List<String> classesOf(PlainAccount teacher) {
        return teacher.api().get("/api/v1/classes").expect(200).json().findValuesAsText("id");
    }
}

package org.deskmates.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.deskmates.launcher.stack.Ports;
import org.deskmates.launcher.stack.Service;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Requests;
import org.deskmates.system.harness.Rows;
import org.deskmates.system.harness.ServiceProcess;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The manual's recipe for Keycloak, in a browser. It runs with {@code -Pkeycloak}. */
@ExtendWith(Chromium.class)
class KeycloakSignIn {
    private static final String SCHOOL = Requests.newSchool();

    private static Keycloak keycloak;
    private static ServiceProcess replica;

    @BeforeAll
    static void start() throws Exception {
        Rows.addClasses(SCHOOL, 2, 4);
        Rows.run("insert into roster_staff values (?, 'T1', 'tess@example.org', 'Tess', 'teacher')", SCHOOL);
        Rows.run("insert into roster_staff values (?, 'T2', 'una@example.org', 'Una', 'teacher')", SCHOOL);
        Rows.run("insert into class_teachers values (?, 'c1', 'T1', true)", SCHOOL);
        Map<String, Object> machine =
                Map.of("username", "service-account-deskmates", "enabled", true, "serviceAccountClientId", "deskmates");
        String port = "" + Ports.free();
        keycloak = new Keycloak(
                "http://" + Ports.LOOPBACK + ":" + port,
                SCHOOL,
                List.of(
                        administering(person("head", true)),
                        administering(machine),
                        person("first", true),
                        person("lars", true),
                        person("tess", true),
                        person("una", false)));
        Map<String, String> settings = Map.of(
                "QUARKUS_HTTP_PORT", port,
                "DESKMATES_TOKEN", "",
                "QUARKUS_OIDC_AUTH_SERVER_URL", keycloak.issuer(),
                "QUARKUS_OIDC_CREDENTIALS_SECRET", Keycloak.SECRET,
                "DESKMATES_OIDC_DOMAINS", "example.org",
                "DESKMATES_OIDC_END_SESSION", "true",
                "DESKMATES_FIRST_ADMIN", "first@example.org");
        replica = Stack.shared().start(Service.SURVEY, settings);
    }

    @AfterAll
    static void stop() {
        if (replica != null) {
            replica.close();
        }
        if (keycloak != null) {
            keycloak.close();
        }
    }

    @Test
    void theMappersGiveARoleAndASchoolToAPersonAndToAMachine() {
        try (Tab head = signIn("head")) {
            head.link("Schools").click();
            assertThat(head.find("tbody th")).hasText("School " + SCHOOL);
        }
        Api machine = new Api(replica.url(), keycloak.machineToken());
        machine.get("/api/v1/schools/" + SCHOOL + "/staff").expect(200);
        machine.get("/api/v1/schools/elsewhere/staff").expect(403);
    }

    @Test
    void theRosterMatchesOnlyAVerifiedAddress() {
        try (Tab tess = signIn("tess");
                Tab una = signIn("una")) {
            assertThat(tess.find(".entries .title")).hasText("Class of " + SCHOOL + " 1");
            assertThat(una.find("main")).containsText("has no verified address");
        }
    }

    @Test
    void theFirstAdministratorListsATeacherGivesThemAClassAndTakesThemOffAgain() {
        try (Tab first = signIn("first")) {
            first.link("Schools").waitFor();
            String staff = replica.url() + "/district/schools/" + SCHOOL + "/staff";
            first.open(staff).find("[name=account]").fill("Lars@example.org");
            first.button("Save").click();
            assertThat(first.find(".notice.good")).isVisible();
            first.open(replica.url() + "/schools/" + SCHOOL + "/classes/c2/teachers");
            first.find("select").selectOption("lars@example.org");
            first.button("Add").click();
            assertThat(first.find(".notice.good")).isVisible();

            try (Tab lars = signIn("lars")) {
                assertThat(lars.find(".entries .title")).hasText("Class of " + SCHOOL + " 2");
                first.page.onDialog(question -> question.accept());
                first.open(staff).button("Remove lars Made-up").click();
                assertThat(first.find(".notice.good")).isVisible();

                lars.page.reload();
                assertThat(lars.find("h1")).hasText("Not allowed");
            }
        }
    }

    @Test
    void afterSigningOutKeycloakAsksForThePasswordAgain() {
        try (Tab tab = signIn("tess")) {
            tab.button("Sign out").click();
            tab.link("Sign in with your school account").click();

            assertThat(tab.find("#password")).isVisible();
        }
    }

    private static Tab signIn(String user) {
        Tab tab = Tab.desktop(Stack.shared()).open(replica.url() + "/");
        tab.link("Sign in with your school account").click();
        tab.find("#username").fill(user);
        tab.find("#password").fill(Keycloak.PASSWORD);
        tab.find("#kc-login").click();
        return tab;
    }

    private static Map<String, Object> person(String name, boolean verified) {
        return Map.of(
                "username",
                name,
                "enabled",
                true,
                "firstName",
                name,
                "lastName",
                "Made-up",
                "email",
                name + "@example.org",
                "emailVerified",
                verified,
                "credentials",
                List.of(Map.of("type", "password", "value", Keycloak.PASSWORD)));
    }

    private static Map<String, Object> administering(Map<String, Object> user) {
        Map<String, Object> all = new HashMap<>(user);
        all.put("clientRoles", Map.of("deskmates", List.of("school-admin")));
        all.put("groups", List.of("/" + SCHOOL));
        return all;
    }
}

package org.deskmates.system.district;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.deskmates.system.district.District.Account;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Requests;
import org.deskmates.system.harness.Rows;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.Test;

class StaffIT {
    private static final Map<String, String> TEACHER = Map.of("role", "teacher");

    private final String school = Requests.newSchool();
    private final String staff = "/api/v1/schools/" + school + "/staff";
    private final Account head = new Account("head-" + school, "school-admin", school);
    private final Api api = head.api();

    @Test
    void aSchoolsAdministratorGivesNothingBeyondTheirSchoolAndRole() {
        api.put(staff + "/deputy", Map.of("role", "school-admin")).expect(200);

        api.put(staff + "/deputy", Map.of("role", "district-admin")).expect(403);
        api.put("/api/v1/staff/deputy", Map.of("role", "district-admin")).expect(403);
        api.put("/api/v1/schools/elsewhere/staff/deputy", TEACHER).expect(403);
        submit("account=deputy&role=district-admin", 403);
        assertThat(Rows.run("select role from staff where account = 'deputy'")).containsExactly("school-admin");
    }

    @Test
    void theListShowsEachPersonOnceAndEachChangeIsInTheAuditLog() {
        api.put(staff + "/Ann@Example.org", Map.of("role", "school-admin")).expect(200);
        api.put(staff + "/ann@example.org", Map.of("role", "school-admin")).expect(200);
        api.put(staff + "/gone", TEACHER).expect(200);
        api.delete(staff + "/gone").expect(204);
        Rows.run("insert into roster_staff values (?, 'T1', 'ann@example.org', 'Ann', 'teacher')", school);
        head.browser();

        JsonNode first = api.get(staff + "?limit=1").expect(200).json();
        assertThat(first.at("/items/0").toString()).isEqualTo("""
                {"account":"T1","name":"Ann","email":"ann@example.org","role":"school-admin",\
                "sources":["roster","list"],"accounts":["T1","ann@example.org"]}""");
        assertThat(api.get(staff + "?after=" + first.path("next").asText())
                        .json()
                        .findValuesAsText("account"))
                .containsExactly(head.subject());
        assertThat(api.get("/api/v1/schools/" + school + "/audit-log").json().path("items"))
                .map(entry -> entry.path("action").asText() + " "
                        + entry.path("account").asText() + " "
                        + entry.path("role").asText("removed"))
                .containsExactly(
                        "change-staff gone removed",
                        "change-staff gone teacher",
                        "change-staff ann@example.org school-admin");
    }

    @Test
    void badEntriesAreRefusedWithTheirCause() {
        Rows.addClasses(school, 1, 1);
        Rows.run("insert into roster_staff values (?, 'T1', null, 'Ann', 'teacher')", school);

        assertThat(api.put(staff + "/ann", Map.of()).expect(400).text()).contains("role");
        assertThat(api.put(staff + "/ann", Map.of("role", "boss")).expect(400).text())
                .contains("school-admin");
        assertThat(api.put(staff + "/a@x.org,b@x.org", TEACHER).expect(400).text())
                .contains("not one e-mail address");
        assertThat(api.put(staff + "/" + "a".repeat(256), TEACHER).expect(400).text())
                .contains("255");
        assertThat(api.delete(staff + "/T1").expect(409).text()).contains("roster");
        api.delete(staff + "/nobody").expect(404);
        Stack.shared().api().put("/api/v1/staff/ann", TEACHER).expect(400);
        assertThat(submit("account=..&role=teacher&name=Typed", 400)).contains("dots", "value=\"Typed\"");
    }

    @Test
    void thePageAddsAndRemovesAndShowsANameAsText() {
        submit("account=ann%40example.org&name=%3Cb%3EAnn&role=teacher", 303);
        assertThat(head.browser().get(page()).expect(200).text())
                .contains("&lt;b&gt;Ann")
                .doesNotContain("<b>");

        submit("remove=ann%40example.org", 303);
        assertThat(api.get(staff).text()).doesNotContain("ann@");
    }

    @Test
    void aSchoolsStaffGoWithIt() {
        Account listed = new Account("listed-" + school, "no-role");
        api.put(staff + "/" + listed.subject(), TEACHER).expect(200);
        Api browser = listed.browser();

        Stack.shared().api().delete("/api/v1/schools/" + school).expect(204);

        browser.get("/").expect(403);
        for (String table : List.of("staff", "sign_ins")) {
            assertThat(Rows.run("select school from " + table + " where school = ?", school))
                    .isEmpty();
        }
    }

    private String page() {
        return "/district/schools/" + school + "/staff";
    }

    private String submit(String form, int status) {
        return head.browser().post(page(), form).expect(status).text();
    }
}

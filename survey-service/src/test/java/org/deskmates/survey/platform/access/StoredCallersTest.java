package org.deskmates.survey.platform.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import org.deskmates.json.Json;
import org.junit.jupiter.api.Test;

/** Sessions and term starts keep who began them. */
class StoredCallersTest {
    private static final String OF_RELEASE_1 = """
            {"subject": "head", "role": "school-admin", "schools": ["north"]}""";

    @Test
    void aSessionOfRelease1KeepsItsRoleAndSchools() {
        assertThat(Json.read(OF_RELEASE_1, Identity.class))
                .isEqualTo(new Identity("head", null, null, Role.SCHOOL_ADMIN, Set.of("north")));
    }

    @Test
    void aTermStartOfRelease1KeepsItsCaller() {
        Caller caller = Json.read(OF_RELEASE_1, Caller.class);

        assertThat(caller.administers("north")).isTrue();
        assertThat(caller.administers("south")).isFalse();
        assertThat(caller.accountsAt("north")).containsExactly("head");
    }

    @Test
    void aRoleInOneSchoolIsStoredAsSuch() {
        Caller caller = new Caller(
                "1",
                Role.SCHOOL_ADMIN,
                Set.of("north", "south"),
                Map.of("south", new Caller.Post(Role.TEACHER, Set.of("1", "T1"))));

        assertThat(Json.read(Json.text(caller), Caller.class)).isEqualTo(caller);
    }
}

package org.deskmates.launcher.client;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.api.Test;

class PupilIdsTest {
    @Test
    void aChildKeepsTheirIdWhenTheRowsChangeAndNamesakesDiffer() {
        List<String> first = ids("3H", "secret", "Ada", "Bram", "Ada");

        assertThat(first).doesNotHaveDuplicates();
        assertThat(ids("3H", "secret", "Bram", "Ada")).containsExactly(first.get(1), first.get(0));
    }

    @Test
    void anotherClassOrAnotherSecretGivesOtherIds() {
        List<String> first = ids("3H", "secret", "Ada", "Bram");

        assertThat(ids("4B", "secret", "Ada", "Bram")).doesNotContainAnyElementsOf(first);
        assertThat(ids("3H", "other", "Ada", "Bram")).doesNotContainAnyElementsOf(first);
    }

    @Test
    void aFilesOwnNumbersStayAndChoicesFollowTheIds() {
        ObjectNode request = request("3H", "Ada");
        request.withArray("pupils").addObject().put("id", "p1042").put("name", "Bram");
        request.withArray("choices").addObject().put("from", "p1042").put("to", "p1");

        PupilIds.makeUnique(request, "secret");

        assertThat(request.at("/choices/0/from").asText()).isEqualTo("p1042");
        assertThat(request.at("/choices/0/to").asText())
                .isEqualTo(request.at("/pupils/0/id").asText())
                .matches("p[0-9a-f]{16}");
    }

    private static List<String> ids(String classId, String secret, String... names) {
        ObjectNode request = request(classId, names);
        PupilIds.makeUnique(request, secret);
        return request.findValuesAsText("id");
    }

    private static ObjectNode request(String classId, String... names) {
        ObjectNode request =
                JsonNodeFactory.instance.objectNode().put("school", "north").put("class", classId);
        for (int i = 0; i < names.length; i++) {
            request.withArray("pupils").addObject().put("id", "p" + (i + 1)).put("name", names[i]);
        }
        return request;
    }
}

package org.deskmates.system.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** All pupils here are made up. */
class AnswersIT {
    private static final String PARSE = "/api/v1/answers/parse";
    private static final byte[] FILE = "Naam;Keuze 1;Punten 1\nSam Roos;Zoë;10\nSam Berg;Zoë;10\nZoë Maas;Sam;10\n"
            .getBytes(StandardCharsets.ISO_8859_1);

    private final Api api = Stack.shared().api();

    /** The third is what curl sends unless told otherwise. */
    @ParameterizedTest
    @ValueSource(strings = {"text/csv", "application/octet-stream", "application/x-www-form-urlencoded"})
    void aParsedFileIsAPlanRequest(String contentType) {
        JsonNode answers = api.with("Content-Type", contentType)
                .post(PARSE + "?fix=B4:p2", FILE)
                .expect(200)
                .json();

        assertThat(answers.get("pupils").findValuesAsText("name")).containsExactly("Sam Roos", "Sam Berg", "Zoë Maas");
        assertThat(answers.at("/choices/2").toString())
                .isEqualTo("{\"from\":\"p3\",\"to\":\"p2\",\"question\":\"sit-with\",\"points\":10}");
        JsonNode plan = api.seat(Map.of(
                "school",
                "answers",
                "class",
                "2B",
                "pupils",
                answers.get("pupils"),
                "choices",
                answers.get("choices")));
        assertThat(plan.at("/layout/seats")).hasSize(3);
    }

    @Test
    void anAmbiguousNameIsRefusedWithItsCellAndBothPupils() {
        JsonNode problem = api.post(PARSE, FILE).expect(422).json();

        assertThat(problem.at("/errors/0/field").asText()).isEqualTo("B4");
        assertThat(problem.get("detail").asText()).contains("Row 4", "Sam Roos", "Sam Berg");
    }

    @Test
    void aZipBombIsRefused() throws IOException {
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
            zip.putNextEntry(new ZipEntry("answers.csv"));
            for (int megabytes = 0; megabytes < 100; megabytes++) {
                zip.write(new byte[1 << 20]);
            }
        }

        assertThat(api.post(PARSE, bomb.toByteArray()).expect(413).text()).contains("more than 4 MB");
    }
}

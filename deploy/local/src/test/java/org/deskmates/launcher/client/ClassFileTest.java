package org.deskmates.launcher.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.deskmates.launcher.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClassFileTest {
    private final Api unused = new Api(URI.create("http://localhost"), "");

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aRequestIsKnownByItsContentAndKeepsItsValues(String encoding) throws Exception {
        byte[] content = "\uFEFF\r\n {\"class\": \"Zoë\", \"points\": 2.50}".getBytes(Charset.forName(encoding));

        assertThat(new ClassFile("request.txt", content).toRequest(unused).body())
                .hasToString("{\"class\":\"Zoë\",\"points\":2.50}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                 | is empty
            [1]                | is not a plan request
            {"a": 1,           | is not valid JSON at line 1
            {"a": 1} {"a": 2}  | is not valid JSON at line 1
            {"a": 1, "a": 2}   | has a field twice
            [1e99999999999]    | holds a number too large
            """)
    void aBrokenRequestIsRefusedBeforeAnythingStarts(String content, String reason) {
        assertThatThrownBy(() -> new ClassFile("a.json", content.getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("a.json " + reason);
    }

    @Test
    void theClassIsNamedAfterTheFile() throws IOException {
        assertThat(new ClassFile("3H (answers).v2.csv", new byte[] {'a'}).classId())
                .isEqualTo("3H-answers-.v2");
        assertThat(new ClassFile("x".repeat(99), new byte[] {'a'}).classId()).hasSize(64);
    }
}

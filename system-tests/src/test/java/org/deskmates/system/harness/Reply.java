package org.deskmates.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import org.deskmates.json.Json;

/** The answer to a call. Redirects are not followed. */
public record Reply(HttpResponse<byte[]> response) {
    public int status() {
        return response.statusCode();
    }

    /** The header's first value; empty where there is none. */
    public String header(String name) {
        return response.headers().firstValue(name).orElse("");
    }

    public byte[] bytes() {
        return response.body();
    }

    public String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    public JsonNode json() {
        return Json.read(bytes(), JsonNode.class);
    }

    /** Fails, showing the body, unless the status is this one. */
    public Reply expect(int status) {
        assertThat(status())
                .as(() -> response.request().method() + " " + response.uri() + " answered " + text())
                .isEqualTo(status);
        return this;
    }
}

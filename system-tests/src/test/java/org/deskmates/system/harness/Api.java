package org.deskmates.system.harness;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.deskmates.json.Json;

/** HTTP calls to one service. A body is bytes or text as given; any other value is sent as JSON. */
public final class Api {
    private static final String BOUNDARY = "made-up-boundary";
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final URI url;
    private final Map<String, String> headers;
    private final Duration timeout;

    /** With no token, the calls are nobody's. */
    public Api(URI url, String token) {
        this(url, token == null ? Map.of() : Map.of("Authorization", "Bearer " + token), Patience.USUAL);
    }

    private Api(URI url, Map<String, String> headers, Duration timeout) {
        this.url = url;
        this.headers = headers;
        this.timeout = timeout;
    }

    /** The same caller, with a header added or replaced. */
    public Api with(String header, String value) {
        Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        all.putAll(headers);
        all.put(header, value);
        return new Api(url, all, timeout);
    }

    public String header(String name) {
        return headers.get(name);
    }

    public Api within(Duration limit) {
        return new Api(url, headers, limit);
    }

    public Reply get(String path) {
        return send("GET", path, null);
    }

    public Reply post(String path, Object body) {
        return send("POST", path, body);
    }

    public Reply put(String path, Object body) {
        return send("PUT", path, body);
    }

    public Reply delete(String path) {
        return send("DELETE", path, null);
    }

    public Reply send(String method, String path, Object body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(url.resolve(path))
                .timeout(timeout)
                .method(method, body == null ? BodyPublishers.noBody() : BodyPublishers.ofByteArray(bytes(body)));
        if (body != null) {
            request.header("Content-Type", "application/json");
        }
        headers.forEach(request::setHeader);
        return new Reply(Unchecked.get(() -> CLIENT.send(request.build(), BodyHandlers.ofByteArray())));
    }

    /** Posts a multipart form, given as a name, a value, a name, and so on. The field {@code file} goes as a file. */
    public Reply upload(String path, String... fields) {
        StringBuilder form = new StringBuilder();
        for (int i = 0; i < fields.length; i += 2) {
            String file = fields[i].equals("file") ? "; filename=\"upload.csv\"" : "";
            form.append("--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"" + fields[i] + "\"" + file);
            form.append("\r\n\r\n" + fields[i + 1] + "\r\n");
        }
        return with("Content-Type", "multipart/form-data; boundary=" + BOUNDARY)
                .post(path, form + "--" + BOUNDARY + "--\r\n");
    }

    /** The path, with its ticket, that signs a browser in. */
    public String signInLink() {
        return post("/api/v1/sign-in-links", null)
                .expect(200)
                .json()
                .path("path")
                .asText();
    }

    /** Submits a plan request and gives the plan's id. */
    public String submit(Object request) {
        return post("/api/v1/plans", request).expect(202).json().path("id").asText();
    }

    /** The plan, once it is done or has failed. */
    public JsonNode awaitPlan(String id) {
        return Patience.await("plan " + id + " to end")
                .until(
                        () -> get("/api/v1/plans/" + id + "?wait=30")
                                .expect(200)
                                .json(),
                        plan -> Set.of("done", "failed")
                                .contains(plan.path("status").asText()));
    }

    public JsonNode seat(Object request) {
        return awaitPlan(submit(request));
    }

    /** The sum of a Prometheus metric over the lines that contain each of {@code labels}. */
    public double metric(String name, String... labels) {
        return with("Accept", "text/plain")
                .get("/q/metrics")
                .expect(200)
                .text()
                .lines()
                .filter(line -> line.startsWith(name + "{") || line.startsWith(name + " "))
                .filter(line -> Set.of(labels).stream().allMatch(line::contains))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                .sum();
    }

    static byte[] bytes(Object body) {
        if (body instanceof byte[] bytes) {
            return bytes;
        }
        return body instanceof String text ? text.getBytes(StandardCharsets.UTF_8) : Json.bytes(body);
    }
}

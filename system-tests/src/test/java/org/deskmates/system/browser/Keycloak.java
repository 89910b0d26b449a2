package org.deskmates.system.browser;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.deskmates.fixtures.SharedData;
import org.deskmates.json.Json;
import org.deskmates.launcher.stack.Ports;
import org.deskmates.launcher.stack.Tether;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Launcher;
import org.deskmates.system.harness.Patience;

/** A real Keycloak on loopback. Its one realm has the client that the manual says to import. */
final class Keycloak implements AutoCloseable {
    static final String SECRET = "a-secret-of-at-least-thirty-two-characters";
    static final String PASSWORD = "made-up";

    private final int port = Ports.free();
    private final Process process;

    Keycloak(String deskmates, String school, List<Map<String, Object>> users)
            throws IOException, InterruptedException {
        Path home = Launcher.scratch("keycloak");
        Path archive = SharedData.projectRoot().resolve("system-tests/target/keycloak-quarkus-dist.tar.gz");
        int unpacked = new ProcessBuilder("tar", "-xzf", "" + archive, "--strip-components=1", "-C", "" + home)
                .start()
                .waitFor();
        if (unpacked != 0) {
            throw new AssertionError(archive + " could not be unpacked. Run Maven with -Pkeycloak.");
        }
        Files.write(
                Files.createDirectories(home.resolve("data/import")).resolve("district-realm.json"),
                Json.bytes(realm(deskmates, school, users)));
        Path log = home.resolve("keycloak.log");
        ProcessBuilder command = new ProcessBuilder(
                "" + home.resolve("bin/kc.sh"),
                "start-dev",
                "--import-realm",
                "--http-host=" + Ports.LOOPBACK,
                "--http-port=" + port);
        command.environment().put("JAVA_OPTS_APPEND", "-XX:TieredStopAtLevel=1");
        process = Tether.start(command, "TERM", log);
        Patience.await("Keycloak to start; see " + log)
                .atMost(Patience.START)
                .until(() -> !process.isAlive()
                        || (Files.readString(log).contains("Listening on")
                                && api().get(issuer()).status() == 200));
        if (!process.isAlive()) {
            throw new AssertionError("Keycloak ended:\n" + Files.readString(log));
        }
    }

    private static Map<String, Object> realm(String deskmates, String school, List<Map<String, Object>> users)
            throws IOException {
        String recipe = Files.readString(SharedData.projectRoot().resolve("deploy/keycloak/client.json"));
        ObjectNode client = Json.read(recipe.replace("https://seats.example.org", deskmates), ObjectNode.class)
                .put("secret", SECRET)
                .put("serviceAccountsEnabled", true);
        List<Map<String, String>> roles = List.of(Map.of("name", "teacher"), Map.of("name", "school-admin"));
        return Map.of(
                "realm",
                "district",
                "enabled",
                true,
                "clients",
                List.of(client),
                "roles",
                Map.of("client", Map.of("deskmates", roles)),
                "groups",
                List.of(Map.of("name", school)),
                "users",
                users);
    }

    String issuer() {
        return "http://" + Ports.LOOPBACK + ":" + port + "/realms/district";
    }

    /** The access token of the client's service account. */
    String machineToken() {
        return api().with("Content-Type", "application/x-www-form-urlencoded")
                .post(
                        issuer() + "/protocol/openid-connect/token",
                        "grant_type=client_credentials&client_id=deskmates&client_secret=" + SECRET)
                .expect(200)
                .json()
                .path("access_token")
                .asText();
    }

    private Api api() {
        return new Api(URI.create(issuer()), null);
    }

    @Override
    public void close() {
        Tether.release(process);
        Patience.await("Keycloak to stop").until(() -> !process.isAlive());
    }
}

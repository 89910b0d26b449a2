package org.deskmates.system.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.deskmates.fixtures.SharedData;
import org.deskmates.json.Json;
import org.deskmates.launcher.stack.Installation;
import org.deskmates.system.harness.Launcher;
import org.deskmates.system.harness.Patience;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.Test;

/** A program that knows nothing but the document can use Deskmates. */
class GeneratedClientIT {
    private static final Path MODULE = SharedData.projectRoot().resolve("system-tests");

    private final Path folder = Launcher.scratch("client");

    @Test
    void takesAClassFromListToPublishedChart() throws Exception {
        Stack stack = Stack.shared();
        generate(stack.api().get("/q/openapi?format=json").expect(200).bytes());

        String seated;
        try (URLClassLoader client =
                new URLClassLoader(new URL[] {compile().toUri().toURL()})) {
            seated = (String) client.loadClass("SeatingProgram")
                    .getMethod("seat", URI.class, String.class, Path.class)
                    .invoke(null, stack.url(), stack.token(), folder);
        }

        JsonNode published = stack.topics()
                .await("seating.layouts", layout -> layout.key().equals("generated/4B/default"))
                .json();
        assertThat(published.path("seats"))
                .hasSize(4)
                .containsExactlyInAnyOrderElementsOf(
                        Json.read(seated, JsonNode.class).path("seats"));
    }

    /** The generator first checks that the document is valid. */
    private void generate(byte[] document) throws Exception {
        Files.write(folder.resolve("openapi.json"), document);
        Path log = folder.resolve("generator.log");
        Process generator = new ProcessBuilder(
                        Installation.java(),
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        MODULE.resolve("target/tools/openapi-generator-cli.jar").toString(),
                        "generate",
                        "--input-spec=openapi.json",
                        "--generator-name=java",
                        "--global-property=apis,models,supportingFiles,apiTests=false,modelTests=false,apiDocs=false,modelDocs=false",
                        "--additional-properties=useJakartaEe=true,openApiNullable=false,useOneOfDiscriminatorLookup=true,disallowAdditionalPropertiesIfNotPresent=false")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            Patience.await("the generator").until(() -> !generator.isAlive());
        } finally {
            generator.destroy();
        }
        assertThat(generator.exitValue()).as(Files.readString(log)).isZero();
    }

    private Path compile() throws IOException {
        Path classes = folder.resolve("classes");
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", classes.toString()));
        arguments.add(
                MODULE.resolve("src/test/resources/client/SeatingProgram.java").toString());
        try (Stream<Path> files = Files.walk(folder.resolve("src/main/java"))) {
            files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(arguments::add);
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int outcome = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertThat(outcome).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        return classes;
    }
}

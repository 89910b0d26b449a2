package org.deskmates.launcher.stack;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where the programs are: in a source tree's build folders, or in the unpacked archive. */
public record Installation(Path home) {
    public static Installation current() {
        return new Installation(
                Path.of(System.getProperty("deskmates.home", "")).toAbsolutePath());
    }

    public static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    public Path launcherJar() {
        return home.resolve(isSourceTree() ? "deploy/local/target" : "launcher").resolve("deskmates-launcher.jar");
    }

    public Path jar(Service service) {
        String folder = isSourceTree() ? service + "/target/quarkus-app" : "services/" + service;
        return home.resolve(folder).resolve("quarkus-run.jar");
    }

    public Path exampleClass() {
        return home.resolve("examples/class-of-28.csv");
    }

    private boolean isSourceTree() {
        return Files.exists(home.resolve("pom.xml"));
    }
}

package org.deskmates.system.release;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.deskmates.launcher.stack.Installation;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The launcher's commands with their flags and arguments, as picocli knows them. */
final class Flags {
    private Flags() {}

    static SortedSet<String> of(Path home) throws Exception {
        // This JVM has today's launcher on its class path, which must not stand in for a release's.
        ClassLoader picocliOnly = new ClassLoader(ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                if (!name.startsWith("picocli.")) {
                    throw new ClassNotFoundException(name);
                }
                return Class.forName(name);
            }
        };
        URL jar = new Installation(home).launcherJar().toUri().toURL();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar}, picocliOnly)) {
            SortedSet<String> lines = new TreeSet<>();
            add("deskmates", new CommandLine(loader.loadClass("org.deskmates.launcher.commands.Deskmates")), lines);
            return lines;
        }
    }

    private static void add(String name, CommandLine command, Set<String> lines) {
        CommandSpec spec = command.getCommandSpec();
        lines.add(name);
        spec.optionsMap()
                .forEach((flag, option) ->
                        lines.add(name + " " + flag + (option.arity().max() > 0 ? " VALUE" : "")));
        spec.positionalParameters()
                .forEach(argument ->
                        lines.add(name + " ARGUMENT-" + (argument.index().min() + 1)));
        command.getSubcommands().forEach((word, below) -> add(name + " " + word, below, lines));
    }
}

package org.deskmates.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.deskmates.benchmarks.classes.ClassSets;
import org.deskmates.benchmarks.quality.PhaseGains;
import org.deskmates.benchmarks.quality.QualityForTime;
import org.deskmates.fixtures.SharedData;

/** The one command: measures the sections that are asked for, or all, and writes each as Markdown. */
public final class Benchmarks {
    private static final Map<String, Function<ClassSets, String>> SECTIONS = new LinkedHashMap<>();

    static {
        SECTIONS.put("quality", QualityForTime::report);
        SECTIONS.put("phases", PhaseGains::report);
    }

    private Benchmarks() {}

    public static void main(String[] arguments) throws IOException {
        List<String> sections = new ArrayList<>();
        int every = 1;
        boolean madeUp = !SharedData.exists();
        for (String argument : arguments) {
            if (SECTIONS.containsKey(argument)) {
                sections.add(argument);
            } else if (argument.matches("--every=[1-9][0-9]{0,3}")) {
                every = Integer.parseInt(argument.substring("--every=".length()));
            } else if (argument.equals("--made-up")) {
                madeUp = true;
            } else {
                exitWithUsage(argument);
            }
        }
        ClassSets classes = (madeUp ? ClassSets.madeUp() : ClassSets.real()).every(every);
        Path folder = Files.createDirectories(SharedData.projectRoot().resolve("benchmarks/target/results"));
        for (String section : sections.isEmpty() ? SECTIONS.keySet() : sections) {
            String report = SECTIONS.get(section).apply(classes);
            Files.writeString(folder.resolve(section + ".md"), report);
            System.out.println(report);
        }
        System.out.println("Written to " + folder);
    }

    private static void exitWithUsage(String argument) {
        boolean asked = argument.equals("--help");
        (asked ? System.out : System.err)
                .println((asked ? "" : "Unknown argument: " + argument + "\n")
                        + "Usage: benchmarks/run [--every=N] [--made-up] [" + String.join("|", SECTIONS.keySet())
                        + "]...\n"
                        + "  --every=N  measure only every Nth class\n"
                        + "  --made-up  use generated classes even where the real ones are present");
        System.exit(asked ? 0 : 2);
    }
}

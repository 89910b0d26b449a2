package org.deskmates.benchmarks.pipeline;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a stack has used so far.
 *
 * @param residentBytes summed over all processes. On Linux, memory that they share counts once; elsewhere, for each.
 */
record Usage(Map<String, Long> cpuNanos, long residentBytes) {
    static final List<String> SERVICES =
            List.of("survey-service", "matching-service", "placement-service", "orientation-service");
    static final List<String> PROCESSES =
            Stream.concat(SERVICES.stream(), Stream.of("kafka", "postgres")).toList();

    static Usage of(ProcessHandle launcher, Path data) throws IOException {
        Map<String, Long> cpuNanos = new LinkedHashMap<>();
        for (String name : PROCESSES) {
            long pid = Long.parseLong(
                    Files.readString(data.resolve("run/" + name + ".pid")).strip());
            cpuNanos.put(
                    name,
                    family(ProcessHandle.of(pid).orElseThrow())
                            .mapToLong(process -> process.info()
                                    .totalCpuDuration()
                                    .orElse(Duration.ZERO)
                                    .toNanos())
                            .sum());
        }
        long kilobytes = 0;
        for (ProcessHandle process : family(launcher).toList()) {
            kilobytes += residentKilobytes(process);
        }
        return new Usage(cpuNanos, 1024 * kilobytes);
    }

    private static long residentKilobytes(ProcessHandle process) throws IOException {
        if (!Files.isDirectory(Path.of("/proc"))) {
            Process ps = new ProcessBuilder("ps", "-o", "rss=", "-p", String.valueOf(process.pid())).start();
            return number(new String(ps.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        }
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/smaps_rollup")).stream()
                    .filter(line -> line.startsWith("Pss:"))
                    .mapToLong(Usage::number)
                    .sum();
        } catch (IOException e) {
            if (process.isAlive() && process.info().command().isPresent()) {
                throw e;
            }
            return 0;
        }
    }

    private static long number(String line) {
        return Long.parseLong("0" + line.replaceAll("[^0-9]", ""));
    }

    private static Stream<ProcessHandle> family(ProcessHandle process) {
        return Stream.concat(Stream.of(process), process.descendants());
    }

    long cpuNanosSince(Usage earlier, String process) {
        return cpuNanos.getOrDefault(process, 0L) - earlier.cpuNanos.getOrDefault(process, 0L);
    }

    String gigabytes() {
        return String.format(Locale.ROOT, "%.2f GB", residentBytes / 1e9);
    }
}

package org.deskmates.benchmarks.pipeline;

import org.deskmates.benchmarks.Table;

/** Figures beside their targets. Each is printed as it comes, since the whole run takes minutes. */
final class Findings {
    private final Table table = new Table("what", "measured", "target");

    void add(String what, String measured, String target) {
        System.out.println(what + ": " + measured);
        table.row(what, measured, target);
    }

    @Override
    public String toString() {
        return table.toString();
    }
}

package org.deskmates.benchmarks.peers;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.deskmates.score.Classroom;

/** OR-Tools CP-SAT. Its workers are native threads, so its time is that of the whole process. */
public final class CpSat implements Peer {
    /** The fewest with which its portfolio is complete, neighbourhood search included. */
    private static final int WORKERS = 8;

    public CpSat() {
        Loader.loadNativeLibraries();
    }

    @Override
    public String name() {
        return "CP-SAT";
    }

    @Override
    public Attempt seat(Classroom classroom, long cpuNanos) {
        CpSatModel model = new CpSatModel(classroom);
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(WORKERS);
        long started = processNanos();
        ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
        Runnable stopWhenSpent = () -> {
            if (processNanos() - started >= cpuNanos) {
                solver.stopSearch();
            }
        };
        var unused = clock.scheduleWithFixedDelay(stopWhenSpent, 10, 10, TimeUnit.MILLISECONDS);
        try {
            CpSolverStatus status = solver.solve(model.model);
            long spent = processNanos() - started;
            boolean found = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
            return new Attempt(found ? Optional.of(model.claim(solver)) : Optional.empty(), spent);
        } finally {
            clock.shutdownNow();
        }
    }

    private static long processNanos() {
        return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime();
    }
}

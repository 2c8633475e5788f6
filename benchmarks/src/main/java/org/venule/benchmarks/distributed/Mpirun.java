package org.venule.benchmarks.distributed;

import com.sun.security.auth.module.UnixSystem;
import java.util.ArrayList;
import java.util.List;

/** How processes are started under Open MPI. */
final class Mpirun {
    /** Set by {@code mpirun}, and by {@code srun} with PMIx or PMI-2. */
    private static final List<String> MARKS_OF_A_JOB = List.of("OMPI_COMM_WORLD_RANK", "PMIX_RANK", "PMI_RANK");

    private Mpirun() {}

    static boolean hasStartedThisProcess() {
        return MARKS_OF_A_JOB.stream().anyMatch(System.getenv()::containsKey);
    }

    /** What stands before a command to run it as {@code processes} processes on this machine. */
    static List<String> onThisMachine(int processes) {
        return onThisMachine(processes, Runtime.getRuntime().availableProcessors(), new UnixSystem().getUid() == 0);
    }

    static List<String> onThisMachine(int processes, int cores, boolean root) {
        List<String> command = new ArrayList<>(List.of("mpirun", "-n", String.valueOf(processes)));
        command.addAll(List.of("--host", "localhost:" + processes));
        // A JVM that is bound to one core compiles, collects and runs all its workers there.
        command.addAll(List.of("--bind-to", "none"));
        // Shared memory, which Open MPI 5 still knows by this name, and no port that other machines can reach.
        command.addAll(List.of("--mca", "pml", "ob1", "--mca", "btl", "self,vader"));
        command.addAll(List.of("--mca", "oob_tcp_if_include", "127.0.0.0/8"));
        if (processes > cores) {
            command.add("--oversubscribe");
        }
        if (root) {
            command.add("--allow-run-as-root");
        }
        return command;
    }
}

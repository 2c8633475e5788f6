package org.venule.mobility.sumo;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Starts a process that cannot outlive this JVM. SUMO exits when its client vanishes, but waits for ever for one that
 * never connects. So a shell waits on a pipe from the JVM and kills SUMO when the pipe closes, which the operating
 * system sees to even after SIGKILL. Where there is no shell, a shutdown hook covers every end but that one.
 */
final class OrphanGuard {
    private static final Path SHELL = Path.of("/bin/sh");
    private static final String SCRIPT = "trap '' INT TERM HUP; read pid || exit; read end; kill -9 $pid";

    private OrphanGuard() {}

    static Process start(ProcessBuilder builder) throws IOException {
        if (!Files.isExecutable(SHELL)) {
            Process process = builder.start();
            Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
            return process;
        }
        Process guard = new ProcessBuilder(SHELL.toString(), "-c", SCRIPT)
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start();
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            guard.destroyForcibly();
            throw e;
        }
        try {
            guard.outputWriter().append(process.pid() + "\n").flush();
        } catch (IOException e) {
            process.destroyForcibly();
            throw e;
        }
        // The guard goes with the process, before the system can give its id to another.
        process.onExit().thenRun(guard::destroyForcibly);
        return process;
    }
}

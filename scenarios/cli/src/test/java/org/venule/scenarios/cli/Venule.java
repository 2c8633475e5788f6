package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.venule.scenarios.run.fixtures.BackgroundRun;

/** What a command printed and returned, and ways to run one. */
record Venule(int status, String out, String err) {
    /** In this JVM. */
    static Venule call(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(
                new PrintWriter(out), new PrintWriter(err), words(arguments).toArray(String[]::new));
        return new Venule(status, out.toString(), err.toString());
    }

    /** In this JVM, with the first arguments as words between spaces. */
    static Venule command(String words, Object... more) {
        return call(Stream.concat(Stream.of(words.split(" ")), Stream.of(more)).toArray());
    }

    /** Starts a {@code venule run} that must succeed. The options are separated by spaces. */
    static BackgroundRun inBackground(Path scenario, String options) throws IOException {
        return new BackgroundRun(scenario, (folder, out, err) -> {
            List<String> arguments = new ArrayList<>(words("run", scenario, "--out", folder));
            arguments.addAll(List.of(options.split(" ")));
            assertThat(Main.execute(out, err, arguments.toArray(String[]::new))).isZero();
        });
    }

    /** A JVM of its own, in {@code folder}. */
    static ProcessBuilder process(Path folder, List<String> jvmOptions, Object... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(jvmOptions);
        command.add(Main.class.getName());
        command.addAll(words(arguments));
        return new ProcessBuilder(command).directory(folder.toFile());
    }

    /** Puts the process in a group of its own, as a shell does, and undoes an inherited deafness to Ctrl-C. */
    static ProcessBuilder asForegroundJob(ProcessBuilder builder) {
        builder.command().addAll(0, List.of("perl", "-e", "$SIG{INT} = 'DEFAULT'; setpgrp; exec @ARGV"));
        return builder;
    }

    /** Waits for a process that prints less than a pipe holds. */
    static Venule await(Process process) throws IOException, InterruptedException {
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
            return new Venule(
                    process.exitValue(),
                    new String(process.getInputStream().readAllBytes()),
                    new String(process.getErrorStream().readAllBytes()));
        } finally {
            process.destroyForcibly();
        }
    }

    /** One that has ended, and that nobody has reaped yet, has no command any more. */
    static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    static void awaitEnd(List<ProcessHandle> processes) throws InterruptedException {
        while (processes.stream().anyMatch(Venule::isRunning)) {
            Thread.sleep(10);
        }
    }

    Venule expect(int expected) {
        assertThat(status).as(err).isEqualTo(expected);
        assertThat(err).doesNotContain("\tat ");
        return this;
    }

    private static List<String> words(Object... arguments) {
        return Arrays.stream(arguments).map(Object::toString).toList();
    }
}

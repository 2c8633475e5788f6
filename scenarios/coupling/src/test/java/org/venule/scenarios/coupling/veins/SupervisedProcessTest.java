package org.venule.scenarios.coupling.veins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SupervisedProcessTest {
    /** Like OMNeT++, it heeds the first signal, and dies of one that comes while it writes its results. */
    private static final String STUDY = """
            trap 'trap - INT TERM; sleep 0.4 && echo whole >results; exit' INT TERM
            echo ready
            while :; do sleep 0.05; done
            """;

    @TempDir
    Path folder;

    public static void main(String[] command) throws IOException {
        System.exit(SupervisedProcess.run(new ProcessBuilder(command).inheritIO(), List::of));
    }

    /** A dash before the id makes it that of the process group, which is where Ctrl-C goes. */
    @ParameterizedTest
    @CsvSource({"INT, -", "TERM, -", "TERM, ''"})
    void theCommandGetsOneSignalAndTimeToFinish(String signal, String group) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(
                "setsid", "env", "--default-signal", java, SupervisedProcessTest.class.getName(), "sh", "-c", STUDY);
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Process venule = builder.directory(folder.toFile()).start();
        assertThat(venule.inputReader().readLine()).isEqualTo("ready");

        new ProcessBuilder("sh", "-c", "kill -s " + signal + " -- " + group + venule.pid())
                .start()
                .waitFor();

        assertThat(venule.waitFor(30, TimeUnit.SECONDS)).isTrue();
        assertThat(folder.resolve("results")).hasContent("whole");
    }
}

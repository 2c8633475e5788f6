package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The two short cuts of the plug-in's start. */
class PluginStartTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "veins --veins a=b",
                "veins --threads 3 --veins=../v --strategy sync --set **.x=1 -- ./run --threads 5 -- -h",
                "veinsradios",
                "veinsradios --strategy=auto --threads=2 --parent=7 --token=/tmp/t"
            })
    void usualOptionsAreReadAsByPicocli(String line) {
        String[] words = line.split(" ");
        Object slow = Main.commandLine(words[0])
                .parseArgs(words)
                .subcommand()
                .commandSpec()
                .userObject();

        assertThat(QuickCommand.parse(List.of(words)).orElseThrow())
                .usingRecursiveComparison()
                .ignoringFields("spec")
                .isEqualTo(slow);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run --veins v",
                "veins",
                "veins --veins",
                "veins --veins --help",
                "veins --veins v --help",
                "veins --veins v --veins w",
                "veins --veins v --threads many",
                "veins --veins v --debug ./run",
                "veins --veins v --live 0",
                "veins --veins v ./run"
            })
    void allElseIsLeftToPicocli(String line) {
        assertThat(QuickCommand.parse(List.of(line.split(" ")))).isEmpty();
    }

    /** The launcher ignores a failure, which would only show as a slow start. */
    @Test
    void theTrainingRunsToItsEnd() throws Exception {
        ProcessBuilder training = Venule.process(folder, List.of());
        training.command().set(training.command().size() - 1, PluginTraining.class.getName());
        training.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        training.environment().put("XDG_CACHE_HOME", folder.toString());

        assertThat(Venule.await(training.start()).expect(0).out()).contains("1 sent, 1 received");
    }
}

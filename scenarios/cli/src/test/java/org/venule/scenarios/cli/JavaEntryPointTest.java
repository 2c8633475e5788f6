package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venule.scenarios.config.plugins.UserClasspath;
import org.venule.scenarios.run.api.ScenarioRun;

/** {@link ScenarioRun} and its page of the manual. */
class JavaEntryPointTest {
    private static final Path EXAMPLE = Path.of("../../docs/examples/PowerSweep.java");

    @TempDir
    Path folder;

    @Test
    void theManualsExampleGivesTheResultsOfTheCommandLine() throws Exception {
        assertThat(Path.of("../../docs/java.md")).content().contains(Files.readString(EXAMPLE));
        String[] arguments = {folder.toString()};
        UserClasspath.load(List.of(EXAMPLE.toString()))
                .loadClass("PowerSweep")
                .getMethod("main", String[].class)
                .invoke(null, (Object) arguments);
        Path command = folder.resolve("command");
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Main.execute(
                nowhere,
                nowhere,
                "run",
                "motorway",
                "--sim-time-limit=1.2s",
                "--set=**.txPower=1mW",
                "--out=" + command);

        for (String file : List.of("scalars.csv", "pdr-by-distance.csv", "replay.json")) {
            assertThat(folder.resolve("1mW").resolve(file)).hasSameBinaryContentAs(command.resolve(file));
        }
        assertThat(folder.resolve("20mW/scalars.csv"))
                .content()
                .isNotEqualTo(Files.readString(command.resolve("scalars.csv")));
    }
}

package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.scenarios.run.fixtures.Convoy;

/** The options of {@code venule explain} and {@code venule coverage}. */
class ExplainCommandTest {
    @TempDir
    Path folder;

    @Test
    void aScenarioGivesALinkBudget() throws IOException {
        Venule explain = Venule.command(
                "explain --sender car0 --receiver car2 --time 2s --set **.maxInterfDist=150m", Convoy.write(folder));

        assertThat(explain.expect(0).out()).contains("Out of range");
    }

    @Test
    void aFolderGivesTheFateOfAFrameAndRemembersItsOptions() throws IOException {
        Path out = run();
        String question = "explain --sender car0 --receiver car1 --time 1.5s";

        assertThat(Venule.command(question, out).expect(0).out())
                .contains("The frame of node[0]", "has the run's fingerprint");
        assertThat(Venule.command(question, out, "--quick").expect(0).out()).contains("unchecked");
    }

    @Test
    void aScenarioThatHasChangedIsNotExplained() throws IOException {
        Path out = run("**.txPower = 20mW");
        Convoy.write(folder, "**.txPower = 21mW");

        Venule refused =
                Venule.command("explain --receiver car1 --time 1.5s", out).expect(2);

        assertThat(refused.err()).contains("the repetition has the fingerprint", "Restore them");
        assertThat(refused.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --receiver car1                            | Add --time
            --receiver car1 --time 1.2s --nic NicNrV2x | the NicNrV2x of car1
            --receiver car1 --time 1.2s --seed-set 4   | the run has fixed its frames
            """)
    void badQuestionsAreRefused(String options, String message) throws IOException {
        assertThat(Venule.command("explain " + options, run()).expect(2).err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            coverage                     | --sender NODE or --at X,Y
            coverage --at 1              | is no point
            coverage --at 1,NaN          | out of range
            coverage --at 1,2 --radius 0 | out of range
            """)
    void badRequestsAreRefused(String command, String message) throws IOException {

        assertThat(Venule.command(command, Convoy.write(folder)).expect(2).err())
                .contains(message);
    }

    private Path run(String... lines) throws IOException {
        Path out = folder.resolve("out");
        Venule.command("run --seed-set 7 --sim-time-limit 2s --out", out, Convoy.write(folder, lines))
                .expect(0);
        return out;
    }
}

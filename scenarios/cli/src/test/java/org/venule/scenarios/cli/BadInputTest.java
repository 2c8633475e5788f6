package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.scenarios.run.fixtures.Convoy;

class BadInputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            **.nic.mac1609_4.txPower = 20km     | 20km    | mW
            **.nic.mac1609_4.bitrate = 7Mbps    | 7Mbps   | 27
            sim-time-limit = 60s                | 60      | 4 s
            *.manager.fcdFile = "nowhere.xml"   | nowhere | file
            include nowhere.ini                 | nowhere | file
            """)
    void aBadLineIsNamedWithItsValueAndARemedy(String line, String value, String hint) throws IOException {
        Venule refused = run(Convoy.write(folder, line));

        assertThat(refused.err()).contains("omnetpp.ini:2", value, hint, "\n  ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -c               | Nope      | General
            --strategy       | chunked:0 | hybrid:N
            --kernel         | warp      | unison
            --threads        | 0         | 1 to
            --threads        | many      | --help
            --sim-time-limit | 5parsec   | --sim-time-limit
            --set            | noValue   | =
            --format         | xml       | CSV
            --stratgy        | sync      | --strategy
            -r               | 7         | 0
            """)
    void aBadOptionIsNamedWithItsValueAndARemedy(String option, String value, String hint) throws IOException {
        assertThat(run(Convoy.write(folder), option, value).err()).contains(value, hint);
    }

    @Test
    void aMissingScenarioIsNamed() {
        assertThat(run(folder.resolve("nowhere.ini")).err()).contains("nowhere.ini", "\n  ");
    }

    @Test
    void aFileIsNoResultFolder() throws IOException {
        Path ini = Convoy.write(folder);

        assertThat(Venule.call("run", ini, "--out", ini).expect(2).err()).contains("not a folder", "--out");
    }

    @Test
    @Tag("sumo")
    void sumoSpeaksForItself() throws IOException {
        Files.writeString(folder.resolve("broken.net.xml"), "<net><edge></net>");
        Path config = Files.writeString(
                folder.resolve("broken.sumocfg"),
                "<configuration><input><net-file value=\"broken.net.xml\"/></input></configuration>");

        Venule failed = Venule.call("run", config, "--out", folder.resolve("out"));

        assertThat(failed.status()).isPositive();
        assertThat(failed.err()).contains("Error:", "broken.net.xml").doesNotContain("\tat ");
    }

    private Venule run(Path scenario, String... options) {
        Path out = folder.resolve("out");
        Venule refused = Venule.call(Stream.concat(Stream.of("run", scenario, "--out", out), Stream.of(options))
                        .toArray())
                .expect(2);
        assertThat(out).doesNotExist();
        return refused;
    }
}

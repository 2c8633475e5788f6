package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.failure.InputException;
import org.venule.core.units.Time;
import org.venule.mobility.sumo.SumoMobility;
import org.venule.scenarios.run.fixtures.WrittenFiles;

/** A scenario as SUMO's users write it: it begins at 8:00, includes a file, and has outputs of its own. */
@Tag("sumo")
class SumoScenarioTest {
    private static final String CARS = """
            <routes><route id="r" edges="e"/>
              <vehicle id="front" route="r" depart="8:00:00" departPos="200">
                <stop lane="e_0" endPos="205" duration="9000"/></vehicle>
              <vehicle id="back" route="r" depart="8:00:00" departPos="100">
                <stop lane="e_0" endPos="105" duration="9000"/></vehicle>
            </routes>""";

    private final Path folder;
    private final Path config;
    private final Path out;

    SumoScenarioTest(@TempDir Path path) throws IOException {
        folder = Files.createDirectory(path.resolve("my #1 roads"));
        out = folder.resolve("out");
        write("road.net.xml", """
                <net version="1.9">
                  <location netOffset="0,0" convBoundary="0,0,1000,0" origBoundary="0,0,1000,0" projParameter="!"/>
                  <edge id="e" from="a" to="b">
                    <lane id="e_0" index="0" speed="30" length="1000" shape="0,0 1000,0"/></edge>
                  <junction id="a" type="dead_end" x="0" y="0" incLanes="" intLanes="" shape="0,0 0,1"/>
                  <junction id="b" type="dead_end" x="1000" y="0" incLanes="e_0" intLanes="" shape="1000,0 1000,1"/>
                </net>""");
        write("cars.xml", CARS);
        write("all.add.xml", "<additional><include href=\"cars.xml\"/></additional>");
        config = write("road.sumocfg", """
                <configuration><net-file>road.net.xml</net-file><additional-files value="all.add.xml"/>
                  <begin value="8:00:00"/><fcd-output value="fcd.xml"/></configuration>""");
    }

    @ParameterizedTest
    @CsvSource({"--for 3s, 28801", "--from 8:30 --for 0:00:03, 30600", "--from 28810 --sim-time-limit 28813s, 28810"})
    void aRunLastsFromItsFirstStep(String options, int first) throws IOException {
        Venule.command("run " + options, config, "--out", out).expect(0);

        assertThat(Double.valueOf(WrittenFiles.summary(out, "simulatedSeconds")))
                .isEqualTo(3);
        assertThat(WrittenFiles.summary(out, "SentPackets")).isEqualTo("60");
        assertThat(Files.readAllLines(out.resolve("scalars.csv"))).contains("node[0],veinsmobility,startTime," + first);
    }

    @Test
    void aRecordingOfThatTimeReplaysWithoutBeingToldItAgain() throws IOException {
        Path trace = folder.resolve("t.vtrace");
        assertThat(Venule.command("record --from 8:01 --for 3", config, "--out", trace)
                        .expect(0)
                        .out())
                .contains("4 steps, up to 28863 s");
        Venule.command("run --from 8:01 --for 2", config, "--out", out).expect(0);
        String replay = "*.manager.traceFile=\"" + trace + '"';
        Path again = folder.resolve("again");

        Venule.command("run --for 2", config, "--set", replay, "--out", again).expect(0);

        assertThat(WrittenFiles.summary(again, "fingerprint")).isEqualTo(WrittenFiles.summary(out, "fingerprint"));
        assertThat(Venule.command("run --for 9", config, "--set", replay, "--out", folder.resolve("long"))
                        .expect(2)
                        .err())
                .contains("goes past the recording");
    }

    @ParameterizedTest
    @CsvSource({
        "--from 8:60, --from: time = 8:60",
        "--for 3kg, --for",
        "--for -3s, --for",
        "--for 3s --sim-time-limit 9h, Give one of the two",
        "--from 8:30 --sim-time-limit 30s, give a duration with --for",
        "--sim-time-limit 30s, SUMO only begins at 28800 s"
    })
    void timesThatCannotBeMeantAreRefused(String options, String message) {
        assertThat(Venule.command("run " + options, config, "--out", out)
                        .expect(2)
                        .err())
                .contains(message);
        assertThat(out).doesNotExist();
    }

    @Test
    void sumosTroublesAreCountedAndItsLogIsKept() throws IOException {
        write("cars.xml", CARS.replace("<stop lane=\"e_0\" endPos=\"105\" duration=\"9000\"/>", ""));
        String impatient = "*.manager.commandLine=\"$command --time-to-teleport 5\"";

        Venule run = Venule.command("run --from 8:01 --for 1", config, "--set", impatient, "--out", out);

        assertThat(run.expect(0).out()).contains("1 teleport");
        assertThat(WrittenFiles.summary(out, "teleports")).isEqualTo("1");
        assertThat(out.resolve("sumo.log")).content().contains("Teleporting vehicle 'back'");
    }

    @ParameterizedTest
    @CsvSource({"**.vector-recording, false", "**.latency.vector-recording, true"})
    void aVectorOfEachReceptionIsWrittenOnlyIfAKeyNamesIt(String key, boolean isWritten) throws IOException {
        Venule.command("run --for 2 --set " + key + "=true", config, "--out", out)
                .expect(0);

        String vectors = Files.readString(out.resolve("vectors.csv"));
        assertThat(vectors).doesNotContain(",interReceptionTime,");
        assertThat(vectors.contains(",latency,")).isEqualTo(isWritten);
        assertThat(vectors.contains(",posx,")).isNotEqualTo(isWritten);
    }

    @Test
    void sumoWaitsForAnotherClient() throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path ini = write("omnetpp.ini", """
                *.manager.configFile = "road.sumocfg"
                *.manager.commandLine = "$command --num-clients 2"
                *.manager.order = 2
                *.manager.port = %d
                **.useServiceChannel = false
                """.formatted(port));
        CompletableFuture<Venule> run = CompletableFuture.supplyAsync(
                () -> Venule.command("run --for 2", ini, "--out", out), task -> new Thread(task).start());

        try (SumoMobility other = connectWhileItStarts(port, run)) {
            assertThat(other.step(28_802 * Time.SECOND, List.of()).vehicles()).hasSize(2);
        }

        run.get().expect(0);
        assertThat(WrittenFiles.summary(out, "nodes")).isEqualTo("2");
    }

    private static SumoMobility connectWhileItStarts(int port, CompletableFuture<Venule> run) {
        while (true) {
            try {
                return SumoMobility.connect("127.0.0.1", port, 1);
            } catch (InputException notYetListening) {
                assertThat(run).isNotDone();
            }
        }
    }

    @Test
    void aStudyKeepsSumosOutputsApartAndWatchesIncludedFiles() throws IOException {
        Venule.command("study --jobs 1 --for ${span=1,3}s", config, "--out", out)
                .expect(0);

        assertThat(folder.resolve("fcd.xml")).doesNotExist();
        assertThat(out.resolve("runs/0/sumo-fcd.xml"))
                .content()
                .contains("28801.00")
                .doesNotContain("28803.00");
        assertThat(out.resolve("runs/1/sumo-fcd.xml")).content().contains("28803.00");
        assertThat(Venule.command("study --out", out).expect(0).out()).contains("2 finished");

        write("cars.xml", CARS.replace("205", "305"));
        assertThat(Venule.command("study --out", out).expect(2).err()).contains("cars.xml has changed");
    }

    private Path write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }
}

package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venule.scenarios.run.fixtures.WrittenFiles;

/** From a map to a run, by {@code venule new} and {@code venule run}. */
class NewTest {
    private static final Path VILLAGE = Path.of("../../docs/examples/village.osm");

    @TempDir
    Path folder;

    @Test
    @Tag("sumo")
    void aMapBecomesAScenarioWithTrafficAndBuildings() throws IOException {
        Path town = folder.resolve("my town, new");
        Venule.call("new", Files.copy(VILLAGE, folder.resolve("map, from Overpass")), "--out", town, "--vehicles", 30)
                .expect(0);
        assertThat(WrittenFiles.filesIn(town))
                .containsExactly(
                        "channel.xml", "map.net.xml", "map.poly.xml", "map.rou.xml", "map.sumocfg", "omnetpp.ini");
        assertThat(Files.readAllLines(town.resolve("map.rou.xml")))
                .filteredOn(line -> line.contains("<vehicle "))
                .hasSize(30);
        assertThat(Files.readAllLines(town.resolve("map.poly.xml")))
                .filteredOn(line -> line.contains("type=\"building\""))
                .hasSize(8);

        Path plain = Files.move(town, folder.resolve("town"));
        Path second = folder.resolve("second");
        Venule.call("new", plain.resolve("map.sumocfg"), "--out", second).expect(0);
        for (Path scenario : List.of(plain, second)) {
            Venule run = Venule.call("run", scenario, "--sim-time-limit", "5s", "--out", scenario.resolve("out"));
            assertThat(run.expect(0).err()).doesNotContain("warning");
        }
        assertThat(Double.parseDouble(WrittenFiles.summary(plain.resolve("out"), "ReceivedBroadcasts")))
                .isPositive();
        assertThat(WrittenFiles.summary(second.resolve("out"), "fingerprint"))
                .isEqualTo(WrittenFiles.summary(plain.resolve("out"), "fingerprint"));
    }
}

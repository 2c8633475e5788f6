package org.venule.scenarios.tools.starter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.Outline;
import org.venule.mobility.roads.RoadMap;
import org.venule.mobility.sumo.SumoLaunch;
import org.venule.mobility.sumo.SumoMobility;
import org.venule.scenarios.run.fixtures.Refusal;
import org.venule.scenarios.run.fixtures.WrittenFiles;

class ScenarioStarterTest {
    private static final Path VILLAGE = Path.of("../../docs/examples/village.osm");

    @TempDir
    Path folder;

    @Test
    @Tag("sumo")
    void aMapWithoutRoadsLeavesNothing() throws IOException {
        Path map = Files.writeString(folder.resolve("sea.osm"), "<osm version=\"0.6\"/>");

        assertThat(refusal(map, folder.resolve("sea"))).contains("netconvert failed");
        assertThat(WrittenFiles.filesIn(folder)).containsExactly("sea.osm");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            map.osm     | <osm><node> | map.osm:1: this cannot be read as XML
            map.osm     | <html/>     | neither a .sumocfg nor an OpenStreetMap file
            map.osm.pbf | binary      | osmium cat
            """)
    void whatIsNoWholeMapIsNamed(String name, String content, String message) throws IOException {
        assertRefused(Files.writeString(folder.resolve(name), content), message);
    }

    @Test
    void aMapPastTheLimitsNeverReachesSumo() throws IOException {
        Path map = Files.writeString(folder.resolve("map.osm"), "<osm>".repeat(100));
        assertRefused(map, "nested more than 64 deep");
        try (RandomAccessFile sparse = new RandomAccessFile(map.toFile(), "rw")) {
            sparse.setLength((4L << 30) + 1);
        }
        assertRefused(map, "larger than 4 GB");
    }

    private void assertRefused(Path map, String message) {
        assertThat(refusal(map, folder.resolve("town"))).contains(message);
        assertThat(folder.resolve("town")).doesNotExist();
    }

    @ParameterizedTest
    @Tag("sumo")
    @CsvSource({"false, -1.6", "true, 1.6"})
    void aCourtyardIsOpenAndTrafficKeepsToItsSide(boolean left, double eastboundLaneY) throws Exception {
        Path block = Path.of(getClass().getResource("block.osm").toURI());
        new ScenarioStarter(block.toString(), folder, 1, left, line -> {}).write();
        List<Outline> outlines;
        try (Mobility sumo = SumoMobility.start(SumoLaunch.of(folder.resolve("map.sumocfg"), 1))) {
            outlines = sumo.outlines();
        }

        assertThat(DoubleStream.of(100, 200, 300, 400)
                        .map(x -> OsmBuildingsTest.lossDb(outlines, x))
                        .toArray())
                .containsExactly(new double[] {48, 30, 0, 0}, within(0.05));
        assertThat(RoadMap.ofNetwork(folder.resolve("map.net.xml")).lanes())
                .map(RoadMap.Lane::shape)
                .filteredOn(shape -> shape[1] < 10 && shape[2] > shape[0] + 100)
                .singleElement()
                .satisfies(shape -> assertThat(shape[1]).isCloseTo(eastboundLaneY, within(0.1)));
    }

    @Test
    void anExistingScenarioIsKept() throws IOException {
        Path ini = Files.writeString(folder.resolve("omnetpp.ini"), "mine");

        assertThat(refusal(VILLAGE, folder)).contains("this file exists");
        assertThat(ini).hasContent("mine");
    }

    private static String refusal(Path source, Path out) {
        return Refusal.of(() -> new ScenarioStarter(source.toString(), out, null, false, line -> {}).write());
    }
}

package org.venule.scenarios.tools.starter;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    @Test
    void anExistingScenarioIsKept() throws IOException {
        Path ini = Files.writeString(folder.resolve("omnetpp.ini"), "mine");

        assertThat(refusal(VILLAGE, folder)).contains("this file exists");
        assertThat(ini).hasContent("mine");
    }

    private static String refusal(Path source, Path out) {
        return Refusal.of(() -> new ScenarioStarter(source.toString(), out, null, line -> {}).write());
    }
}

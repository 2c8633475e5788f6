package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs {@code scripts/cellular-highway} against this build. */
@Tag("python")
class CellularHighwayTest {
    private static final Path SCRIPT = Path.of("../../scripts/cellular-highway").toAbsolutePath();

    @TempDir
    Path folder;

    private Venule script(String arguments) throws IOException, InterruptedException {
        String java = Venule.process(folder, List.of()).command().stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
        Path launcher = Files.writeString(folder.resolve("venule"), "#!/bin/sh\nexec " + java + " \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        ProcessBuilder builder = new ProcessBuilder(SCRIPT.toString()).directory(folder.toFile());
        builder.command().addAll(List.of(arguments.split(" ")));
        builder.environment().put("VENULE", launcher.toString());
        return Venule.await(builder.start());
    }

    /** The published model has 2.05 ms and 19.5% up, and 1.47 ms and 16.1% down. */
    @Test
    void latencyAndBlocksAreThoseOfThePublishedModel() throws Exception {
        script("--traffic aperiodic --interval 20 --density 10 --seconds 1 --out run")
                .expect(0);

        List<String> lines = Files.readAllLines(folder.resolve("run/latency.csv"));
        assertThat(lines)
                .hasSize(3)
                .startsWith("traffic,interval_ms,vehicles_per_km_and_lane,direction,mean_ms,blocks_used_percent");
        assertRow(lines.get(1), "up", 2.05, 19.5);
        assertRow(lines.get(2), "down", 1.47, 16.1);
    }

    private static void assertRow(String line, String direction, double millis, double percent) {
        String[] cells = line.split(",");
        assertThat(cells).startsWith("aperiodic", "20", "10", direction);
        assertThat(Double.parseDouble(cells[4])).isCloseTo(millis, within(0.25));
        assertThat(Double.parseDouble(cells[5])).isCloseTo(percent, within(8.0));
    }

    @ParameterizedTest
    @CsvSource({
        "--interval 20 --density 0 --out run, a density of 1 to 1000",
        "--interval 33.3 --density 10 --out run, whole slots",
        "--interval 20 --density 10 --out ., holds other files",
        "--interval 20 --density 10 --out omnetpp.ini, cannot use omnetpp.ini"
    })
    void badArgumentsAreRefusedAndNothingIsLost(String arguments, String message) throws Exception {
        Path own = Files.writeString(folder.resolve("omnetpp.ini"), "mine");

        assertThat(script("--traffic periodic " + arguments).expect(2).err()).contains(message);

        assertThat(own).hasContent("mine");
        assertThat(folder.resolve("run")).doesNotExist();
    }
}

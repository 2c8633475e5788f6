package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.scenarios.config.plugins.UserClasspath;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.fixtures.ObservedRun;

/** Runs the examples with the commands of docs/applications.md, in a copy of their folder. */
@Tag("sumo")
class ManualTest {
    private static final Path DOCS = Path.of("..", "..", "docs");

    @TempDir
    Path checkout;

    @BeforeEach
    void copyExamples() throws IOException {
        Files.createDirectories(checkout.resolve("docs"));
        try (Stream<Path> files = Files.walk(DOCS.resolve("examples"))) {
            for (Path file : files.toList()) {
                Files.copy(file, checkout.resolve("docs").resolve(DOCS.relativize(file)));
            }
        }
    }

    /** Runs the manual's command that writes to that folder, and returns what it printed. */
    private String runManualsCommand(String out) throws IOException, InterruptedException {
        String line = Files.readAllLines(DOCS.resolve("applications.md")).stream()
                .filter(each -> each.startsWith("./venule run") && each.endsWith("--out " + out))
                .findAny()
                .orElseThrow()
                .replace("'", "");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Stream.of(line.split(" ")).skip(1).forEach(command::add);
        Process venule = new ProcessBuilder(command)
                .directory(checkout.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(venule.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(venule.waitFor()).as(output).isZero();

        return output;
    }

    /** The ids of the cars on the bypass. SUMO itself is the witness of where they went. */
    private List<String> carsOnTheBypass(String out) throws IOException, InterruptedException {
        Path config = checkout.resolve("docs/examples/detour/detour.sumocfg");
        Files.writeString(
                config, Files.readString(config).replace("</input>", "</input><vehroute-output value='driven.xml'/>"));
        runManualsCommand(out);
        return Stream.of(Files.readString(config.resolveSibling("driven.xml")).split("<vehicle id=\""))
                .filter(vehicle -> vehicle.contains("in bypass out"))
                .map(vehicle -> vehicle.substring(0, vehicle.indexOf('"')))
                .toList();
    }

    /**
     * Car 0 is stopped at 31 s, stands some 4 s later, and warns from 3 to 4 s after that. Car i passes the fork at 20
     * + 5 i s: up to car 3 that is too early, and from car 5 on it is not.
     */
    @ParameterizedTest
    @ValueSource(strings = {"results/detour", "results/shadowing"})
    void warnedCarsTakeTheBypass(String out) throws IOException, InterruptedException {
        assertThat(carsOnTheBypass(out))
                .contains("car.5", "car.6", "car.7", "car.8", "car.9", "car.10", "car.11")
                .doesNotContain("car.0", "car.1", "car.2", "car.3");
        assertThat(checkout.resolve(out).resolve("summary.json")).exists();
    }

    private List<Double> leastSpeeds(String out) throws IOException {
        return Files.readAllLines(checkout.resolve(out).resolve("speeds.csv")).stream()
                .skip(1)
                .map(line -> Double.valueOf(line.split(",")[1]))
                .toList();
    }

    /** Car 5 is told at 52 s, and has 581 m to go until 3 s after the green of 120 s. */
    @Test
    void advisedCarsDoNotStopAndHaveOneFingerprintUnderAllKernels() throws IOException, InterruptedException {
        String output = runManualsCommand("results/advice");
        assertThat(Files.readAllLines(DOCS.resolve("applications.md")))
                .contains(output.lines()
                        .filter(line -> line.contains("node[5]"))
                        .findFirst()
                        .orElseThrow());
        assertThat(leastSpeeds("results/advice")).hasSize(12).allMatch(speed -> speed > 8);
        runManualsCommand("results/unadvised");
        assertThat(leastSpeeds("results/unadvised"))
                .filteredOn(speed -> speed == 0)
                .hasSize(6);
        String example = DOCS.resolve("examples/advice").toString();
        ScenarioRequest request =
                new ScenarioRequest(example, null, 0, null, null, List.of(), UserClasspath.load(List.of(example)));
        for (String kernel : ObservedRun.KERNELS) {
            assertThat(output).contains("%016x".formatted(ObservedRun.of(kernel, 3, request).fingerprint));
        }
    }
}

package org.venule.scenarios.bundled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.Outline;
import org.venule.core.units.Time;
import org.venule.mobility.recorded.RecordedMobility;
import org.venule.mobility.sumo.SumoLaunch;
import org.venule.mobility.sumo.SumoMobility;

class BundledScenarioTest {
    @TempDir
    Path folder;

    private static BundledScenario named(String name) {
        return BundledScenario.named(name).orElseThrow();
    }

    @Tag("sumo")
    @ParameterizedTest
    @ValueSource(strings = {"motorway", "hazard", "perception", "town", "urban"})
    void recordingIsTheLiveTrafficBitForBit(String name) throws IOException {
        Path config = named(name).materialise(new CacheFolder(folder), true).resolveSibling(name + ".sumocfg");
        try (Mobility live = SumoMobility.start(SumoLaunch.of(config, BundledScenario.RECORDED_SEED));
                RecordedMobility recording = named(name).recording()) {
            assertThat(recording.bounds()).isEqualTo(live.bounds());
            List<Outline> generated = recording.outlines();
            assertThat(generated).hasSameSizeAs(live.outlines());
            for (int i = 0; i < generated.size(); i++) {
                Outline read = live.outlines().get(i);
                assertThat(generated.get(i).id() + generated.get(i).type()).isEqualTo(read.id() + read.type());
                assertThat(generated.get(i).coordinates()).isEqualTo(read.coordinates());
            }
            assertThat(recording.lastTime()).isEqualTo(RecordBundledTraffic.seconds(named(name)) * Time.SECOND);
            live.includePersons();
            recording.includeAnyPersons();
            long interval = RecordBundledTraffic.interval(named(name));
            for (long time = interval; time <= recording.lastTime(); time += interval) {
                assertThat(recording.step(time, List.of())).isEqualTo(live.step(time, List.of()));
            }
        }
    }

    @Test
    void recordingsHaveTheSizeThatTheDescriptionsState() {
        try (RecordedMobility motorway = named("motorway").recording();
                RecordedMobility urban = named("urban").recording()) {
            assertThat(motorway.step(Time.SECOND, List.of()).vehicles()).hasSizeBetween(290, 310);
            assertThat(motorway.step(62 * Time.SECOND, List.of()).vehicles()).hasSizeBetween(280, 320);
            assertThat(urban.step(Time.SECOND, List.of()).vehicles()).hasSizeBetween(2250, 2300);
            assertThat(urban.outlines()).hasSizeBetween(50_500, 51_499);
        }
    }

    @Test
    void theTownHasQueuesAndIrregularOutlines() {
        try (RecordedMobility town = named("town").recording()) {
            assertThat(town.step(Time.SECOND, List.of()).vehicles())
                    .hasSizeBetween(1350, 1450)
                    .filteredOn(vehicle -> vehicle.speedMetersPerSecond() == 0)
                    .hasSizeGreaterThan(100);
            assertThat(town.outlines())
                    .hasSizeBetween(10_500, 11_499)
                    .filteredOn(outline -> outline.coordinates().length > 10)
                    .hasSizeGreaterThan(5000);
        }
    }

    @Test
    void runsThatFillTheCacheAtOnceAllGetWholeFiles() throws IOException {
        List<String> inis = IntStream.range(0, 8)
                .mapToObj(run -> CompletableFuture.supplyAsync(this::readMotorwayIni, task -> new Thread(task).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
        assertThat(inis)
                .allSatisfy(ini -> assertThat(ini).contains("motorway.sumocfg").endsWith("= true\n"));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("omnetpp.ini", "channel.xml", "motorway.sumocfg");

        Files.delete(folder.resolve("channel.xml"));
        readMotorwayIni();
        assertThat(folder.resolve("channel.xml")).content().contains("VehicleObstacleShadowing");
    }

    @Test
    void failedGeneratorLeavesNothing() {
        assertThatThrownBy(() -> new CacheFolder(folder).provide("half.xml", file -> {
                    Files.writeString(file, "<half");
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("No space");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void cacheFollowsTheEnvironment() {
        assertThat(CacheFolder.userCache(Map.of("XDG_CACHE_HOME", folder.toString())))
                .isEqualTo(folder);
        assertThat(CacheFolder.userCache(Map.of("XDG_CACHE_HOME", "", "HOME", folder.toString())))
                .startsWithRaw(folder);
    }

    private String readMotorwayIni() {
        try {
            return Files.readString(named("motorway").materialise(new CacheFolder(folder), false));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

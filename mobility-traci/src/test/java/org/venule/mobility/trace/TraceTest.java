package org.venule.mobility.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.venule.core.units.Time.SECOND;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;
import org.venule.core.mobility.Bounds;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.Outline;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.units.Time;
import org.venule.mobility.Fuzzer;
import org.venule.mobility.ScriptedTraffic;

class TraceTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void recordSecondsOneToSix() {
        file = folder.resolve("a trace.vtrace");
        record(new ScriptedTraffic());
    }

    private void record(Mobility source) {
        try (Mobility recorder = new TraceRecorder(source, file)) {
            for (long time = SECOND; time <= 6 * SECOND; time += SECOND) {
                recorder.step(time, List.of());
            }
        }
    }

    @Test
    void replaysEveryBit() {
        try (TraceMobility trace = TraceMobility.open(file)) {
            assertThat(List.of(trace.firstTime(), trace.interval(), trace.lastTime()))
                    .containsExactly(SECOND, SECOND, 6 * SECOND);
            assertThat(trace.bounds()).isEqualTo(new ScriptedTraffic().bounds());
            assertThat(trace.outlines()).usingRecursiveComparison().isEqualTo(new ScriptedTraffic().outlines());
            for (long time = SECOND; time <= 6 * SECOND; time += SECOND) {
                assertThat(trace.step(time, List.of())).isEqualTo(ScriptedTraffic.at(time));
            }
        }
    }

    @Test
    void skippedStepsKeepTheirTeleports() {
        try (TraceMobility trace = TraceMobility.open(file)) {
            Traffic traffic = trace.step(3 * SECOND, List.of());
            assertThat(traffic.vehicles())
                    .isEqualTo(ScriptedTraffic.at(3 * SECOND).vehicles());
            assertThat(traffic.teleported()).containsExactly("gone1", "gone2", "gone3");
        }
    }

    @Test
    void refusesWhatItLacksBeforeTheRun() {
        try (TraceMobility trace = TraceMobility.open(file)) {
            trace.requireCovers("omnetpp.ini:4", SECOND, SECOND, 7 * SECOND - 1);
            trace.requireCovers("omnetpp.ini:4", 2 * SECOND, 2 * SECOND, 7 * SECOND);
            assertThatThrownBy(() -> trace.requireCovers("omnetpp.ini:4", SECOND, SECOND, 7 * SECOND))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("omnetpp.ini:4", "7 s", "ends at 6 s");
            assertThatThrownBy(() -> trace.requireCovers("omnetpp.ini:4", SECOND, SECOND / 10, 2 * SECOND))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("1.1 s", "updateInterval");
            assertThatThrownBy(() -> trace.step(SECOND, List.of(new TrafficCommand.SetSpeed("a", 0))))
                    .isInstanceOf(RunException.class)
                    .hasMessageContainingAll("SetSpeed", "recording");
        }
    }

    @Test
    void goesOnPastItsEndIfTheTrafficWasOver() {
        record(new ScriptedTraffic() {
            @Override
            public Traffic step(long time, List<TrafficCommand> commands) {
                return time < 6 * SECOND ? at(time) : new Traffic(time, List.of(), Set.of(), true);
            }
        });
        try (TraceMobility trace = TraceMobility.open(file)) {
            trace.requireCovers("limit", SECOND, SECOND, Time.NEVER);
            trace.step(6 * SECOND, List.of());
            assertThat(trace.step(9 * SECOND, List.of())).isEqualTo(new Traffic(9 * SECOND, List.of(), Set.of(), true));
        }
    }

    @Test
    void unfinishedRecordingLeavesTheOldFileAndPassesForNoTrace() throws IOException {
        byte[] old = Files.readAllBytes(file);
        try (Mobility recorder = new TraceRecorder(new ScriptedTraffic(), file)) {
            recorder.step(SECOND, List.of());
            assertThat(file).hasBinaryContent(old);
            Path part = folder.resolve(folder.toFile().list((in, name) -> name.endsWith(".part"))[0]);
            assertThatThrownBy(() -> TraceMobility.open(part)).hasMessageContaining("not a finished trace");
        }
        assertThat(folder.toFile().list()).containsExactly("a trace.vtrace");
    }

    @Test
    void failedWriteIsNamedAndLeavesNothing() throws IOException {
        Files.delete(file);
        ScriptedTraffic source = new ScriptedTraffic();
        Mobility recorder = new TraceRecorder(source, file);
        recorder.step(SECOND, List.of());
        Files.createDirectories(file.resolve("in the way"));
        assertThatThrownBy(recorder::close).isInstanceOf(RunException.class).hasMessageContaining("a trace.vtrace");
        assertThat(folder.toFile().list()).containsExactly("a trace.vtrace");
        assertThat(source.closed).isTrue();
    }

    @Test
    void everyCutAndEveryChangedByteIsRefusedOnOpening() throws IOException {
        byte[] whole = Files.readAllBytes(file);
        for (int at = 0; at < whole.length; at++) {
            byte[] changed = whole.clone();
            changed[at] ^= 2;
            for (byte[] bad : List.of(changed, Arrays.copyOf(whole, at))) {
                assertThatThrownBy(() -> open(bad)).isInstanceOf(InputException.class);
            }
        }
        whole[7] = 4;
        assertThatThrownBy(() -> open(whole)).hasMessageContaining("format version 4");
    }

    @Test
    void namesSurviveTheOverflowOfTheirTable() throws IOException {
        Set<String> many = IntStream.range(0, TraceEncoder.NAME_TABLE_SIZE + 9)
                .mapToObj(Integer::toString)
                .collect(Collectors.toCollection(TreeSet::new));
        List<Traffic> steps = List.of(
                ScriptedTraffic.at(0),
                new Traffic(0, List.of(), many, false),
                ScriptedTraffic.at(0),
                ScriptedTraffic.at(0));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        TraceEncoder encoder = new TraceEncoder(new DataOutputStream(bytes));
        for (Traffic step : steps) {
            encoder.writeStep(step);
        }
        TraceDecoder decoder = new TraceDecoder(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
        for (Traffic step : steps) {
            assertThat(decoder.readStep(0)).isEqualTo(step);
        }
    }

    /** After the bounds: so many polygons; one polygon with so many corners; no polygon and so many vehicles. */
    @ParameterizedTest
    @CsvSource({"c196b102, 5000000", "01 0000 000000 81e1eb17, 50000000", "00 00 00 c1843d, 1000000"})
    void aCountPastItsLimitIsRefusedBeforeItsData(String hex, int limit) {
        byte[] body = HexFormat.of().parseHex("00".repeat(4 * Double.BYTES) + hex.replace(" ", ""));
        assertThatThrownBy(() -> open(wrap(body)).step(SECOND, List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a count of " + (limit + 1) + " where at most " + limit);
    }

    @Test
    void aGzipBombIsRefused() throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        Outline longId = new Outline("x".repeat(60_000), "", new double[0]);
        new TraceEncoder(new DataOutputStream(body))
                .writeMap(new Bounds(0, 0, 0, 0), Collections.nCopies(1500, longId));
        assertThatThrownBy(() -> open(wrap(body.toByteArray()))).hasMessageContaining("more than 500 times its size");
    }

    /** The damage goes inside the compression and the checksum, which would otherwise catch all of it. */
    @Test
    @Timeout(value = 1, unit = TimeUnit.DAYS)
    void fuzz() throws IOException {
        byte[] whole = Files.readAllBytes(file);
        byte[] body =
                new GZIPInputStream(new ByteArrayInputStream(whole, TraceHeader.BYTES, whole.length)).readAllBytes();
        Fuzzer.run(body, damaged -> {
            try (TraceMobility trace = open(wrap(damaged))) {
                trace.step(6 * SECOND, List.of());
            }
        });
    }

    private static TraceMobility open(byte[] bytes) {
        return TraceMobility.open("test.vtrace", () -> new ByteArrayInputStream(bytes), null);
    }

    private static byte[] wrap(byte[] body) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(body);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        CRC32 checksum = new CRC32();
        checksum.update(packed.toByteArray());
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        whole.writeBytes(new TraceHeader(SECOND, SECOND, 6, false, false, false, (int) checksum.getValue()).toBytes());
        whole.writeBytes(packed.toByteArray());
        return whole.toByteArray();
    }
}

package org.venule.scenarios.run.cellular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.node.SimulatedNode;
import org.venule.core.radio.SidelinkSlot;
import org.venule.core.radio.Transmission;
import org.venule.core.units.Decibels;
import org.venule.phy.cellular.CellularView;
import org.venule.phy.cellular.UuNic;
import org.venule.phy.cellular.packets.CopyFate;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.medium.Fate;
import org.venule.phy.medium.FateListener;
import org.venule.phy.medium.FateStream;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Station;
import org.venule.scenarios.run.assembly.RunObserver;

/** Cells on the band of the direct radios. The first car has a terminal, and the others beacon. */
class SharedCarrierTest {
    private static final String ON_THE_CONTROL_CHANNEL = """
            *.cellular.carrierFrequency = 5.895GHz
            *.cellular.tddPattern = "DDSU"
            """;

    private static final String TRAFFIC = """
            *.node[0].nicType = "NicNrUu"
            *.node[0].appl.to = "server"
            *.node[0].appl.interval = 3ms
            *.server[0].appl.to = "node[0]"
            *.server[0].appl.interval = 3ms
            *.node[1..].applType = "MyVeinsApp"
            *.node[1..].appl.sendBeacons = true
            *.node[1..].appl.beaconInterval = 0.02s
            *.node[1..].appl.beaconLengthBits = 2400bit
            """;

    @TempDir
    Path folder;

    /** All that is on air, and what the terminal and the mast decode. */
    private static final class Watcher implements RunObserver {
        final List<AirFrame> direct = new ArrayList<>();
        final List<AirFrame> blocks = new ArrayList<>();
        final Map<Fate, Integer> decodedAt = new IdentityHashMap<>();

        @Nullable
        CellularView cells;

        @Override
        public void hasCells(CellularView view) {
            cells = view;
            view.emissions().subscribe(collecting(blocks, -1));
        }

        @Override
        public void starting(SimulatedNode node, FateStream fates) {
            fates.subscribe(collecting(direct, node.nicNames().contains(UuNic.NAME) ? node.address() : -1));
        }

        private FateListener collecting(List<AirFrame> frames, int decoder) {
            return new FateListener() {
                @Override
                public void sent(String nic, Transmission transmission, @Nullable AirFrame onAir) {
                    frames.addAll(onAir == null ? List.of() : List.of(onAir));
                }

                @Override
                public void ended(Fate fate) {
                    if (decoder >= 0 && fate.loss() == null && slotOf(fate).repetition() == 0) {
                        decodedAt.put(fate, decoder);
                    }
                }
            };
        }

        CellularView cells() {
            return Objects.requireNonNull(cells);
        }

        /** Of the one cell. */
        double gainAt(Station station) {
            return Decibels.toFactor(cells().layout()
                    .budgetsAt(station.x(), station.y(), station.z())
                    .get(0)
                    .gainDb());
        }
    }

    private static SidelinkSlot slotOf(Fate fate) {
        return Objects.requireNonNull(fate.transmission().sidelink());
    }

    private Path street(String directNic, String... lines) {
        String nics = "*.node[1..].nicType = \"" + directNic + "\"";
        return CellRun.write(
                folder,
                5,
                0.5,
                (car, time) -> 300 + 40 * car,
                String.join("\n", lines),
                TRAFFIC,
                nics,
                CellRun.ONE_CELL);
    }

    private static Map<String, Double> totalsOf(CellRun run, String nic) {
        return Objects.requireNonNull(run.result().sumsByNic().get(nic)).scalars();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Nic80211p", "NicLteV2x", "NicNrV2x"})
    void onlyOnOneBandDoTheyDisturbEachOther(String nic) {
        String band = "*.cellular.carrierFrequency = " + (nic.equals("Nic80211p") ? "5.895GHz" : "5.915GHz");
        String tdd = "*.cellular.tddPattern = \"DDSU\"";
        CellRun idleCell = CellRun.of(street(nic, "**.appl.to = \"\""));
        CellRun idleRadios = CellRun.of(street(nic, band, tdd, "**.sendBeacons = false"));
        CellRun apart = CellRun.of(street(nic));
        CellRun together = CellRun.of(street(nic, band, tdd));

        assertThat(totalsOf(apart, nic)).isEqualTo(totalsOf(idleCell, nic));
        assertThat(apart.totals())
                .isEqualTo(CellRun.of(street(nic, "**.sendBeacons = false")).totals());
        assertThat(totalsOf(together, nic)).isNotEqualTo(totalsOf(apart, nic));
        assertThat(together.total("DownlinkBlocksUsed")).isGreaterThan(idleRadios.total("DownlinkBlocksUsed"));
    }

    @Test
    void camsMayTakeBothWays() {
        CellRun run = CellRun.of(CellRun.write(folder, 5, 0.5, (car, time) -> 40 * car, CellRun.ONE_CELL, """
                *.node[*].nicType = "Nic80211p NicNrUu"
                *.node[*].applType = "CaService"
                *.node[0..2].appl.camNics = "NicNrUu Nic80211p"
                *.node[3].appl.camNics = "NicNrUu"
                """));

        assertThat(run.total("CopiesOffered")).isEqualTo(4);
        assertThat(totalsOf(run, "Nic80211p").get("SentPackets")).isEqualTo(4);
    }

    @Test
    void aCellIsAsStrongAtADirectRadioAsItsOwnLawSays() {
        Watcher air = new Watcher();
        CellRun.of(street("Nic80211p", ON_THE_CONTROL_CHANNEL, "*.cellular.shadowing = true"), air);
        int compared = 0;
        for (AirFrame frame : air.blocks) {
            for (Station station : frame.group().emission().snapshot().stations()) {
                if (frame.transmission().sender() == air.cells().addressOf(0) && station.z() < 10) {
                    assertThat(powerMwAt(frame, station.unit()))
                            .isCloseTo(frame.transmission().powerMw() * air.gainAt(station), withinPercentage(1e-4));
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(500);
    }

    private static double powerMwAt(AirFrame frame, int unit) {
        return IntStream.range(0, frame.receivers().length)
                .filter(copy -> frame.receivers()[copy] == unit)
                .mapToDouble(copy -> frame.powerMw(copy, 1))
                .sum();
    }

    @Test
    void aBlockMeetsTheEnergyThatDirectRadiosPutIntoItsBandAndTime() {
        Watcher air = new Watcher();
        // The carrier lies within the channels of 802.11p, so all its blocks are emissions.
        CellRun.of(
                street("Nic80211p", ON_THE_CONTROL_CHANNEL, "**.*NoiseFigure = 5dB", "*.cellular.fixedErrorRate = 0"),
                air);
        Map<Boolean, Integer> disturbed = new HashMap<>();
        air.decodedAt.forEach((fate, receiver) -> {
            boolean isAtMast = receiver == air.cells().addressOf(0);
            List<AirFrame> own = air.blocks.stream()
                    .filter(blocks -> blocks.start() == fate.transmission().start())
                    .toList();
            double interferenceMw = 0;
            for (AirFrame frame : air.direct) {
                Emission emission = frame.group().emission();
                Station sender = emission.snapshot().stations().get(emission.sender());
                double powerMw = isAtMast ? emission.powerMw() * air.gainAt(sender) : powerMwAt(frame, receiver);
                interferenceMw += powerMw
                        * own.stream()
                                .mapToDouble(blocks -> shareOf(frame, blocks))
                                .sum();
            }
            double noiseMw = slotOf(fate).subchannels() * 360e3 * Decibels.toFactor(-174 + 5);
            assertThat(fate.sinr()).isCloseTo(fate.powerMw() / (noiseMw + interferenceMw), withinPercentage(1e-4));
            disturbed.merge(isAtMast, interferenceMw > noiseMw ? 1 : 0, Integer::sum);
        });
        assertThat(disturbed.values()).hasSize(2).allMatch(count -> count >= 3);
    }

    /** Of a frame's power, as the mean over the time of some blocks. */
    private static double shareOf(AirFrame frame, AirFrame blocks) {
        double hertz = Math.min(frame.band().sampleHertz(2), blocks.band().sampleHertz(2))
                - Math.max(frame.band().sampleHertz(0), blocks.band().sampleHertz(0));
        long time = Math.min(frame.start() + frame.duration(), blocks.start() + blocks.duration())
                - Math.max(frame.start(), blocks.start());
        return Math.max(0, hertz) / frame.band().widthHertz() * Math.max(0, time) / blocks.duration();
    }

    @ParameterizedTest
    @CsvSource({"downlinkLoad, 5.89GHz, true", "uplinkLoad, 5.89GHz, false", "uplinkLoad, 6.08GHz, true"})
    void directRadiosHearTheBackgroundLoadOfTheDirectionThatHasTheirBand(String load, String carrier, boolean isHeard) {
        Watcher air = new Watcher();
        CellRun.of(
                street(
                        "Nic80211p",
                        "**.appl.to = \"\"",
                        "*.gnb[0]." + load + " = 0.5",
                        "*.cellular.carrierFrequency = " + carrier),
                air);
        double blocksPerSlot = air.blocks.stream()
                        .mapToDouble(frame -> frame.band().widthHertz() / 360e3)
                        .sum()
                / 1000;
        assertThat(blocksPerSlot).isCloseTo(isHeard ? 0.5 * 51 : 0, withinPercentage(6));
    }

    @Test
    void carrierSensingKeepsQuietBesideACellThatFillsTheBand() {
        String busy = """
                *.gnb[0].downlinkLoad = 1
                *.gnb[0].x = 350m
                *.cellular.syncPeriod = 0s
                *.cellular.carrierFrequency =""";
        assertThat(totalsOf(CellRun.of(street("Nic80211p", busy + "5.89GHz")), "Nic80211p")
                        .get("SentPackets"))
                .isZero();
        assertThat(totalsOf(CellRun.of(street("Nic80211p", busy + "5.95GHz")), "Nic80211p")
                        .get("SentPackets"))
                .isPositive();
    }

    @Test
    void everyKernelGivesTheSameWithBothRadiosOnCarsThatComeAndGo() {
        Path ini = CellRun.write(
                folder,
                12,
                0.6,
                (car, time) -> time < 0.04 * car || time > 0.25 + 0.05 * car ? Double.NaN : 50 * car + 900 * time,
                ON_THE_CONTROL_CHANNEL,
                """
                *.node[0..5].nicType = "Nic80211p NicNrUu"
                *.node[6..].nicType = "NicNrV2x NicNrUu"
                **.nic.nr.carrierFrequency = 5.9GHz
                *.node[*].applType = "MyVeinsApp %s"
                **.sendBeacons = true
                **.beaconInterval = 0.02s
                **.appl.to = "all"
                **.appl.interval = 10ms
                *.gnb[*].uplinkLoad = 0.2
                *.gnb[*].downlinkLoad = 0.2
                *.gnb[1].x = 700m
                *.gnb[1].y = 30m
                *.cellular.timeToTrigger = 40ms
                """.formatted(Sender.class.getName()),
                CellRun.ONE_CELL);
        CellRun first = CellRun.of(ini);
        assertThat(first.total("Handovers")).isPositive();
        assertThat(first.total(CopyFate.DELIVERED)).isPositive();
        for (String kernel : List.of("sequential", "horizon", "unison")) {
            assertThat(CellRun.under(kernel, 3, ini).result().fingerprint())
                    .isEqualTo(first.result().fingerprint());
        }
    }
}

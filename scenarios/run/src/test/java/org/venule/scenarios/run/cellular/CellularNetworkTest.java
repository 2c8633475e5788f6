package org.venule.scenarios.run.cellular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.venule.scenarios.run.cellular.CellRun.ONE_CELL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.node.SimulatedNode;
import org.venule.core.radio.Transmission;
import org.venule.phy.cellular.CellularView;
import org.venule.phy.cellular.channel.Cell;
import org.venule.phy.cellular.packets.CopyFate;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.medium.Fate;
import org.venule.phy.medium.FateListener;
import org.venule.phy.medium.FateStream;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.assembly.RunObserver;
import org.venule.scenarios.run.fixtures.ObservedRun;
import org.venule.strategies.attenuation.StrategyChoice;

/** Several cells, and what lies behind them. */
class CellularNetworkTest {
    private static final String TWO_CELLS =
            "*.gnb[0].x = 0m\n*.gnb[1].x = 600m\n*.gnb[*].y = 30m\n*.gnb[*].sectors = 0";

    @TempDir
    Path folder;

    /** Notes the fates at one node, and the cell of that node when each of its packets goes on air. */
    private static final class Watcher implements RunObserver, FateListener {
        final List<Fate> fates = new ArrayList<>();
        final List<Transmission> sent = new ArrayList<>();
        final List<String> cells = new ArrayList<>();

        private final String name;
        private @Nullable CellularView view;

        Watcher(String name) {
            this.name = name;
        }

        @Override
        public void hasCells(CellularView network) {
            view = network;
        }

        @Override
        public void starting(SimulatedNode node, FateStream stream) {
            if (node.name().equals(name)) {
                stream.subscribe(this);
            }
        }

        @Override
        public void sent(String nic, Transmission transmission, @Nullable AirFrame onAir) {
            sent.add(transmission);
            cells.add(Objects.requireNonNull(view)
                    .servingCell(transmission.sender())
                    .map(Cell::name)
                    .orElse(""));
        }

        @Override
        public void ended(Fate fate) {
            fates.add(fate);
        }
    }

    /** Cars race to and fro past three sites, one drives out of their range, and others come and go. */
    private Path busyRoad(String... lines) {
        return CellRun.write(
                folder,
                12,
                2,
                (car, time) -> car == 0
                        ? 9000 * time
                        : car % 3 == 0 && Math.abs(time - 0.15 * car) > 0.4
                                ? Double.NaN
                                : 600 + 800 * Math.sin(car + 4 * time),
                String.join("\n", lines),
                "*.gnb[0].x = 0m\n*.gnb[1].x = 600m\n*.gnb[2].x = 1200m\n*.gnb[*].y = 30m",
                "*.gnb[*].*linkLoad = 0.3",
                "*.cellular.shadowing = true",
                "*.cellular.lineOfSight = \"never\"",
                "*.cellular.timeToTrigger = 40ms",
                "*.cellular.coreJitter = 1ms",
                "*.cellular.servers = 3",
                "*.server[*].wireJitter = 1ms",
                "*.server[0].appl.to = \"node\"",
                "*.server[1].appl.to = \"all\"",
                "*.server[2].appl.to = \"area\"",
                "*.node[0..5].appl.to = \"server[1]\"",
                "*.node[*].appl.to = \"node[1]\"",
                "**.appl.interval = 10ms",
                "**.appl.bytes = 700",
                "**.appl.until = 1.3s");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "*.cellular.k0 = 0",
                "*.cellular.handoverForwarding = false",
                "*.cellular.tddPattern = \"DDSUU\"\n*.cellular.k0 = 2\n**.*Persist* = 10ms\n**.configured* = 10ms"
            })
    void theBooksBalanceThroughHandoversAndCarsThatLeave(String keys) {
        CellRun run = CellRun.of(busyRoad(keys));

        assertThat(run.total("CopiesUnderWay")).isZero();
        assertThat(run.total(CopyFate.DELIVERED)).isEqualTo(run.noted("delay").count());
        assertThat(run.total("Handovers")).isGreaterThan(20);
        for (CopyFate fate :
                List.of(CopyFate.IN_HANDOVER, CopyFate.ON_LEAVING, CopyFate.UNREACHABLE, CopyFate.ON_AIR)) {
            assertThat(run.total(fate)).as(fate.scalar).isPositive();
        }
    }

    @Test
    void everyKernelGivesOneResultBesideADirectRadioAndWhoeverWatches() {
        Path ini = busyRoad(
                "sim-time-limit = 0.8s",
                "*.node[*].nicType = \"Nic80211p NicNrUu\"",
                "**.useServiceChannel = false",
                "*.node[*].applType = \"" + Sender.class.getName() + " CaService\"",
                "*.cellular.configuredGrantPeriod = 10ms");
        CellRun first = CellRun.of(ini, new Watcher("node[1]"), new Watcher("gnb[1]"));

        assertThat(first.result().totals().get("ReceivedBroadcasts")).isPositive();
        for (String kernel : ObservedRun.KERNELS) {
            CellRun other = CellRun.under(kernel, 3, ini);
            assertThat(other.result().fingerprint()).isEqualTo(first.result().fingerprint());
            assertThat(other.totals()).isEqualTo(first.totals());
            assertThat(other.noted("delay")).isEqualTo(first.noted("delay"));
        }
    }

    /** At 0.3 s the car jumps to where the other cell is 2 dB stronger, and at 0.6 s to where it is 15 dB stronger. */
    private Path jumpingCar(String... lines) {
        return CellRun.write(
                folder,
                1,
                1,
                (car, time) -> time < 0.3 ? 100 : time < 0.6 ? 330 : 500,
                String.join("\n", lines),
                TWO_CELLS,
                "*.cellular.fixedErrorRate = 0",
                "*.cellular.requestPeriod = 0.5ms",
                "**.appl.interval = 2ms",
                "**.appl.until = 0.95s");
    }

    @Test
    void aHandoverWaitsForHysteresisAndTriggerAndThenInterrupts() {
        Watcher car = new Watcher("node[0]");

        CellRun run = CellRun.of(jumpingCar("*.node[0].appl.to = \"server\""), car);

        int first = car.cells.indexOf("gnb[1]/0");
        assertThat(car.sent.get(first - 1).start() / 1e9).isBetween(757.5, 760.0);
        assertThat(car.sent.get(first).start() / 1e9).isBetween(790.0, 792.5);
        assertThat(run.total("Handovers")).isEqualTo(1);
        assertThat(run.total("CopiesOffered") - run.total(CopyFate.DELIVERED)).isLessThanOrEqualTo(1);
    }

    /** The lowest MCS carries less than is offered, so the old cell has a queue of some 40 ms at the handover. */
    @Test
    void whatWaitsInTheOldCellFollowsOrIsCountedAsLost() {
        String flow = "*.server[0].appl.to = \"node\"\n**.appl.bytes = 900\n**.uu.mcs = 0\n**.downlinkLayers = 1";

        CellRun forwarding = CellRun.of(jumpingCar(flow));
        CellRun dropping = CellRun.of(jumpingCar(flow, "*.cellular.handoverForwarding = false"));

        assertThat(forwarding.total(CopyFate.IN_HANDOVER)).isLessThanOrEqualTo(1);
        assertThat(dropping.total(CopyFate.IN_HANDOVER)).isGreaterThan(10);
    }

    /** Two cars stand near the border of two cells. What the second cell carries lowers the SINR in the first. */
    @ParameterizedTest
    @CsvSource({"node[0], server[0], node[0], server[1], node[1]", "gnb[0], node[0], server[0], node[1], server[0]"})
    void onlyWhatANeighbourReallySendsInterferes(String at, String from, String to, String other, String otherTo) {
        List<Double> sinrs = new ArrayList<>();
        for (String neighbour : List.of("", otherTo)) {
            Watcher watcher = new Watcher(at);
            CellRun.of(
                    CellRun.write(
                            folder,
                            2,
                            0.2,
                            (car, time) -> 250 + 100 * car,
                            TWO_CELLS,
                            "*.cellular.servers = 2",
                            "*.%s.appl.to = \"%s\"\n*.%s.appl.interval = 10ms".formatted(from, to, from),
                            "*.%s.appl.to = \"%s\"".formatted(other, neighbour),
                            "*.%s.appl.interval = 0.5ms\n*.%s.appl.bytes = 20000".formatted(other, other)),
                    watcher);
            sinrs.add(watcher.fates.get(watcher.fates.size() - 1).sinr());
        }

        assertThat(sinrs.get(0)).isGreaterThan(30);
        assertThat(sinrs.get(1)).isLessThan(sinrs.get(0) / 10);
    }

    /** Of ten cars 100 m apart, five are within 250 m of the origin. A broadcast takes its blocks once. */
    @Test
    void aServerReachesAnAreaByUnicastOrByBroadcast() {
        List<Double> blocks = new ArrayList<>();
        for (String way : List.of("area", "cells")) {
            CellRun run = CellRun.of(CellRun.write(
                    folder,
                    10,
                    0.3,
                    (car, time) -> 100 * car - 400,
                    ONE_CELL,
                    "*.server[0].appl.to = \"" + way + "\"\n**.appl.phase = 10ms",
                    "**.uu.mcs = 2\n**.downlinkLayers = 1\n**.syncPeriod = 0s"));
            for (int car = 0; car < 10; car++) {
                assertThat(run.noted("at node[" + car + "]").count()).isEqualTo(car >= 2 && car <= 6 ? 3 : 0);
            }
            blocks.add(run.total("DownlinkBlocksUsed"));
        }

        assertThat(blocks.get(0) / blocks.get(1)).isCloseTo(5, within(0.2));
    }

    /** Cars stand 100 m apart, so each CAM concerns the next one or two. */
    @ParameterizedTest
    @ValueSource(strings = {"broadcast", "unicast"})
    void theEdgeServerForwardsCamsUnderTheirOriginAndTheMeasuresFollowThem(String cast) {
        Watcher car = new Watcher("node[0]");

        CellRun run = CellRun.of(
                CellRun.write(
                        folder,
                        3,
                        0.5,
                        (index, time) -> 110 * index,
                        ONE_CELL,
                        "*.node[*].applType = \"MyVeinsApp\"\n**.beaconInterval = 0.1s",
                        "*.server[0].applType = \"EdgeServer\"\n**.camCast = \"" + cast + "\""),
                car);

        int next = car.sent.get(0).sender() + 1;
        assertThat(car.fates)
                .hasSizeBetween(4, 5)
                .allMatch(fate -> fate.transmission().sender() == next);
        assertThat(run.millis("toVehicleCore")).isCloseTo(4, within(0.01));
        assertThat(Objects.requireNonNull(run.result().measures().get("NicNrUu"))
                        .byDistance())
                .filteredOn(row -> row.value().measure().equals("prr"))
                .extracting(row -> row.startMeters() + " " + (row.value().value() > 0.8))
                .containsExactly("100 true", "200 false");
    }

    /** Of three cars 110 m apart, the first hears only the second, whatever that broadcasts. */
    @ParameterizedTest
    @ValueSource(strings = {"CpService", "org.venule.scenarios.run.cellular.Sender"})
    void theEdgeServerForwardsEveryOtherBroadcastAroundItsSender(String application) {
        Watcher car = new Watcher("node[0]");
        CellRun.of(
                CellRun.write(
                        folder,
                        3,
                        0.5,
                        (index, time) -> 110 * index,
                        ONE_CELL,
                        "*.node[*].applType = \"" + application + "\"",
                        application.equals("CpService") ? "" : "*.node[*].appl.to = \"all\"",
                        "*.server[0].applType = \"EdgeServer\""),
                car);
        int next = car.sent.get(0).sender() + 1;
        assertThat(car.fates).isNotEmpty().allMatch(fate -> fate.transmission().sender() == next);
    }

    @Test
    void theEdgeServerKeepsWhatIsAddressedToIt() {
        CellRun run = CellRun.of(CellRun.write(
                folder,
                2,
                0.3,
                (index, time) -> 50 * index,
                ONE_CELL,
                "*.node[*].appl.to = \"server\"\n**.appl.phase = 10ms\n*.server[0].applType = \"EdgeServer\""));
        assertThat(run.total("CopiesOffered")).isEqualTo(6).isEqualTo(run.total(CopyFate.DELIVERED));
    }

    /** The first site has the only wire to the server, so the car under the second goes through the core. */
    @Test
    void nedDeclaresSitesAndTheirWires() throws IOException {
        Files.writeString(folder.resolve("Net.ned"), """
                import org.venule.nodes.*;
                network Net {
                    submodules:
                        mast[2]: BaseStation { x = 600m * index; y = 30m; sectors = 0; }
                        edge: Server;
                        centre: Server;
                    connections:
                        mast[0].port++ <--> JitterChannel { delay = 3ms; jitter = 1ms; per = 0.2; } <--> edge.port++;
                        edge.port++ <--> { delay = 9ms; } <--> centre.port++;
                }
                """);
        List<Double> cores = new ArrayList<>();
        for (int x : List.of(50, 550)) {
            CellRun run = CellRun.of(CellRun.write(
                    folder,
                    1,
                    4,
                    (car, time) -> x,
                    "network = Net\n*.node[0].appl.to = \"all\"\n*.edge.appl.to = \"node\"\n**.appl.interval = 10ms"));
            assertThat(run.total(CopyFate.ON_WIRE) / run.total("CopiesOffered")).isCloseTo(0.2, within(0.04));
            cores.addAll(List.of(run.millis("toServerCore"), run.millis("toVehicleCore")));
        }

        assertThat(cores.subList(0, 2)).allSatisfy(core -> assertThat(core).isCloseTo(4, within(0.2)));
        assertThat(cores.subList(2, 4)).allSatisfy(core -> assertThat(core).isCloseTo(8, within(0.2)));
    }

    @Test
    void aBuildingOfTheMapTakesTheLineOfSight() {
        List<Double> powers = new ArrayList<>();
        for (String sight : List.of("always", "buildings", "never")) {
            Watcher car = new Watcher("node[0]");
            CellRun.of(
                    CellRun.write(
                            folder,
                            2,
                            0.1,
                            (index, time) -> 300 - 300 * index,
                            ONE_CELL,
                            "*.cellular.lineOfSight = \"" + sight + "\"",
                            "*.server[0].appl.to = \"node[0]\"\n**.appl.phase = 10ms\n**.uu.mcs = 0",
                            "*.obstacles.obstacles = xml(\"<obstacles><type id='b' db-per-cut='9' db-per-meter='0'/>"
                                    + "<poly id='p' type='b' shape='290,0 300,0 300,50 290,50'/></obstacles>\")"),
                    car);
            powers.add(car.fates.get(0).powerMw());
        }

        assertThat(powers.get(1)).isEqualTo(powers.get(2)).isLessThan(powers.get(0) / 100);
    }

    /** The distant server's wire is 19 ms longer each way, and has 1.9 ms more jitter. */
    @Test
    void theBundledWarningIsLaterThroughADistantServer() {
        List<Double> delays = new ArrayList<>();
        for (String config : List.of("General", "Distant")) {
            ScenarioRequest request = ScenarioRequest.of("edge", config, "*.node[*].applType = \"DenService\"");
            Computation computation = new Computation(StrategyChoice.parse("sync"), "sequential", 1);
            CellRun run = new CellRun(Run.complete(Scenario.withoutSumo(request).plan(), computation));
            assertThat(run.noted("warningDelay").count()).isGreaterThan(50);
            delays.add(1000 * run.noted("warningDelay").mean());
        }

        assertThat(delays.get(0)).isBetween(4.0, 15.0);
        assertThat(delays.get(1) - delays.get(0)).isBetween(37.0, 55.0);
    }
}

package org.venule.scenarios.run.cellular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.venule.scenarios.run.cellular.CellRun.ONE_CELL;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.access.Demand;
import org.venule.core.access.SchedulingRule;
import org.venule.core.access.SlotOffer;
import org.venule.core.failure.RunException;
import org.venule.phy.cellular.packets.CopyFate;

/** Cars that stand in one cell. */
public class CellMacTest {
    /** The wire's 2 ms, and 300 bytes at its 10 Gbit/s. */
    private static final double WIRE_MILLIS = 2.00024;

    @TempDir
    Path folder;

    /** Serves the highest address first. */
    public static final class LastFirst implements SchedulingRule {
        @Override
        public List<Share> schedule(SlotOffer offer) {
            return offer.inOrder(Comparator.comparingInt(Demand::terminal).reversed());
        }
    }

    /** Gives a block too many. */
    public static final class Greedy implements SchedulingRule {
        @Override
        public List<Share> schedule(SlotOffer offer) {
            return List.of(new Share(offer.demands().get(0), offer.freeBlocks() + 1));
        }
    }

    private CellRun run(int cars, double seconds, String... lines) {
        return CellRun.of(
                CellRun.write(folder, cars, seconds, (car, time) -> 20 + car, String.join("\n", lines), ONE_CELL));
    }

    private static String flow(String direction, String interval) {
        return direction.equals("up")
                ? "*.node[*].appl.to = \"server\"\n*.node[*].appl.interval = " + interval
                : "*.server[0].appl.to = \"node\"\n*.server[0].appl.interval = " + interval;
    }

    /**
     * TS 38.306, 4.1.2: layers x 8 bits x 948/1024 x 12 x blocks x 14 symbols a slot, less an overhead of 14% in the
     * downlink and 8% in the uplink. Under TDD a direction has its share of the symbols. Link adaptation finds the MCS.
     */
    @ParameterizedTest
    @CsvSource({
        "down, 15, 10, 52, 1, '', 1", "down, 30, 20, 51, 2, '', 1", "down, 60, 100, 135, 4, '', 1",
        "up, 15, 10, 52, 1, '', 1", "up, 30, 20, 51, 2, '', 1", "up, 60, 40, 51, 1, '', 1",
        "down, 30, 100, 273, 2, DDDSU, 0.7429", "up, 30, 100, 273, 1, DDDSU, 0.2"
    })
    void aLoneTerminalHasTheRateOfTs38306(
            String direction, int kilohertz, int megahertz, int blocks, int layers, String pattern, double share) {
        double overhead = direction.equals("up") ? 0.08 : 0.14;
        double rate = share * layers * 8 * 948 / 1024 * 12 * blocks * 14_000 * kilohertz / 15 * (1 - overhead);
        long bytes = Math.round(1.3 * rate / 8 / 2000);

        CellRun run = run(
                1,
                0.3,
                flow(direction, "0.5ms"),
                "warmup-period = 0.1s",
                "**.appl.bytes = " + bytes,
                "*.cellular.subcarrierSpacing = " + kilohertz + "kHz",
                "*.cellular.bandwidth = " + megahertz + "MHz",
                "*.cellular.tddPattern = \"" + pattern + "\"",
                "*.cellular.*linkLayers = " + layers,
                "*.cellular.uplinkCapacityShare = 0.6",
                "*.cellular.p0 = -30dBm");

        assertThat(run.noted("delay").count() * bytes * 8 / 0.2).isCloseTo(rate, withinPercentage(5));
    }

    /**
     * Capability 2 at 30 kHz takes 80.3 microseconds on each side in the downlink, and 98.1 in the uplink. The packet
     * reaches the radio 0.1 ms into a slot.
     */
    @ParameterizedTest
    @CsvSource({
        // It makes the next slot, or with K0 the one after.
        "down, k0 = 0, 0.4, 0.5803",
        "down, k0 = 1, 0.9, 0.5803",
        // Semi-persistent scheduling needs no grant ahead of it.
        "down, semiPersistentPeriod = 20ms, 0.4, 0.5803",
        // The request ends this slot. The cell cannot answer before the second after it, and the data take the third.
        "up, k0 = 1, 1.4, 0.5981",
        "up, configuredGrantPeriod = 20ms, 0.4, 0.5981"
    })
    void latencyIsTheSumOfItsSteps(String direction, String key, double waiting, double air) {
        CellRun run = run(
                1,
                0.2,
                flow(direction, "20ms"),
                "warmup-period = 0.02s",
                "*.server[0].appl.phase = " + (4.1 - WIRE_MILLIS) + "ms",
                "*.node[*].appl.phase = 4.1ms",
                "*.cellular." + key,
                "*.cellular.k0 = 1",
                "*.cellular.capability = 2",
                "*.cellular.requestPeriod = 0.5ms",
                "*.cellular.fixedErrorRate = 0");

        String series = direction.equals("up") ? "toServer" : "toVehicle";
        assertThat(run.millis(series + "Waiting")).isCloseTo(waiting, within(1e-4));
        assertThat(run.millis(series + "Air")).isCloseTo(air, within(1e-4));
        assertThat(run.millis(series + "Core")).isCloseTo(WIRE_MILLIS, within(1e-6));
        assertThat(run.noted("delay").mean()).isCloseTo(waiting + air + WIRE_MILLIS, within(1e-4));
    }

    /** With half of all transmissions failing, 1/8 of the packets fail thrice. The others take 4/7 more of 1.5 ms. */
    @ParameterizedTest
    @CsvSource({"up, toServerAir, 0.5981", "down, toVehicleAir, 0.5803"})
    void harqRepeatsABlockAndThenGivesUp(String direction, String series, double once) {
        CellRun run = run(
                5,
                2,
                flow(direction, "5ms"),
                "*.cellular.fixedErrorRate = 0.5",
                "*.cellular.retransmissions = 2",
                "*.cellular.requestPeriod = 0.5ms",
                "*.cellular.capability = 2",
                "*.cellular.k0 = 1");

        assertThat(run.total(CopyFate.ON_AIR) / run.total("CopiesOffered")).isCloseTo(0.125, within(0.025));
        assertThat(run.millis(series)).isCloseTo(once + 1.5 * 4 / 7, within(0.08));
        assertThat(run.noted("failed").count())
                .isEqualTo(direction.equals("up") ? (long) run.total(CopyFate.ON_AIR) : 0);
    }

    /** 4,000 packets a second are five times what the lowest MCS carries. */
    @ParameterizedTest
    @CsvSource({"up, 1000, TOO_LATE", "down, 1000, TOO_LATE", "up, 5, QUEUE_FULL", "down, 5, QUEUE_FULL"})
    void pastCapacityQueuesStayBoundedAndDropsAreCounted(String direction, int queueSize, CopyFate fate) {
        CellRun run = run(
                4,
                1,
                flow(direction, "1ms"),
                "*.node[*].nic.uu.mcs = 0",
                "*.cellular.downlinkLayers = 1",
                "*.cellular.queueSize = " + queueSize);

        assertThat(run.total(fate)).isGreaterThan(2000);
        assertThat(run.total("CopiesUnderWay")).isLessThan(4 * Math.min(100, queueSize) + 30);
        assertThat(run.noted("delay").max()).isLessThan(120);
        assertThat(run.blocksUsed(direction.equals("up") ? "Uplink" : "Downlink"))
                .isGreaterThan(0.98);
    }

    @Test
    void anUrgentFlowKeepsItsDelayInAFullCell() {
        CellRun run = run(
                3,
                0.5,
                "*.node[0].appl.interval = 10ms",
                "*.node[1..2].appl.priority = 0",
                flow("up", "0.25ms"),
                "*.node[*].nic.uu.mcs = 2");

        assertThat(run.noted("from node[0]").max()).isLessThan(10);
        assertThat(run.noted("from node[1]").mean()).isGreaterThan(100);
    }

    /** Both fair rules give each terminal half of the slots, and so rates in the ratio 0.60 to 0.23 of their MCS. */
    @ParameterizedTest
    @CsvSource({
        "standard, 2.6, 0.15",
        "roundRobin, 2.6, 0.15",
        "org.venule.scenarios.run.cellular.CellMacTest$LastFirst, 0, 0"
    })
    void theRuleSharesOutAFullCell(String rule, double ratio, double tolerance) {
        CellRun run = run(
                2,
                0.5,
                flow("down", "0.2ms"),
                "warmup-period = 0.1s",
                "*.node[0].nic.uu.mcs = 2",
                "*.node[1].nic.uu.mcs = 0",
                "*.gnb[*].scheduler = \"" + rule + "\"");

        assertThat(run.noted("at node[0]").count()
                        / (double) run.noted("at node[1]").count())
                .isCloseTo(ratio, within(tolerance));
    }

    @Test
    void anIllegalShareEndsTheRunWithTheRulesName() {
        assertThatThrownBy(() -> run(1, 0.1, flow("up", "10ms"), "**.scheduler = \"" + Greedy.class.getName() + "\""))
                .isInstanceOf(RunException.class)
                .hasMessageContainingAll("Greedy of gnb[0]", "blocks, and ");
    }

    @ParameterizedTest
    @CsvSource({"up, uplinkLoad", "down, downlinkLoad"})
    void backgroundLoadTakesItsShareOfTheBlocks(String direction, String key) {
        String full = flow(direction, "0.1ms") + "\n*.node[*].nic.uu.mcs = 2\nwarmup-period = 0.1s";

        double alone = (double) run(1, 0.4, full).noted("delay").count();
        double shared = (double)
                run(1, 0.4, full, "*.gnb[*]." + key + " = 0.4").noted("delay").count();

        assertThat(shared / alone).isCloseTo(0.6, within(0.04));
    }

    /** Each of five cars has a grant in the four periods after its last packet, and then the cell falls silent. */
    @Test
    void idleSlotsHaveNoEventsAndUnusedGrantsEnd() {
        String lines = String.join(
                "\n",
                flow("up", "20ms"),
                flow("down", "20ms"),
                "**.appl.until = 0.1s",
                "*.cellular.configuredGrantPeriod = 20ms",
                "*.cellular.semiPersistentPeriod = 20ms");

        assertThat(run(5, 2, lines).result().kernel().events())
                .isEqualTo(run(5, 0.3, lines).result().kernel().events());
    }
}

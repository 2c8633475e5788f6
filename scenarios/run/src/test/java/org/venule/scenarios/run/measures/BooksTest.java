package org.venule.scenarios.run.measures;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.node.SimulatedNode;
import org.venule.core.radio.Transmission;
import org.venule.core.stats.Deliveries;
import org.venule.core.stats.PacketCounts;
import org.venule.core.stats.ResultSink;
import org.venule.core.stats.Totals;
import org.venule.core.units.Time;
import org.venule.phy.medium.Fate;
import org.venule.phy.propagation.Snapshot;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.assembly.RunObserver;
import org.venule.scenarios.run.assembly.RunResult;
import org.venule.scenarios.run.results.DeliveryFile;

/** The books balance, and each entry is what the applications and the fate streams have seen. */
class BooksTest {
    private static final long WARM_UP_END = 1700 * Time.MILLISECOND;

    @TempDir
    Path folder;

    /** @param happens what the case must not lack */
    @ParameterizedTest
    @CsvSource({
        "**.useAcks = true;**.frameErrorRate = 0.2;**.ackErrorRate = 0.2, frameError",
        "**.useServiceChannel = true;**.queueSize = 1, droppedInNic waitingInNic",
        "**.appl.dcc = \"reactive\";**.dccLifetime = 0.05s;**.dccQueueLength = 1, droppedInLayers waitingInLayers",
        "**.layerType = \"$Unreliable\", droppedInLayers waitingInLayers",
        "**.nicType = \"NicLteV2x\";**.transmissions = 2, waitingInNic",
        "**.nicType = \"NicNrV2x\";**.transmissions = 3, waitingInNic",
        "**.nicType = \"NicLteV2x\";**.lte.congestionControl = \"0 0.002 0.002 0.002\", droppedInNic",
        "**.nicType = \"Nic80211p NicLteV2x NicNrV2x\", waitingInNic"
    })
    void eachPacketAndEachCopyIsInThemOnce(String lines, String happens) throws IOException {
        WatchedRun run = new WatchedRun();
        RunResult result = run.run(CrossingRoads.plan(folder, lines), "sequential", 1);

        PacketCounts packets = result.sums().packets();
        assertThat(packets.total()).isEqualTo(run.valuesOf("Often", "Seldom").count());
        Map<String, Long> entries = Map.of(
                "frameError", result.sums().deliveries().frameError().total(),
                "droppedInNic", packets.droppedInNic(),
                "droppedInLayers", packets.droppedInLayers(),
                "waitingInNic", packets.waitingInNic(),
                "waitingInLayers", packets.waitingInLayers());
        assertThat(happens.split(" "))
                .allSatisfy(entry -> assertThat(entries.get(entry)).as(entry).isPositive());
        result.sumsByNic().forEach((nic, sums) -> {
            List<WatchedRun.Frame> frames =
                    run.frames.stream().filter(each -> each.nic().equals(nic)).toList();
            assertThat(sums.packets().sent()).as(nic).isEqualTo(packetsIn(frames));
            assertCopies(sums.deliveries(), run, frames);
        });
    }

    private static long packetsIn(List<WatchedRun.Frame> frames) {
        return frames.stream()
                .map(WatchedRun.Frame::transmission)
                .filter(each ->
                        each.packet().message() instanceof CrossingRoads.Timed timed && timed.sentAt() >= WARM_UP_END)
                .map(each -> List.of(each.sender(), each.packetNumber()))
                .distinct()
                .count();
    }

    /** On the sidelink, a packet's frames count as its first, with the best of their fates. */
    private static void assertCopies(Deliveries actual, WatchedRun run, List<WatchedRun.Frame> frames) {
        Map<Object, Map<Integer, Fate>> fates = new HashMap<>();
        run.copies.forEach(copy -> fates.computeIfAbsent(keyOf(copy.fate().transmission()), absent -> new HashMap<>())
                .merge(copy.receiver(), copy.fate(), BooksTest::better));
        Deliveries expected = new Deliveries();
        Set<Object> seen = new HashSet<>();
        for (WatchedRun.Frame frame : frames) {
            Transmission sent = frame.transmission();
            if (!seen.add(keyOf(sent)) || sent.start() < WARM_UP_END || sent.start() + sent.duration() >= run.end) {
                continue;
            }
            Snapshot step = frame.emission().snapshot();
            for (int receiver : run.births.keySet()) {
                double meters = WatchedRun.distance(step, sent.sender(), receiver, sent.start() - step.time());
                Fate fate = fates.getOrDefault(keyOf(sent), Map.of()).get(receiver);
                if (!Double.isNaN(meters)) {
                    expected.inRange().count(meters);
                }
                if (!Double.isNaN(meters) && fate != null) {
                    (fate.loss() == null ? expected.received() : fate.loss().tallyIn(expected)).count(meters);
                }
            }
        }
        assertThat(binsOf(actual)).isEqualTo(binsOf(expected));
    }

    private static Object keyOf(Transmission frame) {
        return frame.sidelink() == null ? frame : List.of(frame.sidelink().nic(), frame.sender(), frame.packetNumber());
    }

    private static Fate better(Fate one, Fate other) {
        return one.loss() != null && (other.loss() == null || other.loss().compareTo(one.loss()) > 0) ? other : one;
    }

    private static Map<String, List<Long>> binsOf(Deliveries deliveries) {
        Map<String, List<Long>> bins = new TreeMap<>();
        DeliveryFile.columnsOf(deliveries)
                .forEach((name, tally) -> bins.put(
                        name,
                        IntStream.range(0, tally.bins())
                                .mapToObj(tally::countIn)
                                .toList()));
        return bins;
    }

    @Test
    void aLayersChoicesAreInThem() throws IOException {
        WatchedRun run = new WatchedRun();
        PacketCounts packets = run.run(CrossingRoads.plan(folder, "**.layerType = \"$Unreliable\""), "sequential", 1)
                .sums()
                .packets();
        long kept = run.valuesOf("choice").filter(choice -> choice.value() == 2).count();
        long held = run.valuesOf("choice").filter(choice -> choice.value() == 3).count();

        assertThat(packets.droppedInLayers())
                .isEqualTo(run.valuesOf("choice")
                        .filter(choice -> choice.value() < 2)
                        .count());
        assertThat(packets.waitingInLayers()).isStrictlyBetween(kept, kept + held);
        assertThat(packets.fromLayers()).isZero();
    }

    @Test
    void whatLayersForwardIsInThem() throws IOException {
        WatchedRun run = new WatchedRun();
        PacketCounts packets = run.run(CrossingRoads.plan(folder, "**.layerType = \"$Relaying\""), "sequential", 1)
                .sums()
                .packets();

        assertThat(packets.fromLayers()).isPositive();
        assertThat(packets.total() - packets.fromLayers())
                .isEqualTo(run.valuesOf("Often", "Seldom").count());
        assertThat(packets.sent()).isEqualTo(packetsIn(List.copyOf(run.frames)));
    }

    /** Reads the books as the live page does: those of each node as it leaves, and of the others now. */
    private static final class LiveBooks implements RunObserver {
        private final Set<SimulatedNode> present = new LinkedHashSet<>();
        private final Totals ofThoseGone = new Totals();

        @Override
        public void entered(SimulatedNode node) {
            present.add(node);
        }

        @Override
        public void left(SimulatedNode node) {
            present.remove(node);
            node.addBooksTo(nic -> ofThoseGone);
        }

        Totals read() {
            Totals all = new Totals();
            all.addAll(ofThoseGone);
            present.forEach(node -> node.addBooksTo(nic -> all));
            return all;
        }
    }

    /** Without a limit to detection, a copy that has no fate would have been counted before its reception. */
    @ParameterizedTest
    @ValueSource(strings = {"Nic80211p", "NicLteV2x", "NicNrV2x"})
    void theyBalanceAtEveryMomentOfARun(String nic) throws IOException {
        RunPlan plan = CrossingRoads.plan(
                folder,
                "**.nicType = \"" + nic + "\";**.transmissions = 2;**.txPower = 200mW;**.usePropagationDelay = false");
        LiveBooks live = new LiveBooks();
        try (Run run = Run.open(plan, Computation.standard(), ResultSink.NONE, List.of(live))) {
            while (!run.hasEnded()) {
                run.advanceTo(run.now() + 7_310 * Time.MICROSECOND);
                Deliveries now = live.read().deliveries();
                assertThat(binsOf(now).values())
                        .allSatisfy(bins -> assertThat(bins).allMatch(count -> count >= 0));
                if (run.now() < 2500 * Time.MILLISECOND) {
                    assertThat(now.tooWeak().total())
                            .as("before a node has left")
                            .isZero();
                }
            }
            Totals last = live.read();
            Totals saved = run.finish().sums();
            assertThat(binsOf(last.deliveries())).isEqualTo(binsOf(saved.deliveries()));
            assertThat(last.packets()).isEqualTo(saved.packets());
            assertThat(saved.received().total()).isGreaterThan(1000);
        }
    }
}

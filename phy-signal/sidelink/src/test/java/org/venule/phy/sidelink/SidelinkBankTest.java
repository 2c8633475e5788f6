package org.venule.phy.sidelink;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.venule.core.kernel.Dispatcher;
import org.venule.core.kernel.EventQueue;
import org.venule.core.kernel.Kernel;
import org.venule.core.kernel.KernelProfile;
import org.venule.core.kernel.LocalKernel;
import org.venule.core.kernel.SequentialKernel;
import org.venule.core.random.RandomStream;
import org.venule.core.stats.Deliveries;
import org.venule.core.stats.Totals;
import org.venule.core.units.Time;

/** Holds the bank against the {@link SimpleReceiver} at every radio of a {@link RandomNetwork}, to the last bit. */
class SidelinkBankTest {
    private static final int TRIES = Integer.getInteger("venule.tries", 1);

    /** Has a new bank take over at each advance, as happens when a parallel kernel draws new partitions. */
    private static final class RepartitioningKernel extends LocalKernel {
        private final EventQueue queue = new EventQueue();
        private Dispatcher dispatcher = new Dispatcher(units, queue::add);

        @Override
        protected void runUnitsBefore(long limit) {
            dispatcher = new Dispatcher(units, queue::add);
            units.present().forEach(unit -> unit.attachTo(dispatcher));
            dispatcher.runBefore(queue, limit);
        }

        @Override
        public long firstEventTime() {
            return queue.firstTime();
        }

        @Override
        protected void enterGlobal(long time) {
            dispatcher.enterGlobal(time);
        }

        @Override
        protected Dispatcher dispatcherOfNewUnit(int id) {
            return dispatcher;
        }

        @Override
        public KernelProfile profile() {
            throw new UnsupportedOperationException();
        }

        @Override
        public void close() {}
    }

    @Property(tries = 50, seed = "1", shrinking = ShrinkingMode.OFF)
    void everyRadioSeesWhatTheOracleSees(@ForAll long seed) {
        for (int i = 0; i < TRIES; i++) {
            assertSame(run(new SequentialKernel(), seed + i, false), run(new SequentialKernel(), seed + i, true));
        }
    }

    @Property(tries = 20, seed = "2", shrinking = ShrinkingMode.OFF)
    void radiosMayChangeTheirBankInMidSlot(@ForAll long seed) {
        for (int i = 0; i < TRIES; i++) {
            assertSame(run(new RepartitioningKernel(), seed + i, false), run(new SequentialKernel(), seed + i, true));
        }
    }

    @Test
    void theNetworksHaveEveryFateAndEveryWayOfTheSender() {
        for (String nic : List.of("LTE", "NR")) {
            Totals all = new Totals();
            LongStream.range(0, 12)
                    .mapToObj(seed -> run(new SequentialKernel(), seed, false).totalsByNic)
                    .forEach(totals -> all.addAll(totals.getOrDefault(nic, new Totals())));

            assertThat(bins(all.deliveries()))
                    .allMatch(tally -> tally.stream().mapToLong(count -> count).sum() > 100);
            assertThat(all.scalars())
                    .extractingByKeys(
                            "ReceivedUnicastPackets", "lostControlInformation", "retransmissions", "resourceSelections")
                    .allMatch(count -> count > 10);
        }
    }

    private static RandomNetwork run(Kernel kernel, long seed, boolean usesOracle) {
        RandomStream slices = new RandomStream(~seed);
        RandomNetwork network = new RandomNetwork(kernel, seed, 4 + slices.nextInt(28), usesOracle);
        kernel.advanceTo(RandomNetwork.START);
        while (kernel.now() < RandomNetwork.END) {
            kernel.advanceTo(kernel.now() + 1 + slices.nextLong(3 * Time.MILLISECOND));
        }
        network.finish();
        return network;
    }

    private static void assertSame(RandomNetwork bank, RandomNetwork oracle) {
        for (int unit = 0; unit < oracle.logs.size(); unit++) {
            List<String> seen = bank.logs.get(unit);
            List<String> expected = oracle.logs.get(unit);
            int from = Math.max(0, Arrays.mismatch(seen.toArray(), expected.toArray()) - 2);
            assertThat(seen.stream().skip(from).limit(5))
                    .as("node %d", unit)
                    .isEqualTo(expected.stream().skip(from).limit(5).toList());
        }
        oracle.totalsByNic.forEach((nic, totals) ->
                assertThat(bins(bank.totalsByNic.get(nic).deliveries())).isEqualTo(bins(totals.deliveries())));
    }

    private static List<List<Long>> bins(Deliveries all) {
        return Stream.of(all.inRange(), all.received(), all.halfDuplex(), all.noise(), all.collision())
                .map(tally -> IntStream.range(0, tally.bins())
                        .mapToObj(tally::countIn)
                        .toList())
                .toList();
    }
}

package org.venule.phy.ieee80211p.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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

/** Holds the bank against the {@link EventPerCopyRadio} at every radio of a {@link RandomNetwork}. */
class ReceiverBankTest {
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

    @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
    void everyRadioSeesWhatTheOracleSees(@ForAll long seed) {
        for (int i = 0; i < TRIES; i++) {
            assertSame(run(new SequentialKernel(), seed + i, false), run(new SequentialKernel(), seed + i, true));
        }
    }

    @Property(tries = 80, seed = "2", shrinking = ShrinkingMode.OFF)
    void radiosMayChangeTheirBankInMidFrame(@ForAll long seed) {
        for (int i = 0; i < TRIES; i++) {
            assertSame(run(new RepartitioningKernel(), seed + i, false), run(new SequentialKernel(), seed + i, true));
        }
    }

    @Test
    void theNetworksHaveEveryFateAndEveryWayOfTheMac() {
        Totals all = new Totals();
        LongStream.range(0, 20).forEach(seed -> all.addAll(run(new SequentialKernel(), seed, false).totals));

        assertThat(bins(all.deliveries()))
                .allMatch(tally -> tally.stream().mapToLong(count -> count).sum() > 100);
        assertThat(all.scalars())
                .extractingByKeys("SentAcknowledgements", "RetriesExceeded", "ReceivedUnicastPackets", "TooLittleTime")
                .allMatch(count -> count > 10);
    }

    private static RandomNetwork run(Kernel kernel, long seed, boolean usesOracle) {
        RandomNetwork network = new RandomNetwork(kernel, seed, usesOracle);
        RandomStream slices = new RandomStream(seed);
        kernel.advanceTo(RandomNetwork.START);
        while (kernel.now() < RandomNetwork.END) {
            kernel.advanceTo(kernel.now() + 1 + slices.nextLong(400 * Time.MICROSECOND));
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
        assertThat(bins(bank.totals.deliveries())).isEqualTo(bins(oracle.totals.deliveries()));
        for (int reception = 0; reception < oracle.sinrs.size(); reception++) {
            // The oracle subtracts the frame's own power from a sum, which costs digits.
            assertThat(bank.sinrs.get(reception) / oracle.sinrs.get(reception)).isCloseTo(1, within(1e-7));
        }
    }

    private static List<List<Long>> bins(Deliveries all) {
        return Stream.of(
                        all.inRange(),
                        all.received(),
                        all.halfDuplex(),
                        all.noise(),
                        all.notLocked(),
                        all.interference(),
                        all.frameError())
                .map(tally -> IntStream.range(0, tally.bins())
                        .mapToObj(tally::countIn)
                        .toList())
                .toList();
    }
}

package org.venule.phy.ieee80211p.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.venule.core.kernel.Kernel;
import org.venule.core.kernel.SequentialKernel;
import org.venule.core.random.RandomStream;
import org.venule.core.stats.Deliveries;
import org.venule.core.stats.Totals;
import org.venule.core.units.Time;
import org.venule.phy.fixtures.BankRuns;
import org.venule.phy.fixtures.RepartitioningKernel;

/** Holds the bank against the {@link EventPerCopyRadio} at every radio of a {@link RandomNetwork}. */
class ReceiverBankTest {
    private static final int TRIES = Integer.getInteger("venule.tries", 1);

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
        BankRuns.advanceInSlices(kernel, RandomNetwork.START, RandomNetwork.END, slices, 400 * Time.MICROSECOND);
        network.finish();
        return network;
    }

    private static void assertSame(RandomNetwork bank, RandomNetwork oracle) {
        BankRuns.assertSameLogs(bank.logs, oracle.logs);
        assertThat(bins(bank.totals.deliveries())).isEqualTo(bins(oracle.totals.deliveries()));
        for (int reception = 0; reception < oracle.sinrs.size(); reception++) {
            // The oracle subtracts the frame's own power from a sum, which costs digits.
            assertThat(bank.sinrs.get(reception) / oracle.sinrs.get(reception)).isCloseTo(1, within(1e-7));
        }
    }

    private static List<List<Long>> bins(Deliveries all) {
        return BankRuns.countsOf(
                all.inRange(),
                all.received(),
                all.halfDuplex(),
                all.noise(),
                all.notLocked(),
                all.interference(),
                all.frameError());
    }
}

package org.venule.phy.sidelink;

import static org.assertj.core.api.Assertions.assertThat;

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

/** Holds the bank against the {@link SimpleReceiver} at every radio of a {@link RandomNetwork}, to the last bit. */
class SidelinkBankTest {
    private static final int TRIES = Integer.getInteger("venule.tries", 1);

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
        BankRuns.advanceInSlices(kernel, RandomNetwork.START, RandomNetwork.END, slices, 3 * Time.MILLISECOND);
        network.finish();
        return network;
    }

    private static void assertSame(RandomNetwork bank, RandomNetwork oracle) {
        BankRuns.assertSameLogs(bank.logs, oracle.logs);
        oracle.totalsByNic.forEach((nic, totals) ->
                assertThat(bins(bank.totalsByNic.get(nic).deliveries())).isEqualTo(bins(totals.deliveries())));
    }

    private static List<List<Long>> bins(Deliveries all) {
        return BankRuns.countsOf(all.inRange(), all.received(), all.halfDuplex(), all.noise(), all.collision());
    }
}

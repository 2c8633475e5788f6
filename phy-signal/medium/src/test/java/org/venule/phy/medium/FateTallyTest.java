package org.venule.phy.medium;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.venule.core.nic.Loss;
import org.venule.core.random.RandomStream;
import org.venule.core.stats.Deliveries;
import org.venule.core.stats.DistanceTally;

class FateTallyTest {
    @Property(tries = 20, seed = "1")
    void countsAsPlainTalliesDo(@ForAll long seed) {
        RandomStream random = new RandomStream(seed);
        byte[] counts = FateTally.newCounts();
        Deliveries packed = new Deliveries();
        Deliveries plain = new Deliveries();
        for (int copy = 0; copy < 20_000; copy++) {
            Loss loss = random.nextInt(5) == 0 ? null : Loss.values()[random.nextInt(Loss.values().length)];
            double distance = random.uniform(0, random.nextInt(4) == 0 ? 5000 : 120);
            FateTally.count(counts, FateTally.fateOf(loss), DistanceTally.binOf(distance), packed);
            (loss == null ? plain.received() : loss.tallyIn(plain)).count(distance);
            if (random.nextInt(10_000) == 0) {
                FateTally.moveTo(counts, packed);
            }
        }
        FateTally.moveTo(counts, packed);
        assertThat(bins(packed)).isEqualTo(bins(plain));
    }

    private static List<Long> bins(Deliveries deliveries) {
        return Stream.of(deliveries.received(), deliveries.halfDuplex(), deliveries.noise(), deliveries.collision())
                .flatMap(tally -> IntStream.range(0, 101).mapToObj(tally::countIn))
                .toList();
    }
}

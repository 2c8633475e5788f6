package org.venule.core.measures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.venule.core.random.RandomStream;

class LastHeardTest {
    private static final long MEMORY = 300;

    @Property(tries = 20, seed = "1")
    void itAnswersAsAMapDoesWithinItsMemory(@ForAll long seed) {
        RandomStream random = new RandomStream(seed);
        LastHeard table = new LastHeard();
        Map<Integer, Long> map = new HashMap<>();
        int spread = 1 + random.nextInt(200);
        for (long now = 0; now < 3000; now++) {
            int sender = (int) now / 10 + random.nextInt(spread);
            long before = table.put(table.cellOf(sender, 0), LastHeard.HEARD, now);
            long expected = map.getOrDefault(sender, LastHeard.NEVER);
            map.put(sender, now);
            assertThat(before).isIn(expected, now - expected > MEMORY ? LastHeard.NEVER : expected);

            long from = now - 50;
            assertThat((long) table.countFrom(from))
                    .isEqualTo(
                            map.values().stream().filter(time -> time >= from).count());
            table.mayForgetBefore(now - MEMORY);
        }
        assertThat(table.countFrom(0)).isLessThan(map.size());
    }

    @Test
    void aPairWithADeliveryIsKeptWithItsKindAndBin() {
        LastHeard table = new LastHeard();
        int cell = table.cellOf(7, 3);
        table.put(cell, LastHeard.DELIVERED, 5);
        table.setBin(cell, 100_000);
        for (int sender = 0; sender < 500; sender++) {
            table.put(table.cellOf(sender, 0), LastHeard.HEARD, 5);
        }
        table.mayForgetBefore(MEMORY);

        long pair = table.pairIn(table.cellOf(7, 3));
        assertThat(table.countFrom(0)).isZero();
        assertThat(table.get(table.cellOf(7, 3), LastHeard.DELIVERED)).isEqualTo(5);
        assertThat(new int[] {LastHeard.senderOf(pair), LastHeard.kindOf(pair), LastHeard.binOf(pair)})
                .containsExactly(7, 3, 100_000);
    }
}

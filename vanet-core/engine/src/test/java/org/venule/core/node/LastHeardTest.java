package org.venule.core.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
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
            long before = table.put(sender, now);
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
}

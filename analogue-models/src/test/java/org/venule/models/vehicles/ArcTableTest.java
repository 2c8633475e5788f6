package org.venule.models.vehicles;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.venule.core.random.RandomStream;

class ArcTableTest {
    private static final long RESOLUTION = 1L << 46;

    @Property(tries = 50, seed = "1")
    void findsEveryArcThatHoldsABearingAndNoneThatIsFarFromIt(@ForAll long seed) {
        RandomStream random = new RandomStream(seed);
        long[] starts = new long[1 + random.nextInt(150)];
        long[] lengths = new long[starts.length];
        long[] bearings = new long[1 + random.nextInt(150)];
        for (int arc = 0; arc < starts.length; arc++) {
            starts[arc] = nearAnAxis(random);
            lengths[arc] = random.nextLong() >>> 2 + random.nextInt(24);
        }
        for (int link = 0; link < bearings.length; link++) {
            int arc = random.nextInt(starts.length);
            bearings[link] =
                    random.nextInt(3) == 0 ? nearAnAxis(random) : starts[arc] + random.nextInt(3) * lengths[arc];
        }
        ArcTable table = new ArcTable();
        table.reset(bearings, bearings.length, starts.length);
        for (int arc = 0; arc < starts.length; arc++) {
            table.add(arc, starts[arc], starts[arc] + lengths[arc]);
        }
        table.sweep();
        for (int link = 0; link < bearings.length; link++) {
            for (int arc = 0; arc < starts.length; arc++) {
                long intoArc = bearings[link] - starts[arc];
                boolean found = (table.candidates(link, arc / Long.SIZE) >>> arc & 1) == 1;
                boolean holds = intoArc >= 0 && intoArc <= lengths[arc];
                boolean near = intoArc > -RESOLUTION && intoArc < lengths[arc] + RESOLUTION;
                assertThat(found ? near : !holds).isTrue();
            }
        }
    }

    /** Bearings crowd as they do along a road, and wrap around in the east. */
    private static long nearAnAxis(RandomStream random) {
        return (random.nextLong() >> random.nextInt(24)) + ((long) random.nextInt(4) << 62);
    }
}

package org.venule.core.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.venule.core.event.Multicast;
import org.venule.core.random.RandomStream;

class MulticastCursorTest {
    private record Copies(int[] receivers, long[] arrivals, long duration, long lookahead) implements Multicast {}

    private record Step(long time, long sequence, int receiver, int copy) {}

    @Test
    void startsComeBeforeEndsOfTheSameTime() {
        MulticastCursor cursor = cursor(new Copies(new int[] {7, 8, 9}, new long[] {10, 15, 30}, 5, 100));
        assertThat(cursor.earliestEffect()).isEqualTo(115);
        assertThat(rest(cursor))
                .containsExactly(
                        new Step(10, 0, 7, 0),
                        new Step(15, 0, 8, 1),
                        new Step(15, 1, 7, 0),
                        new Step(20, 1, 8, 1),
                        new Step(30, 0, 9, 2),
                        new Step(35, 1, 9, 2));
    }

    @Property(tries = 300, seed = "2")
    void aShareHasTheRemainingStepsOfItsPartition(@ForAll long seed) {
        RandomStream random = new RandomStream(seed);
        int size = 1 + random.nextInt(20);
        long[] arrivals = IntStream.range(0, size)
                .mapToLong(copy -> random.nextInt(15))
                .sorted()
                .toArray();
        Copies copies = new Copies(
                IntStream.range(0, size).map(copy -> size - 1 - copy).toArray(), arrivals, 1 + random.nextInt(20), 0);
        int[] partitionOf =
                IntStream.range(0, size).map(unit -> random.nextInt(4)).toArray();
        int done = random.nextInt(2 * size);
        List<Step> remaining = rest(cursor(copies)).subList(done, 2 * size);

        MulticastCursor cursor = cursor(copies);
        for (int step = 0; step < done; step++) {
            cursor.advance();
        }
        Map<Integer, List<Step>> shares = new HashMap<>();
        // The first split makes the second one work on a share, as it does when the partitions change.
        cursor.split(
                new int[size],
                1,
                (all, only) -> all.split(partitionOf, 4, (share, partition) -> shares.put(partition, rest(share))));

        assertThat(shares)
                .isEqualTo(remaining.stream().collect(Collectors.groupingBy(step -> partitionOf[step.receiver()])));
    }

    private static MulticastCursor cursor(Multicast multicast) {
        MulticastCursor cursor = new MulticastCursor(multicast);
        cursor.time = multicast.arrivals()[0];
        return cursor;
    }

    private static List<Step> rest(MulticastCursor cursor) {
        List<Step> steps = new ArrayList<>();
        do {
            steps.add(new Step(cursor.time, cursor.sequence, cursor.receiver(), cursor.copy()));
        } while (cursor.advance());
        return steps;
    }
}

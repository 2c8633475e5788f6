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
import org.venule.core.event.SentMulticast;
import org.venule.core.random.RandomStream;

class MulticastCursorTest {
    private record Copies(int[] receivers, long[] arrivals, long duration, long lookahead) implements Multicast {}

    private record Step(long time, int receiver, int copy) {}

    @Test
    void bothPassesComeBeforeTheEndsThatTheyKeep() {
        MulticastCursor cursor = cursor(new Copies(new int[] {7, 8, 9}, new long[] {10, 15, 30}, 5, 100));
        assertThat(cursor.earliestEffect()).isEqualTo(115);
        assertThat(next(cursor)).containsExactly(new Step(10, 7, -1), new Step(10, 8, -1), new Step(10, 9, -1));

        cursor.keep(new int[] {0, 2});
        assertThat(cursor.earliestEffect()).isEqualTo(115);
        assertThat(next(cursor)).containsExactly(new Step(15, 7, -1), new Step(15, 9, -1));

        cursor.keep(new int[] {2});
        assertThat(cursor.earliestEffect()).isEqualTo(135);
        assertThat(rest(cursor)).containsExactly(new Step(35, 9, 2));
    }

    @Property(tries = 300, seed = "2")
    void aShareHasTheRemainingStepsOfItsPartition(@ForAll long seed) {
        RandomStream random = new RandomStream(seed);
        int size = 1 + random.nextInt(20);
        int[] partitionOf =
                IntStream.range(0, size).map(unit -> random.nextInt(4)).toArray();
        List<Step> remaining = rest(begun(size, random.copy()));
        Map<Integer, List<Step>> shares = new HashMap<>();

        // The first split makes the second one work on a share, as it does when the partitions change.
        begun(size, random)
                .split(
                        new int[size],
                        1,
                        (all, only) ->
                                all.split(partitionOf, 4, (share, partition) -> shares.put(partition, rest(share))));

        assertThat(shares)
                .isEqualTo(remaining.stream().collect(Collectors.groupingBy(step -> partitionOf[step.receiver()])));
    }

    /** A cursor at any of its passes or ends. */
    private static MulticastCursor begun(int size, RandomStream random) {
        long[] arrivals = IntStream.range(0, size)
                .mapToLong(copy -> random.nextInt(15))
                .sorted()
                .toArray();
        MulticastCursor cursor = cursor(new Copies(
                IntStream.range(0, size).map(copy -> size - 1 - copy).toArray(), arrivals, 1 + random.nextInt(20), 0));
        int passes = random.nextInt(3);
        for (int pass = 0; pass < passes; pass++) {
            cursor.keep(IntStream.range(0, size).toArray());
        }
        for (int ends = passes == 2 ? random.nextInt(size) : 0; ends > 0; ends--) {
            cursor.advance();
        }
        return cursor;
    }

    private static MulticastCursor cursor(Multicast multicast) {
        return new MulticastCursor(new SentMulticast(multicast, 0, 0, 0));
    }

    private static List<Step> next(MulticastCursor cursor) {
        List<Step> steps = new ArrayList<>();
        cursor.forEachNextReceiver(receiver -> steps.add(new Step(cursor.time, receiver, cursor.copy)));
        return steps;
    }

    /** The next pass, or all ends. */
    private static List<Step> rest(MulticastCursor cursor) {
        List<Step> steps = next(cursor);
        while (cursor.stage == MulticastCursor.Stage.ENDS && cursor.advance()) {
            steps.addAll(next(cursor));
        }
        return steps;
    }
}

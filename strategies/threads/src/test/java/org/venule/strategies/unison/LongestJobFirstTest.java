package org.venule.strategies.unison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LongestJobFirstTest {
    private final LongestJobFirst schedule = new LongestJobFirst(5, 2);
    private final Window window = new Window(5);

    private int[] jobs() {
        int[] jobs = new int[6];
        return Arrays.copyOf(jobs, schedule.select(window, jobs));
    }

    @BeforeEach
    void giveAllButTheLastPartitionWork() {
        long[] nanos = {10, 40, 20, 5_000_000_000L, 30};
        for (int partition = 0; partition < nanos.length; partition++) {
            schedule.setNanos(partition, nanos[partition]);
            window.report(partition, partition, 100);
        }
        window.openUntil(4);
    }

    @Test
    void fivePartitionsAreSortedEveryThirdRound() {
        schedule.endSharedRound();
        schedule.endSharedRound();
        assertThat(jobs()).containsExactly(0, 1, 2, 3);
        schedule.endSharedRound();
        assertThat(jobs()).containsExactly(3, 1, 2, 0);
    }

    @Test
    void theBlocksOfTheThreadsFollowTheLoad() {
        assertThat(IntStream.range(0, 5).map(schedule::home)).containsExactly(0, 0, 0, 1, 1);
        long[] nanos = {100, 10, 20, 30, 30};
        for (int round = 0; round < 60; round++) {
            IntStream.range(0, 5).forEach(partition -> schedule.setNanos(partition, 1000 * nanos[partition]));
            schedule.endSharedRound();
        }
        assertThat(IntStream.range(0, 5).map(schedule::home)).containsExactly(0, 1, 1, 1, 1);
    }

    @Test
    void aThreadTakesItsOwnPartitionsBeforeTheLongestOfOthers() {
        SharedJobs shared = new SharedJobs(new int[] {3, 1, 4, 2, 0}, 0, 5, schedule::home, 2);
        List<Integer> taken = new ArrayList<>();
        assertThat(shared.isFinished()).isFalse();
        assertThat(shared.work(1, taken::add)).isTrue();
        assertThat(taken).containsExactly(3, 4, 1, 2, 0);
        assertThat(shared.isFinished()).isTrue();
        assertThat(shared.work(0, taken::add)).isFalse();
    }
}

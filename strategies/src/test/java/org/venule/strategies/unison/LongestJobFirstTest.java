package org.venule.strategies.unison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
    void aThreadTakesItsOwnPartitionsBeforeTheLongestOfOthers() {
        SharedJobs shared = new SharedJobs(new int[] {3, 1, 4, 2, 0}, 0, 5, schedule, 2);
        List<Integer> taken = new ArrayList<>();
        assertThat(shared.isFinished()).isFalse();
        assertThat(shared.work(1, taken::add)).isTrue();
        assertThat(taken).containsExactly(3, 4, 1, 2, 0);
        assertThat(shared.isFinished()).isTrue();
        assertThat(shared.work(0, taken::add)).isFalse();
    }
}

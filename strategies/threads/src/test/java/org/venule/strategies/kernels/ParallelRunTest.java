package org.venule.strategies.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.event.Multicast;
import org.venule.core.event.Timer;
import org.venule.core.event.Unit;
import org.venule.core.failure.InputException;
import org.venule.core.kernel.Kernel;
import org.venule.core.kernel.SequentialKernel;
import org.venule.core.units.Time;
import org.venule.strategies.workers.Workers;

class ParallelRunTest {
    private record ToAll(int[] receivers, long[] arrivals, long duration, long lookahead) implements Multicast {}

    /** Returns only once another thread has called it too. */
    private static void meet(Phaser meeting) {
        try {
            meeting.awaitAdvanceInterruptibly(meeting.arrive(), 60, TimeUnit.SECONDS);
        } catch (TimeoutException | InterruptedException late) {
            throw new AssertionError("no other thread ran an event at the same time", late);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"horizon", "unison"})
    void workThatOneBroadcastCausesRunsOnTwoThreadsAtOnce(String name) {
        try (Workers workers = new Workers(2);
                Kernel kernel = Kernels.create(name, workers)) {
            Phaser meeting = new Phaser(2);
            Unit sender = kernel.addUnit("sender");
            kernel.linkToAll(sender, Time.MICROSECOND);
            for (int i = 0; i < 2; i++) {
                Unit receiver = kernel.addUnit("receiver" + i);
                kernel.linkToAll(receiver, Time.MICROSECOND);
                Timer verification = receiver.timer(0, () -> meet(meeting));
                receiver.onCopies(() -> new EveryEnd(() -> verification.scheduleAt(receiver.now(), Time.MILLISECOND)));
            }
            // The copies are further apart than the link's delay: only the protocol's lookahead joins them in a round.
            long[] arrivals = {Time.MICROSECOND, 4 * Time.MICROSECOND};
            sender.multicast(new ToAll(new int[] {1, 2}, arrivals, 100 * Time.MICROSECOND, 32 * Time.MICROSECOND));
            kernel.advanceTo(Time.SECOND);

            assertThat(meeting.getPhase()).isEqualTo(1);
            assertThat(kernel.profile().events()).isEqualTo(6);
            assertThat(kernel.profile().rounds()).isPositive();
            assertThat(kernel.profile().parallelism()).isEqualTo(2);
            assertThat(kernel.profile().processingNanos()).isPositive();
            assertThat(kernel.profile().messagingNanos()).isPositive();
            assertThat(kernel.profile().synchronisingNanos()).isNotNegative();
        }
    }

    /** Without the extension, the barrier would hold the later event back until the first had returned. */
    @Test
    void horizonRunsLaterEventsBesideOneThatHasExtendedItself() {
        try (Workers workers = new Workers(2);
                Kernel kernel = Kernels.create("horizon", workers)) {
            Phaser started = new Phaser(2);
            Phaser meeting = new Phaser(2);
            Unit extending = kernel.addUnit("extending");
            Runnable work = () -> {
                meet(started);
                extending.extendEvent(Time.MILLISECOND);
                meet(meeting);
            };
            extending.timer(0, work).scheduleAt(0, Time.MICROSECOND);
            Unit other = kernel.addUnit("other");
            other.timer(0, () -> meet(started)).scheduleAt(1);
            other.timer(0, () -> meet(meeting)).scheduleAt(500 * Time.MICROSECOND);
            kernel.advanceTo(Time.SECOND);
            assertThat(meeting.getPhase()).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"horizon", "unison"})
    void theMainThreadDoesAllTheWorkIfNoWorkerComes(String name) {
        Workers gone = new Workers(4);
        gone.close();
        Kernel kernel = Kernels.create(name, gone);
        Kernel reference = new SequentialKernel();
        for (Kernel each : List.of(kernel, reference)) {
            for (int i = 0; i < 20; i++) {
                Unit unit = each.addUnit("unit" + i);
                unit.timer(0, () -> unit.fingerprint(unit.now())).scheduleAt(i, 100);
            }
            each.advanceTo(Time.SECOND);
        }
        assertThat(kernel.fingerprint()).isEqualTo(reference.fingerprint());
        assertThat(kernel.profile().events()).isEqualTo(20);
    }

    @Test
    void anUnknownNameIsBadInput() {
        try (Workers workers = new Workers(1)) {
            assertThatThrownBy(() -> Kernels.create("unisono", workers))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("unisono", "sequential, horizon, unison");
        }
    }
}

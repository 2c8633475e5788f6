package org.venule.strategies.unison;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.venule.core.event.Unit;
import org.venule.core.kernel.KernelProfile;
import org.venule.core.kernel.SingleQueueKernel;
import org.venule.core.kernel.UnitTable;

class PartitioningTest {
    private final Model model = new Model();

    /** Gives the test a kernel's table of units. */
    private static final class Model extends SingleQueueKernel {
        UnitTable table() {
            return units;
        }

        @Override
        protected void runUnitsBefore(long limit) {}

        @Override
        public KernelProfile profile() {
            throw new UnsupportedOperationException();
        }
    }

    private void chain(long... delays) {
        Unit previous = model.addUnit("first");
        for (long delay : delays) {
            Unit next = model.addUnit("next");
            model.link(next, previous, delay);
            previous = next;
        }
    }

    private void radios(int count, long delay) {
        for (int i = 0; i < count; i++) {
            model.linkToAll(model.addUnit("radio"), delay);
        }
    }

    @Test
    void linksFromTheMedianDelayOnAreCut() {
        chain(1, 30, 2, 50, 40);
        Partitioning partitioning = Partitioning.of(model.table(), Granularity.FINE, 2);
        assertThat(partitioning.partitionOf).containsExactly(0, 0, 1, 1, 2, 3);
        assertThat(partitioning.count).isEqualTo(4);
        assertThat(partitioning.lookahead).isEqualTo(30);
    }

    @Test
    void linksWithoutDelayAreNeverCut() {
        chain(0, 0, 0, 7, 0);
        assertThat(Partitioning.of(model.table(), Granularity.FINE, 2).partitionOf)
                .containsExactly(0, 0, 0, 0, 1, 1);
        assertThat(Partitioning.of(model.table(), Granularity.PER_THREAD, 3).partitionOf)
                .containsExactly(0, 0, 0, 0, 1, 1);
    }

    @Test
    void radiosFormFourPartitionsForEachThread() {
        radios(10, 5);
        Partitioning partitioning = Partitioning.of(model.table(), Granularity.FINE, 2);
        assertThat(partitioning.partitionOf).containsExactly(0, 0, 1, 2, 3, 4, 4, 5, 6, 7);
        assertThat(partitioning.lookahead).isEqualTo(5);
    }

    @Test
    void aLinkToAllWithoutDelayLeavesOnePartition() {
        radios(3, 0);
        assertThat(Partitioning.of(model.table(), Granularity.FINE, 2).count).isEqualTo(1);
    }

    @Test
    void theFixedPartitionHasABlockForEachThread() {
        chain(1, 2, 3, 4, 5);
        Partitioning partitioning = Partitioning.of(model.table(), Granularity.PER_THREAD, 2);
        assertThat(partitioning.partitionOf).containsExactly(0, 0, 0, 1, 1, 1);
        assertThat(partitioning.lookahead).isEqualTo(3);
    }
}

package org.venule.benchmarks.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.venule.core.kernel.Kernel;
import org.venule.core.kernel.SequentialKernel;
import org.venule.core.units.Time;

class ClosedQueueingNetworkTest {
    /**
     * Mean value analysis (Reiser and Lavenberg, 1980) gives the exact throughput of this product-form network. A job's
     * cycle has two events at each queue and one at the switch.
     */
    @Test
    void itsThroughputIsThatOfQueueingTheory() {
        int queues = 10;
        double jobsPerQueue = 0;
        double cyclesPerSecond = 0;
        for (int jobs = 1; jobs <= 16 * queues * 2; jobs++) {
            double secondsInQueue = 10 * (1 + jobsPerQueue);
            cyclesPerSecond = jobs / (queues * (secondsInQueue + 1) + 20);
            jobsPerQueue = cyclesPerSecond / 16 * secondsInQueue;
        }
        Kernel kernel = new SequentialKernel();
        new ClosedQueueingNetwork(queues, 20 * Time.SECOND).build(kernel);
        kernel.advanceTo(100_000 * Time.SECOND);
        assertThat(kernel.profile().events() / 100_000.0 / (2 * queues + 1))
                .isCloseTo(cyclesPerSecond, within(0.01 * cyclesPerSecond));
    }
}

package org.venule.benchmarks.distributed;

import org.venule.benchmarks.kernels.Turns;
import org.venule.core.kernel.KernelProfile;

/** One timed run. Building the model is not timed. */
record Outcome(long nanos, long fingerprint, KernelProfile profile, long eventsSent, long controlMessages)
        implements Turns.Timed {}

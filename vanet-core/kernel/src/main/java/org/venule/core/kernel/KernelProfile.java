package org.venule.core.kernel;

/**
 * Where a kernel's wall time went, summed over its threads. It describes the computation and is no result.
 *
 * @param events the events of units that ran; a copy counts as one, and its end as another if that needed an event
 * @param rounds how often the threads met; zero for the sequential kernel
 * @param parallelism the mean number of independent pieces of work in a round
 */
public record KernelProfile(
        long events,
        long processingNanos,
        long synchronisingNanos,
        long messagingNanos,
        long rounds,
        double parallelism) {}

package org.venule.strategies.attenuation;

/**
 * Where the attenuation was computed. It describes the computation and is no result.
 *
 * @param choice the strategy as the command line names it; for {@code auto}, the one that served most frames
 * @param inEventsNanos spent computing by the threads that run events
 * @param waitingNanos spent by those threads waiting for a worker
 * @param inBackgroundNanos spent computing by workers, wrong guesses included
 * @param earlyFrames the frames on which work had started before they were sent
 */
public record StrategyProfile(
        String choice, long frames, long earlyFrames, long inEventsNanos, long waitingNanos, long inBackgroundNanos) {}

package org.venule.benchmarks.peers;

/**
 * One timed run of a simulator.
 *
 * @param simulatedSeconds the time that {@code loopSeconds} were measured over
 * @param otherSeconds the rest of the process's wall time: starting, loading and saving
 * @param received the broadcasts that were received, or not a number if the simulator does not tell
 */
record Timing(double simulatedSeconds, double loopSeconds, double otherSeconds, double received) {
    double wallPerSimulatedSecond() {
        return loopSeconds / simulatedSeconds;
    }

    /** The whole process for a run of that length; an estimate unless it is this run's. */
    double processSeconds(double lengthSeconds) {
        return otherSeconds + wallPerSimulatedSecond() * lengthSeconds;
    }
}

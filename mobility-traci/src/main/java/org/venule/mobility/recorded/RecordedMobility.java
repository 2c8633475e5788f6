package org.venule.mobility.recorded;

import org.venule.core.failure.InputException;
import org.venule.core.mobility.Mobility;

/** Traffic from a file. It knows before the run which times it covers, and it refuses commands. */
public interface RecordedMobility extends Mobility {
    /** What messages call the recording. */
    String name();

    long firstTime();

    long lastTime();

    /**
     * Refuses, with an {@link InputException}, a run that would ask for a step which the recording lacks.
     *
     * @param where the setting to blame for a limit past the recording
     * @param limit the time at which the run ends; steps up to and including it are needed
     */
    void requireCovers(String where, long firstStep, long updateInterval, long limit);
}

package org.venule.mobility.recorded;

import java.util.List;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.units.Time;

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
    default void requireCovers(String where, long firstStep, long updateInterval, long limit) {
        long lastStep = limit < firstStep ? 0 : limit - (limit - firstStep) % updateInterval;
        if (lastStep > lastTime()) {
            String end = Time.format(lastTime());
            String asked = limit >= Time.NEVER ? "a run without a time limit" : "the time " + Time.format(limit) + " s";
            throw new InputException(
                    where,
                    asked + " goes past the recording " + name() + ", which ends at " + end + " s",
                    "Set sim-time-limit to " + end + "s or less, or run the scenario with SUMO.");
        }
    }

    /** The traffic at a time that the recording covers. Times ascend from call to call. */
    Traffic at(long time);

    @Override
    default Traffic step(long time, List<TrafficCommand> commands) {
        if (!commands.isEmpty()) {
            throw new RunException("The command " + commands.get(0) + " before " + Time.format(time)
                    + " s cannot be carried out, because the traffic is the recording " + name()
                    + ".\n  Run the scenario with SUMO to steer its traffic.");
        }
        requireCovers(name(), time, 1, time);
        return at(time);
    }
}

package org.venule.mobility.recorded;

import java.util.List;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.units.Time;

/** The words in which recordings refuse what they cannot do. */
public final class Refusals {
    private Refusals() {}

    /** Refuses any command. */
    public static void requireNoCommands(RecordedMobility recording, long time, List<TrafficCommand> commands) {
        if (!commands.isEmpty()) {
            throw new RunException("The command " + commands.get(0) + " before " + Time.format(time)
                    + " s cannot be carried out, because the traffic is the recording " + recording.name()
                    + ".\n  Run the scenario with SUMO to steer its traffic.");
        }
    }

    /** Refuses a run whose last step would be past the recording's. */
    public static void requireLongEnough(
            RecordedMobility recording, String where, long firstStep, long updateInterval, long limit) {
        long lastStep = limit < firstStep ? 0 : limit - (limit - firstStep) % updateInterval;
        if (lastStep > recording.lastTime()) {
            String end = Time.format(recording.lastTime());
            String asked = limit >= Time.NEVER ? "a run without a time limit" : "the time " + Time.format(limit) + " s";
            throw new InputException(
                    where,
                    asked + " goes past the recording " + recording.name() + ", which ends at " + end + " s",
                    "Set sim-time-limit to " + end + "s or less, or run the scenario with SUMO.");
        }
    }
}

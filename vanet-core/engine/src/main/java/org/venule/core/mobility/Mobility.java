package org.venule.core.mobility;

import java.util.List;
import org.venule.core.failure.RunException;

/** A source of road traffic: SUMO or a recording. One thread steps it. */
public interface Mobility extends AutoCloseable {
    /** The bounds of the road network. */
    Bounds bounds();

    /** The polygons of the scenario, of all types. */
    List<Outline> outlines();

    /** Asks for the persons too, before the first step. A source that has none ignores it. */
    default void includePersons() {}

    /** The same, but a recording without persons does not refuse it. */
    default void includeAnyPersons() {
        includePersons();
    }

    /**
     * Applies the commands in their order and advances to {@code time}. Times ascend from call to call. A command for
     * a vehicle that has left is skipped.
     */
    Traffic step(long time, List<TrafficCommand> commands);

    /**
     * SUMO's answer as of the last step. Any thread may ask between two steps, and about the map at any time.
     *
     * @throws org.venule.core.failure.QueryException if SUMO rejects the question
     */
    default Answer ask(Question question) {
        throw new RunException("An application asks SUMO for " + question + ", but the traffic is a recording."
                + "\n  Run the scenario with SUMO.");
    }

    /** Ends what the source has started. It may be called more than once, and from any thread. */
    @Override
    void close();
}

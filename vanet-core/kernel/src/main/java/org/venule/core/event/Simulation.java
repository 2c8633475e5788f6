package org.venule.core.event;

/**
 * The whole of a model. Its methods may be called while the model is built and from global events, never from the
 * event of a unit.
 */
public interface Simulation {
    /** The time of the running global event, or the time to which the kernel has advanced. */
    long now();

    /** Adds a unit. Ids count from 0 in the order of these calls, and are never reused. */
    Unit addUnit(String name);

    /** Removes a unit. Its timers stop, and whatever is on the way to it is lost. What it has sent still arrives. */
    void removeUnit(Unit unit);

    /** Lets {@code from} send to {@code to}, with no less than {@code delay}, which may be zero. */
    void link(Unit from, Unit to, long delay);

    /** Lets {@code from} send and multicast to any unit, with no less than {@code delay}. */
    void linkToAll(Unit from, long delay);

    /**
     * Schedules a global event. It runs alone, before all events of units at that time, so it may touch any unit.
     * Global events of one time run in the order in which they were scheduled.
     */
    void scheduleGlobal(long time, Runnable action);
}

package org.venule.core.kernel;

/** Takes what running events schedule and send, and gets it to the right queue. Each kernel has its own. */
@FunctionalInterface
public interface Router {
    /** Takes a timer of the running unit, a message for any unit, or the cursor of a new multicast. */
    void route(Event event);

    /** Tells that {@link Dispatcher#runBefore} is about to run an event with a duration, which is likely heavy. */
    default void expandedEventStarts() {}

    /** Tells that the running event will have no further output before {@code end}. */
    default void eventExtended(long end) {}
}

package org.venule.core.kernel;

/** Takes what running events schedule and send, and gets it to the right queue. Each kernel has its own. */
public interface Router {
    /** Takes a timer of the running unit, or a message for any unit. */
    void route(UnitEvent event);

    void route(MulticastCursor cursor);
}

package org.venule.core.event;

/** Takes the copies of multicasts that arrive at a unit. {@code copy} indexes the arrays of the multicast. */
public interface CopyHandler {
    void copyStarts(Multicast multicast, int copy);

    void copyEnds(Multicast multicast, int copy);
}

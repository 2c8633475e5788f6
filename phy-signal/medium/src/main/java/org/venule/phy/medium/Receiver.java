package org.venule.phy.medium;

import org.venule.core.event.SentMulticast;

/**
 * The receiving half of a radio that takes its copies one by one, which is the simplest way to write one. It is handed
 * those above its floor of the {@link AirFrame}s of all technologies, under the rules of a {@code CopyHandler}.
 */
public interface Receiver {
    /** The first pass, before the copy starts. Tells whether the second should ask about it. */
    boolean copyApproaches(SentMulticast multicast, int copy);

    /** The second pass, before the copy ends. Tells whether that end needs an event. */
    boolean needsEnd(SentMulticast multicast, int copy);

    void copyEnds(SentMulticast multicast, int copy);
}

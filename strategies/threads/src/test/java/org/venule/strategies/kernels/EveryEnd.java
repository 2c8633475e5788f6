package org.venule.strategies.kernels;

import org.venule.core.event.CopyHandler;
import org.venule.core.event.SentMulticast;

/** Lets the end of every copy be an event. */
record EveryEnd(Runnable action) implements CopyHandler {
    @Override
    public int firstPass(SentMulticast multicast, int[] copies, int count) {
        return count;
    }

    @Override
    public int secondPass(SentMulticast multicast, int[] copies, int count) {
        return count;
    }

    @Override
    public void copyEnds(SentMulticast multicast, int copy) {
        action.run();
    }
}

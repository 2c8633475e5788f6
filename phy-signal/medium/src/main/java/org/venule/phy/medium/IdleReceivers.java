package org.venule.phy.medium;

import org.venule.core.event.CopyHandler;
import org.venule.core.event.SentMulticast;

/** Radios that keep no copy in a pass. */
final class IdleReceivers implements Receivers, CopyHandler {
    @Override
    public CopyHandler newBank() {
        return this;
    }

    @Override
    public void remove(int unit) {}

    @Override
    public int firstPass(SentMulticast multicast, int[] copies, int count) {
        return 0;
    }

    @Override
    public int secondPass(SentMulticast multicast, int[] copies, int count) {
        return 0;
    }

    @Override
    public void copyEnds(SentMulticast multicast, int copy) {}
}

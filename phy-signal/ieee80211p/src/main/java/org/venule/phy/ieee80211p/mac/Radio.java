package org.venule.phy.ieee80211p.mac;

import org.venule.core.nic.AccessCategory;
import org.venule.core.nic.Nic;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Transmission;

/**
 * A node's radio, as its MAC sees it. It tells a MAC that is not {@link RadioListener#isWaiting waiting} of the channel
 * only when it is asked to, so the MAC must let it {@link #catchUp} before it looks at its own state.
 */
public interface Radio {
    /** The time from winning access to the frame going on air. No node can affect another any sooner. */
    long TURNAROUND = Nic.LEAST_DELAY;

    /** The short interframe space. No node answers a frame any sooner. */
    long SIFS = AccessCategory.SIFS;

    /**
     * What the MAC is not told one by one.
     *
     * @param lost the detected copies that were not decoded
     * @param handedUp the broadcasts that went straight to the {@link RadioListener#broadcastUser}
     */
    record Counts(long lost, long lostWhileSending, long handedUp) {}

    /** Tells the listener all that has happened up to now. */
    void catchUp();

    /** To be called after {@link #catchUp}, when the MAC may have begun to wait or has tuned the radio. */
    void followMac();

    /** Sends a frame that starts {@link #TURNAROUND} or more from now. The radio counts as sending at once. */
    void send(Transmission transmission);

    void tune(Channel channel);

    /** Whether the radio neither sends, nor is locked on to a frame, nor hears energy above its threshold. */
    boolean isClear();

    boolean isLocked();

    Counts counts();

    /** When the frame ends that the radio sends or is locked on to; a time that has passed if there is none. */
    long occupiedUntil();
}

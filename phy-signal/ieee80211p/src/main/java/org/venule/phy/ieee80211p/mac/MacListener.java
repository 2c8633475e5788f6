package org.venule.phy.ieee80211p.mac;

import org.venule.core.radio.Packet;
import org.venule.core.radio.Transmission;

/** Is told what Veins' MAC signals, from the events of the MAC's node. It must not call the MAC. */
public interface MacListener {
    MacListener NONE = new MacListener() {};

    /**
     * Whether it must be told of the channel and of collisions when they happen, which costs an event for each. It is
     * asked again after {@link Mac#listen}. Otherwise it may be told later.
     */
    default boolean followsChannel() {
        return false;
    }

    /** The channel has turned busy or idle, as the MAC sees it. */
    default void channelTurned(boolean busy) {}

    /** Access is won, or a frame is answered with an acknowledgement. */
    default void sending(Transmission frame) {}

    /** A frame is lost that would have arrived without interference. */
    default void collided() {}

    /** A packet has left its queue: sent, acknowledged or given up. */
    default void dequeued(Packet packet) {}
}

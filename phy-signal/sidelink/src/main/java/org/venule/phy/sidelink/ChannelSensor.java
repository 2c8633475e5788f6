package org.venule.phy.sidelink;

import org.venule.phy.sidelink.scheduling.SensingWindow;

/** What the sending half of a radio needs of the receiving one. */
interface ChannelSensor {
    /** What the radio has sensed in the slots that are over. A slot is over halfway through its guard symbol. */
    SensingWindow sensed();

    /** The radio sends in this slot, which is about to begin. */
    void sendsIn(long slot);
}

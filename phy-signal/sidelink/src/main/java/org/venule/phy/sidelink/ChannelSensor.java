package org.venule.phy.sidelink;

import org.venule.phy.sidelink.scheduling.SensingWindow;

/** What the sending half of a radio needs of the receiving one. */
interface ChannelSensor {
    /** What the radio has sensed, up to the last {@link #advanceTo}. */
    SensingWindow window();

    /** Records all slots that are over. A slot is over halfway through its guard symbol. */
    void advanceTo(long now);

    /** The radio sends in the slot that is recorded next. */
    void startSending();
}

package org.venule.phy.cellular.mac;

import java.util.List;
import org.venule.core.event.Message;
import org.venule.core.nic.Loss;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Transmission;
import org.venule.phy.cellular.air.Grant;
import org.venule.phy.cellular.air.RadioConnection;
import org.venule.phy.cellular.packets.Journey;

/** What passes between a terminal and its site, beside the bursts. Control information is never lost. */
public final class UuMessages {
    private UuMessages() {}

    /**
     * A scheduling request. Its last two fields stand for what a terminal tells of its traffic's pattern, and serve
     * only to place a configured grant.
     *
     * @param packetBits 0 if it is not for a packet that has found the queues empty
     */
    public record SchedulingRequest(RadioConnection connection, int priority, long packetTime, int packetBits)
            implements Message {}

    /**
     * It arrives when the terminal must build the block. A configured grant is told in the same way at each occasion.
     *
     * @param occasion the slot of the next configured grant; negative if there is none
     */
    public record UplinkGrant(Grant grant, long occasion, int occasionBits) implements Message {}

    /** A unicast of the terminal has been lost in the uplink. */
    public record GivenUp(Packet packet) implements Message {}

    /** A packet at the end of the downlink, which all recipients of a broadcast share. */
    public record Copy(Journey journey, Transmission transmission) {}

    /**
     * The packets whose fate one downlink block has settled.
     *
     * @param loss why those that are lost are
     */
    public record Decoded(List<Copy> arrived, List<Copy> lost, Loss loss, double powerMw, double sinr, double meters)
            implements Message {}
}

package org.venule.phy.cellular.mac;

import java.util.OptionalDouble;
import org.venule.phy.cellular.channel.PowerControl;
import org.venule.phy.cellular.frame.BlockFormats;
import org.venule.phy.cellular.frame.LinkDirection;
import org.venule.phy.cellular.frame.SlotTiming;
import org.venule.phy.cellular.packets.PacketQueues;

/**
 * The MAC of all cells.
 *
 * @param fixedErrorRate of each transmission, in place of what its SINR gives
 * @param retransmissions the most that a block gets
 * @param requestPeriodSlots between a terminal's occasions for a scheduling request
 * @param requestBits what a cell grants for a request, which tells no size
 */
public record UuMacSettings(
        SlotTiming.Processing processing,
        OneWay downlink,
        OneWay uplink,
        PowerControl powerControl,
        OptionalDouble fixedErrorRate,
        int retransmissions,
        int requestPeriodSlots,
        int requestBits,
        int broadcastMcs,
        PacketQueues.Limits queues) {
    /**
     * One direction.
     *
     * @param noiseFigureDb that of its receivers
     * @param grantPeriodSlots that of configured grants or semi-persistent scheduling; 0 for none
     */
    public record OneWay(BlockFormats.Coding coding, double noiseFigureDb, int grantPeriodSlots) {}

    public OneWay of(LinkDirection direction) {
        return direction == LinkDirection.DOWN ? downlink : uplink;
    }
}

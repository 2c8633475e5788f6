package org.venule.phy.cellular.air;

import org.jspecify.annotations.Nullable;
import org.venule.phy.cellular.frame.LinkDirection;
import org.venule.phy.cellular.packets.TransportBlock;

/**
 * The blocks that a cell gives to one transport block.
 *
 * @param firstBlock in the cell's own order, which starts at another place of the carrier in each slot
 * @param bits the size of the transport block
 * @param grantedBits all new data that the connection has been granted this way, up to and with this block
 * @param harq null for a first transmission
 */
public record Grant(
        RadioConnection connection,
        LinkDirection direction,
        long slot,
        int firstBlock,
        int blocks,
        int mcs,
        int bits,
        long grantedBits,
        @Nullable Harq harq) {
    /**
     * What the transmissions before a retransmission have left.
     *
     * @param sinr the sum of theirs, as chase combining gives it
     */
    public record Harq(TransportBlock block, int transmissions, double sinr) {}

    /** 0 for a first transmission. */
    public int repetition() {
        return harq == null ? 0 : harq.transmissions;
    }

    public double sinrSoFar() {
        return harq == null ? 0 : harq.sinr;
    }
}

package org.venule.phy.sidelink.pool;

import java.util.List;
import org.venule.core.units.Time;

/**
 * The slots and subchannels of one carrier. Slots count from the start of the simulation, all of them belong to the
 * pool, and all radios are synchronised. Subchannels lie side by side from the channel's lowest resource block on.
 *
 * @param numerology 0, 1 or 2, for subcarriers 15, 30 or 60 kHz apart; 0 in LTE
 * @param channelBlocks the resource blocks of the whole channel
 * @param subchannelSize in resource blocks
 * @param hasAdjacentControl false if LTE's control information has resource blocks of its own, below all subchannels
 * @param referenceSymbols the numbers of them in a slot among which NR's senders may choose, ascending; none in LTE
 */
public record ResourcePool(
        Generation generation,
        int numerology,
        double centreHertz,
        int channelBlocks,
        int subchannelSize,
        int subchannels,
        boolean hasAdjacentControl,
        List<Integer> referenceSymbols) {
    public static final int SUBCARRIERS_PER_BLOCK = 12;

    /** The resource blocks of LTE's control information. */
    public static final int LTE_CONTROL_BLOCKS = 2;

    private static final int SYMBOLS = 14;

    /** On a narrower subchannel, no reference symbol may lie beside the control information (TS 38.214, 8.2.2). */
    private static final int WIDE_SUBCHANNEL = 20;

    /** A pool with as many reference symbols as one of its subchannels allows. */
    public ResourcePool(
            Generation generation,
            int numerology,
            double centreHertz,
            int channelBlocks,
            int subchannelSize,
            int subchannels,
            boolean hasAdjacentControl) {
        this(
                generation,
                numerology,
                centreHertz,
                channelBlocks,
                subchannelSize,
                subchannels,
                hasAdjacentControl,
                generation == Generation.LTE ? List.of() : List.of(subchannelSize < WIDE_SUBCHANNEL ? 2 : 4));
    }

    public ResourcePool withReferenceSymbols(List<Integer> choices) {
        return new ResourcePool(
                generation,
                numerology,
                centreHertz,
                channelBlocks,
                subchannelSize,
                subchannels,
                hasAdjacentControl,
                choices);
    }

    /**
     * Whether one of the patterns of reference symbols is allowed on so many subchannels. Those of three and four
     * symbols begin beside the control information, which needs a wide subchannel, or one that the control information
     * fills and a further one.
     */
    public boolean hasPatternFor(int length) {
        return generation == Generation.LTE
                || referenceSymbols.contains(2)
                || subchannelSize >= WIDE_SUBCHANNEL
                || (subchannelSize == NrSlotFormat.CONTROL_BLOCKS && length > 1);
    }

    /** The duration of a slot, which LTE calls a subframe. */
    public long slotDuration() {
        return Time.MILLISECOND >> numerology;
    }

    /** How long a transmission lasts: the last symbol of a slot is a guard. */
    public long airTime() {
        return slotDuration() * (SYMBOLS - 1) / SYMBOLS;
    }

    public int slotsIn(int milliseconds) {
        return milliseconds << numerology;
    }

    public long slotAt(long time) {
        return time / slotDuration();
    }

    public long startOf(long slot) {
        return slot * slotDuration();
    }

    /** The width of a resource block. */
    public double blockHertz() {
        return SUBCARRIERS_PER_BLOCK * (15_000 << numerology);
    }

    /** The lower edge of a resource block. */
    public double hertzAt(int block) {
        return centreHertz + (block - channelBlocks / 2.0) * blockHertz();
    }

    public int firstBlockOf(int subchannel) {
        return (hasAdjacentControl ? 0 : LTE_CONTROL_BLOCKS * subchannels) + subchannel * subchannelSize;
    }

    /** The resource blocks that a transport block takes of {@code length} subchannels. */
    public int dataBlocks(int length) {
        int blocks = length * subchannelSize;
        return generation == Generation.NR
                ? blocks
                : LteTransportBlocks.usableBlocks(blocks - (hasAdjacentControl ? LTE_CONTROL_BLOCKS : 0));
    }

    /** The size of the transport block on {@code length} subchannels; 0 if no pattern is allowed on them. */
    public int capacityBits(int mcs, int length) {
        if (!hasPatternFor(length)) {
            return 0;
        }
        return generation == Generation.NR
                ? NrSlotFormat.ofPool(referenceSymbols).transportBlockBits(mcs, dataBlocks(length))
                : LteTransportBlocks.bits(mcs, dataBlocks(length));
    }
}

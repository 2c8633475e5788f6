package org.venule.phy.cellular.frame;

import java.util.Arrays;
import org.venule.core.units.Time;
import org.venule.phy.coding.LogisticCurve;
import org.venule.phy.coding.NrMcs;
import org.venule.phy.coding.NrTransportBlocks;

/**
 * The sizes and error curves of one direction's transport blocks, for each MCS. The layers share the power equally.
 */
public final class BlockFormats {
    private final Carrier carrier;
    private final LinkDirection direction;
    private final int layers;
    private final int overhead;
    private final LogisticCurve[] curves;
    private final double[] leastSinrs;

    /** By MCS and number of blocks, in a whole slot and in a special one. */
    private final int[][] wholeSlotBits;

    private final int[][] specialSlotBits;

    /**
     * @param mcsTable 1 or 2, of 3GPP TS 38.214, 5.1.3.1
     * @param overhead the resource elements of each block that carry reference signals and control
     * @param capacityShare of Shannon's capacity, at which half of the blocks are lost
     * @param targetErrorRate what link adaptation aims at for a block's first transmission
     */
    public record Coding(int mcsTable, int layers, int overhead, double capacityShare, double targetErrorRate) {
        public int highestMcs() {
            return mcsTable == 1 ? NrMcs.HIGHEST_OF_TABLE_1 : NrMcs.HIGHEST_OF_TABLE_2;
        }

        public Coding onOneLayer() {
            return new Coding(mcsTable, 1, overhead, capacityShare, targetErrorRate);
        }
    }

    public BlockFormats(Carrier carrier, LinkDirection direction, Coding coding) {
        this.carrier = carrier;
        this.direction = direction;
        layers = coding.layers();
        overhead = coding.overhead();
        boolean hasSpecialSlots =
                direction == LinkDirection.DOWN && carrier.pattern().contains("S");
        int schemes = coding.highestMcs() + 1;
        curves = new LogisticCurve[schemes];
        leastSinrs = new double[schemes];
        wholeSlotBits = new int[schemes][];
        specialSlotBits = new int[schemes][];
        for (int mcs = 0; mcs < schemes; mcs++) {
            NrMcs scheme = coding.mcsTable() == 1 ? NrMcs.ofTable1(mcs) : NrMcs.ofTable2(mcs);
            double bits = elementsIn(Carrier.SYMBOLS) * scheme.codeRate() * scheme.modulation().bitsPerSymbol;
            double efficiency = bits / (carrier.blockHertz() * Time.toSeconds(carrier.slotLength()));
            curves[mcs] = LogisticCurve.ofEfficiency(efficiency, coding.capacityShare());
            leastSinrs[mcs] = layers * curves[mcs].sinrAt(coding.targetErrorRate());
            wholeSlotBits[mcs] = sizes(scheme, Carrier.SYMBOLS);
            specialSlotBits[mcs] = hasSpecialSlots ? sizes(scheme, carrier.specialDownSymbols()) : new int[0];
        }
    }

    private int elementsIn(int symbols) {
        return Carrier.SUBCARRIERS * symbols - overhead;
    }

    private int[] sizes(NrMcs scheme, int symbols) {
        int[] sizes = new int[carrier.blocks() + 1];
        Arrays.setAll(
                sizes,
                blocks -> blocks == 0 ? 0 : NrTransportBlocks.bits(scheme, blocks * layers * elementsIn(symbols)));
        return sizes;
    }

    private int[] sizesIn(long slot, int mcs) {
        return (carrier.symbols(direction, slot) == Carrier.SYMBOLS ? wholeSlotBits : specialSlotBits)[mcs];
    }

    public int bits(int mcs, int blocks, long slot) {
        return sizesIn(slot, mcs)[blocks];
    }

    /** In a whole slot. */
    public double bitsPerBlock(int mcs) {
        return wholeSlotBits[mcs][carrier.blocks()] / (double) carrier.blocks();
    }

    /** The fewest blocks that carry so many bits; one more than the carrier has if none do. */
    public int blocksFor(int mcs, long bits, long slot) {
        int[] sizes = sizesIn(slot, mcs);
        int blocks = 1;
        while (blocks < sizes.length && sizes[blocks] < bits) {
            blocks++;
        }
        return blocks;
    }

    /** The SINR at which an MCS meets the target. */
    public double leastSinr(int mcs) {
        return leastSinrs[mcs];
    }

    /** The highest MCS that meets the target, or else the lowest. */
    public int bestMcs(double sinr) {
        int mcs = leastSinrs.length - 1;
        while (mcs > 0 && leastSinrs[mcs] > sinr) {
            mcs--;
        }
        return mcs;
    }

    public double errorRate(int mcs, double sinr) {
        return curves[mcs].errorRate(sinr / layers);
    }
}

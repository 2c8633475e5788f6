package org.venule.phy.sidelink.pool;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.venule.phy.coding.NrMcs;

/** The two sidelinks, and the values that their standards allow. */
public enum Generation {
    /** LTE-V2X in mode 4, of Release 14. */
    LTE,
    /** NR-V2X in mode 2, of Release 16. */
    NR;

    /** The numbers of resource blocks that a subchannel may have (TS 36.331 and TS 38.331). */
    public List<Integer> subchannelSizes() {
        return this == LTE
                ? List.of(4, 5, 6, 8, 9, 10, 12, 15, 16, 18, 20, 25, 30, 48, 50, 72, 75, 96, 100)
                : List.of(10, 12, 15, 20, 25, 50, 75, 100);
    }

    /** The resource blocks of a channel, by its bandwidth in MHz (TS 36.101 and TS 38.101-1, band 47). */
    public SortedMap<Integer, Integer> blocksByBandwidth(int numerology) {
        if (this == LTE) {
            return new TreeMap<>(Map.of(10, 50, 20, 100));
        }
        return new TreeMap<>(
                switch (numerology) {
                    case 0 -> Map.of(10, 52, 20, 106, 30, 160, 40, 216);
                    case 1 -> Map.of(10, 24, 20, 51, 30, 78, 40, 106);
                    default -> Map.of(10, 11, 20, 24, 30, 38, 40, 51);
                });
    }

    public int highestMcs() {
        return this == LTE ? LteTransportBlocks.HIGHEST_MCS : NrMcs.HIGHEST_OF_TABLE_1;
    }

    /** How often one packet may be sent. */
    public int mostTransmissions() {
        return this == LTE ? 2 : 32;
    }

    /** How many slots apart two transmissions may be that one control information names. */
    public int widestGapSlots() {
        return this == LTE ? 15 : 31;
    }

    /** Whether a resource may be reserved with this period. */
    public boolean allowsPeriod(long milliseconds) {
        if (milliseconds >= 100) {
            return milliseconds <= 1000 && milliseconds % 100 == 0;
        }
        return this == LTE ? milliseconds == 20 || milliseconds == 50 : milliseconds >= 1;
    }
}

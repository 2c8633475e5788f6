package org.venule.phy.sidelink.pool;

import java.util.List;
import org.venule.phy.coding.Modulation;
import org.venule.phy.coding.NrMcs;
import org.venule.phy.coding.NrTransportBlocks;

/**
 * What a slot of NR's sidelink leaves for data (3GPP TS 38.214, 8.1.3.2), with one layer.
 *
 * @param symbols of the shared channel: 12, or 9 beside a feedback channel
 * @param referenceSymbols the numbers of reference symbols (DM-RS) among which a sender may choose
 * @param controlSymbols those of the first stage of the control information
 * @param secondStageOffset by how much the code rate of the second stage lies under that of the data
 */
record NrSlotFormat(int symbols, List<Integer> referenceSymbols, int controlSymbols, double secondStageOffset) {
    /** The first stage of the control information lies on this many resource blocks. */
    static final int CONTROL_BLOCKS = 10;

    /** Format 2-A and its checksum. It is always sent in QPSK. */
    private static final int SECOND_STAGE_BITS = 35 + 24;

    private static final int SUBCARRIERS = 12;

    /** A pool's slots have no feedback, three symbols of control information, and the least offset. */
    static NrSlotFormat ofPool(List<Integer> referenceSymbols) {
        return new NrSlotFormat(12, referenceSymbols, 3, 1.125);
    }

    int transportBlockBits(int mcs, int blocks) {
        NrMcs scheme = NrMcs.ofTable1(mcs);
        int secondStage = (int)
                Math.ceil(SECOND_STAGE_BITS * secondStageOffset / (Modulation.QPSK.bitsPerSymbol * scheme.codeRate()));
        int firstStage = CONTROL_BLOCKS * SUBCARRIERS * controlSymbols;
        return NrTransportBlocks.bits(
                scheme, (SUBCARRIERS * symbols - referenceElements()) * blocks - firstStage - secondStage);
    }

    /** Table 8.1.3.2-1: a reference symbol takes every other subcarrier, and the mean over the choices counts. */
    int referenceElements() {
        return SUBCARRIERS
                / 2
                * referenceSymbols.stream().mapToInt(Integer::intValue).sum()
                / referenceSymbols.size();
    }
}

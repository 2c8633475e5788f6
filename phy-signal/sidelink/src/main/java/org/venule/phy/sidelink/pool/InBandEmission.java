package org.venule.phy.sidelink.pool;

import org.venule.core.units.Decibels;
import org.venule.phy.coding.Modulation;

/**
 * The power that a transmitter leaks into the resource blocks beside its own: a general skirt, the image on the other
 * side of the carrier, and the carrier itself (3GPP TS 36.101, 6.5.2A.3). The standard gives limits. LTE stays under
 * them by the margins W, X, Y and Z of TR 36.885, and NR meets them. No limit lies more than 30 dB under the power in a
 * block. The absolute floor of -57 dBm is left out.
 */
final class InBandEmission {
    private static final double IMAGE_AND_CARRIER_DB = -25;
    private static final double LOWER_BOUND_DB = -30;

    private final int channelBlocks;
    private final double skirtDb;
    private final double floorMarginDb;
    private final double imageAndCarrier;
    private final double lowerBound;

    InBandEmission(ResourcePool pool, Modulation modulation) {
        double marginDb = pool.generation() == Generation.LTE ? 3 : 0;
        channelBlocks = pool.channelBlocks();
        skirtDb = 2 * Decibels.ofFactor(modulation.errorVectorMagnitude) - 3 - marginDb;
        floorMarginDb = 2 * marginDb;
        imageAndCarrier = Decibels.toFactor(IMAGE_AND_CARRIER_DB - marginDb);
        lowerBound = Decibels.toFactor(LOWER_BOUND_DB - floorMarginDb);
    }

    /** The power in a block outside the blocks from {@code from} up to {@code to}, over the mean power in those. */
    double leakInto(int block, int from, int to) {
        int width = to - from;
        int gap = block < from ? from - block - 1 : block - to;
        double floorDb = -25 - Decibels.ofFactor((double) channelBlocks / width) - floorMarginDb;
        double leak = Decibels.toFactor(Math.max(floorDb, skirtDb - 5.0 * gap / width));
        int mirrored = channelBlocks - 1 - block;
        if (mirrored >= from && mirrored < to) {
            leak += imageAndCarrier;
        }
        boolean touchesCarrier = Math.abs(block - mirrored) <= 1;
        return Math.max(lowerBound, touchesCarrier ? leak + imageAndCarrier : leak);
    }
}

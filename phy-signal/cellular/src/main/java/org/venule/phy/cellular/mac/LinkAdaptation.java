package org.venule.phy.cellular.mac;

import org.venule.core.units.Decibels;
import org.venule.phy.cellular.frame.BlockFormats;

/**
 * Chooses the MCS and the blocks of one direction of one link, from the SINR that the cell expects. An outer loop
 * corrects that by the fates of first transmissions, until their errors meet the target.
 */
final class LinkAdaptation {
    private static final double STEP_DOWN_DB = 1;
    private static final double STEP_DOWN = Decibels.toFactor(-STEP_DOWN_DB);
    private static final double LEAST_CORRECTION = Decibels.toFactor(-20);
    private static final double MOST_CORRECTION = Decibels.toFactor(3);

    final BlockFormats formats;

    private final int fixedMcs;
    private final double stepUp;
    private double correction = 1;
    private double sinr;
    private double blocksAtFullPower = Double.POSITIVE_INFINITY;
    private int bestMcs;

    record Format(int mcs, int blocks, int bits) {}

    /** @param fixedMcs negative for none */
    LinkAdaptation(BlockFormats formats, int fixedMcs, double targetErrorRate) {
        this.formats = formats;
        this.fixedMcs = fixedMcs;
        stepUp = Decibels.toFactor(STEP_DOWN_DB * targetErrorRate / (1 - targetErrorRate));
        bestMcs = Math.max(0, fixedMcs);
    }

    /** @param blocks on more than so many, the sender's power is spread and the SINR falls in proportion */
    void expect(double expectedSinr, double blocks) {
        if (fixedMcs < 0) {
            sinr = expectedSinr * correction;
            blocksAtFullPower = blocks;
            bestMcs = formats.bestMcs(sinr);
        }
    }

    void learn(boolean wasDecoded) {
        correction *= wasDecoded ? stepUp : STEP_DOWN;
        correction = Math.max(LEAST_CORRECTION, Math.min(MOST_CORRECTION, correction));
    }

    double bitsPerBlock() {
        return formats.bitsPerBlock(bestMcs);
    }

    /**
     * The highest MCS that carries the bits, or else the format that carries most. A terminal that is short of power
     * may carry more at a lower MCS, on more blocks.
     */
    Format choose(long bits, int mostBlocks, long slot) {
        Format best = formatAt(bestMcs, bits, mostBlocks, slot);
        Format last = best;
        for (int mcs = bestMcs - 1; mcs >= 0 && last.bits < bits && last.blocks < mostBlocks; mcs--) {
            last = formatAt(mcs, bits, mostBlocks, slot);
            best = last.bits > best.bits ? last : best;
        }
        return best;
    }

    private Format formatAt(int mcs, long bits, int mostBlocks, long slot) {
        int reach = (int) Math.min(mostBlocks, blocksAtFullPower * Math.max(1, sinr / formats.leastSinr(mcs)));
        int blocks = Math.min(reach, formats.blocksFor(mcs, bits, slot));
        return new Format(mcs, blocks, formats.bits(mcs, blocks, slot));
    }
}

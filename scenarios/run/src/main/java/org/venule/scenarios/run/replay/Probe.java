package org.venule.scenarios.run.replay;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.venule.core.nic.LoadListener;
import org.venule.phy.medium.Fate;
import org.venule.phy.medium.FateListener;

/** Listens at one node of the sample. The node's events fill it, and global events empty it. */
final class Probe implements FateListener, LoadListener {
    /** The first nodes are all in the sample, so that a small scenario is measured exactly. */
    private static final int FIRST_NODES = 32;

    /** Of the later nodes one in so many is. It is prime, so that it does not fall in step with lanes or flows. */
    private static final int STRIDE = 13;

    /** Two rounds of beacons on a crowded motorway. */
    private static final int COPIES_A_STEP = 512;

    private final int unit;
    private final LongArrayList windowEnds = new LongArrayList();
    private final DoubleArrayList busyRatios = new DoubleArrayList();
    private final int[] copies = new int[COPIES_A_STEP];
    private int copyCount;

    Probe(int unit) {
        this.unit = unit;
    }

    /** How many nodes this one stands for; zero if it is not in the sample. */
    static int weightOf(int unit) {
        return unit < FIRST_NODES ? 1 : (unit - FIRST_NODES) % STRIDE == STRIDE / 2 ? STRIDE : 0;
    }

    @Override
    public void ended(Fate fate) {
        note(2 * fate.transmission().sender() + (fate.loss() == null ? 0 : 1));
    }

    @Override
    public void busyRatio(long windowEnd, double ratio) {
        windowEnds.add(windowEnd);
        busyRatios.add(ratio);
    }

    private void note(int copy) {
        if (copyCount < COPIES_A_STEP) {
            copies[copyCount++] = copy;
        }
    }

    /** The first copies that were detected since the last call. */
    ReplayStep.Heard takeCopies() {
        ReplayStep.Heard heard = new ReplayStep.Heard(unit, Arrays.copyOf(copies, copyCount));
        copyCount = 0;
        return heard;
    }

    void moveLoadTo(LoadSeries load) {
        for (int window = 0; window < windowEnds.size(); window++) {
            load.add(windowEnds.getLong(window), busyRatios.getDouble(window), weightOf(unit));
        }
        windowEnds.clear();
        busyRatios.clear();
    }
}

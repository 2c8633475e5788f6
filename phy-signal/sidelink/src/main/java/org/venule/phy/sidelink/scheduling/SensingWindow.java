package org.venule.phy.sidelink.scheduling;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.venule.phy.sidelink.pool.ResourcePool;

/**
 * What a radio remembers of the recent slots: in which it sent, the power on each subchannel (S-RSSI) in the others,
 * and the control information that it decoded. Slots are recorded one after the other, in rings that hold the window.
 */
public final class SensingWindow {
    private static final int BUSY_RATIO_MILLISECONDS = 100;
    private static final byte NOT_MONITORED = -1;

    private final int subchannels;
    private final int busyRatioSlots;
    private final double busyThresholdMw;
    private final long firstSlot;
    private final int ringMask;
    /** For each slot, how many subchannels were busy. */
    private final byte[] busySubchannels;
    /** For each slot and subchannel. NR does not rank by it, and keeps none. */
    private final float[] rssiMw;

    private long nextSlot;
    private ControlInformation[] heard = new ControlInformation[16];

    /** For each control information its RSRP, and the last slot in which it is of use. */
    private double[] heardValues = new double[2 * heard.length];

    private int heardCount;

    /** @param busyThresholdMw a subchannel with more power counts as busy */
    public SensingWindow(SchedulingSettings settings, double busyThresholdMw, long firstSlot) {
        ResourcePool pool = settings.pool();
        subchannels = pool.subchannels();
        busyRatioSlots = pool.slotsIn(BUSY_RATIO_MILLISECONDS);
        this.busyThresholdMw = busyThresholdMw;
        this.firstSlot = firstSlot;
        nextSlot = firstSlot;
        int ring = 2 * Integer.highestOneBit(settings.sensingSlots());
        ringMask = ring - 1;
        busySubchannels = new byte[ring];
        rssiMw = new float[settings.isLte() ? ring * subchannels : 0];
    }

    /** The slot that is recorded next. */
    public long nextSlot() {
        return nextSlot;
    }

    /** As {@link org.venule.core.nic.Prefetchable#prefetch}, for recording a slot. */
    public int prefetchNextSlot(int depth) {
        int row = (int) nextSlot & ringMask;
        return depth == 1
                ? row
                : busySubchannels[row] + (rssiMw.length == 0 ? 0 : Float.floatToRawIntBits(rssiMw[row * subchannels]));
    }

    /** The same for recording control information. */
    public int prefetchControl(int depth) {
        return depth == 1 ? heardCount : heard.length + heardValues.length;
    }

    /** The radio has listened, and found this power on each subchannel. */
    public void recordMonitored(double[] powersMw) {
        int row = (int) nextSlot++ & ringMask;
        int busy = 0;
        for (int subchannel = 0; subchannel < subchannels; subchannel++) {
            busy += powersMw[subchannel] > busyThresholdMw ? 1 : 0;
            if (rssiMw.length > 0) {
                rssiMw[row * subchannels + subchannel] = (float) powersMw[subchannel];
            }
        }
        busySubchannels[row] = (byte) busy;
    }

    /** The radio has sent, and so heard nothing. */
    public void recordSent() {
        busySubchannels[(int) nextSlot++ & ringMask] = NOT_MONITORED;
    }

    /** @param rsrpMw the power of one resource element of the data that came with it */
    public void recordControl(ControlInformation control, double rsrpMw) {
        if (heardCount == heard.length) {
            forgetExpired(control.slot());
        }
        heard[heardCount] = control;
        List<Resource> resources = control.resources();
        heardValues[2 * heardCount] = rsrpMw;
        // A short period is projected further only while its first repeat lies ahead, so that repeat ends any use.
        heardValues[2 * heardCount++ + 1] = resources.get(resources.size() - 1).slot() + control.periodSlots();
    }

    /** The share of busy subchannels in the monitored slots of the last 100 ms that are recorded (TS 36.214). */
    public double busyRatio() {
        int busy = 0;
        int monitored = 0;
        for (long slot = Math.max(firstSlot, nextSlot - busyRatioSlots); slot < nextSlot; slot++) {
            int count = busySubchannels[(int) slot & ringMask];
            if (count != NOT_MONITORED) {
                busy += count;
                monitored += subchannels;
            }
        }
        return monitored == 0 ? 0 : (double) busy / monitored;
    }

    /** Slots before the radio was switched on are neither monitored nor sent in. */
    boolean wasMonitored(long slot) {
        return slot >= firstSlot && busySubchannels[(int) slot & ringMask] != NOT_MONITORED;
    }

    boolean wasSentIn(long slot) {
        return slot >= firstSlot && !wasMonitored(slot);
    }

    double rssiMw(long slot, int subchannel) {
        return rssiMw[((int) slot & ringMask) * subchannels + subchannel];
    }

    /** Hands on the control information with its RSRP. What reserves nothing any more may be missing. */
    void forEachControl(ObjDoubleConsumer<ControlInformation> reader) {
        for (int i = 0; i < heardCount; i++) {
            reader.accept(heard[i], heardValues[2 * i]);
        }
    }

    private void forgetExpired(long now) {
        int kept = 0;
        for (int i = 0; i < heardCount; i++) {
            if (heardValues[2 * i + 1] >= now) {
                heard[kept] = heard[i];
                heardValues[2 * kept] = heardValues[2 * i];
                heardValues[2 * kept++ + 1] = heardValues[2 * i + 1];
            }
        }
        heardCount = kept;
        if (2 * kept > heard.length) {
            heard = Arrays.copyOf(heard, 2 * heard.length);
            heardValues = Arrays.copyOf(heardValues, 2 * heard.length);
        }
    }
}

package org.venule.phy.sidelink.scheduling;

import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;
import org.venule.phy.sidelink.pool.ResourcePool;

/**
 * What a radio remembers of the recent slots: in which it sent, the power on each subchannel (S-RSSI) in the others,
 * and the control information that it decoded. Slots are recorded one after the other, in rings that hold the window.
 */
public final class SensingWindow {
    private static final int BUSY_RATIO_MILLISECONDS = 100;
    private static final byte NOT_MONITORED = -1;

    // The words of a control information that was heard.
    private static final int SLOT = 0;
    private static final int BITS = 1;
    private static final int RSRP = 2;
    private static final int WORDS = 3;

    private final int subchannels;
    private final int busyRatioSlots;
    private final double busyThresholdMw;
    private final long firstSlot;
    private final int ringMask;
    /** For each slot, how many subchannels were busy. */
    private final byte[] busySubchannels;
    /** For each slot and subchannel. NR does not rank by it, and keeps it only for a rule. */
    private float[] rssiMw;

    private long nextSlot;
    private long[] heard = new long[16 * WORDS];
    private int heardEnd;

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

    /** Lets a radio of NR remember the powers too. To be called before the first slot is recorded. */
    void keepPowers() {
        rssiMw = Arrays.copyOf(rssiMw, busySubchannels.length * subchannels);
    }

    /** The slot in which the radio was switched on. */
    long firstSlot() {
        return firstSlot;
    }

    /** The slot that is recorded next. */
    public long nextSlot() {
        return nextSlot;
    }

    /** The radio has listened for some slots, and found these powers: one for each slot and subchannel. */
    public void recordMonitored(double[] powersMw, int slots) {
        for (int first = 0; first < slots * subchannels; first += subchannels) {
            int row = (int) nextSlot++ & ringMask;
            long busy = 0;
            for (int subchannel = 0; subchannel < subchannels; subchannel++) {
                double powerMw = powersMw[first + subchannel];
                // The sign of a difference needs no branch.
                busy += Double.doubleToLongBits(busyThresholdMw - powerMw) >>> 63;
                if (rssiMw.length > 0) {
                    rssiMw[row * subchannels + subchannel] = (float) powerMw;
                }
            }
            busySubchannels[row] = (byte) busy;
        }
    }

    /** The radio has sent, and so heard nothing. */
    public void recordSent() {
        busySubchannels[(int) nextSlot++ & ringMask] = NOT_MONITORED;
    }

    /**
     * @param bits those of a {@link ControlInformation} that was decoded in that slot, or 0 to record nothing
     * @param rsrpMw the power of one resource element of the data that came with it
     */
    public void recordControl(long slot, long bits, double rsrpMw) {
        if (heardEnd == heard.length) {
            forgetExpired(slot);
        }
        heard[heardEnd + SLOT] = slot;
        heard[heardEnd + BITS] = bits;
        heard[heardEnd + RSRP] = Double.doubleToRawLongBits(rsrpMw);
        heardEnd += WORDS * Long.signum(bits);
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
        for (int at = 0; at < heardEnd; at += WORDS) {
            // A selection may belong to the slot that was recorded last.
            if (isOfUse(at, nextSlot - 1)) {
                double rsrpMw = Double.longBitsToDouble(heard[at + RSRP]);
                reader.accept(ControlInformation.of(heard[at + SLOT], heard[at + BITS]), rsrpMw);
            }
        }
    }

    /** A short period is projected further only while its first repeat lies ahead, so that repeat ends any use. */
    private boolean isOfUse(int at, long now) {
        return ControlInformation.lastReservedSlot(heard[at + SLOT], heard[at + BITS]) >= now;
    }

    private void forgetExpired(long now) {
        int kept = 0;
        for (int at = 0; at < heardEnd; at += WORDS) {
            if (isOfUse(at, now)) {
                heard[kept + SLOT] = heard[at + SLOT];
                heard[kept + BITS] = heard[at + BITS];
                heard[kept + RSRP] = heard[at + RSRP];
                kept += WORDS;
            }
        }
        heardEnd = kept;
        if (2 * kept > heard.length) {
            heard = Arrays.copyOf(heard, 2 * heard.length);
        }
    }
}

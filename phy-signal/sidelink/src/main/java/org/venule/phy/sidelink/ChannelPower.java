package org.venule.phy.sidelink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.venule.core.nic.LoadListener;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.propagation.Band;
import org.venule.phy.sidelink.pool.Allocation;
import org.venule.phy.sidelink.pool.ResourcePool;
import org.venule.phy.sidelink.scheduling.SensingWindow;

/**
 * The power at one radio in the present slot, by resource block. It hands each finished slot to the sensing window, and
 * needs no events for that: whoever comes next closes the slots that have passed.
 *
 * <p>Copies of the radio's own pool fill a slot. Any other copy counts with its mean over the slot's air time.
 */
final class ChannelPower {
    private static final int BUSY_RATIO_MILLISECONDS = 100;

    /** A copy of another technology or pool. */
    private record Energy(AirFrame frame, long start, double powerMw) {
        long end() {
            return start + frame.duration();
        }

        double powerMwIn(Band band) {
            return powerMw
                    * (frame instanceof SidelinkFrame other
                            ? other.allocation.shareBetween(band.sampleHertz(0), band.sampleHertz(2))
                            : frame.band().shareWithin(band));
        }
    }

    private final ResourcePool pool;
    private final SensingWindow sensing;
    private final LoadListener listener;
    private final double blockNoiseMw;
    private final long slotDuration;
    private final Band channel;
    private final double[] subchannelMw;
    private final List<Energy> energies = new ArrayList<>(0);
    /** Spares a look into the list, which is a cache miss. */
    private boolean hasEnergies;

    private Allocation[] allocations = new Allocation[4];
    private double[] powersMw = new double[allocations.length];
    private int copies;
    private long slot;
    /** Halfway through the guard symbol. */
    private long slotEnd;

    private long nextReport;
    private boolean isSending;
    private double reportedBusyRatio;

    ChannelPower(SidelinkSettings settings, SensingWindow sensing, LoadListener listener) {
        this.sensing = sensing;
        this.listener = listener;
        pool = settings.pool();
        blockNoiseMw = settings.blockNoiseMw();
        slotDuration = pool.slotDuration();
        channel = bandOf(0, pool.channelBlocks());
        subchannelMw = new double[pool.subchannels()];
        slot = sensing.nextSlot();
        slotEnd = pool.startOf(slot + 1) - (slotDuration - pool.airTime()) / 2;
        int reportSlots = pool.slotsIn(BUSY_RATIO_MILLISECONDS);
        nextReport = slot - slot % reportSlots + reportSlots;
    }

    int prefetch(int depth) {
        return depth == 1
                ? copies + (int) slotEnd + (isSending ? 1 : 0)
                : allocations.length + powersMw.length + subchannelMw.length;
    }

    /** Closes all slots that are over. */
    void advanceTo(long now) {
        while (now >= slotEnd) {
            closeSlot();
        }
    }

    /** The radio sends in the present slot. */
    void startSending() {
        isSending = true;
    }

    boolean isSending() {
        return isSending;
    }

    /** The busy ratio of the last whole 100 ms. */
    double reportedBusyRatio() {
        return reportedBusyRatio;
    }

    /** Adds a copy of the radio's own pool to the present slot. */
    void add(Allocation allocation, double powerMw) {
        if (copies == allocations.length) {
            allocations = Arrays.copyOf(allocations, 2 * copies);
            powersMw = Arrays.copyOf(powersMw, 2 * copies);
        }
        allocations[copies] = allocation;
        powersMw[copies++] = powerMw;
    }

    /** Adds any other copy, which starts now or soon. */
    void addEnergy(AirFrame frame, long start, double powerMw) {
        Energy energy = new Energy(frame, start, powerMw);
        if (energy.powerMwIn(channel) > 0) {
            energies.add(energy);
            hasEnergies = true;
        }
    }

    double noiseMw(Allocation.Blocks blocks) {
        return blockNoiseMw * blocks.count();
    }

    /**
     * The power in some blocks of all copies but one that was {@link #add added} with this allocation and power. It is
     * skipped and not subtracted, which would leave rounding errors above the noise.
     */
    double interferenceMw(Allocation.Blocks blocks, Allocation wanted, double wantedMw) {
        double sum = energyMw(blocks.from(), blocks.to());
        boolean isSkipped = false;
        for (int copy = 0; copy < copies; copy++) {
            if (!isSkipped && powersMw[copy] == wantedMw && allocations[copy] == wanted) {
                isSkipped = true;
            } else {
                sum += powersMw[copy] * allocations[copy].shareIn(blocks.from(), blocks.to());
            }
        }
        return sum;
    }

    private void closeSlot() {
        if (isSending) {
            sensing.recordSent();
        } else {
            measureSubchannels();
            sensing.recordMonitored(subchannelMw);
        }
        isSending = false;
        copies = 0;
        slotEnd += slotDuration;
        long nextStart = pool.startOf(++slot);
        if (hasEnergies) {
            energies.removeIf(energy -> energy.end() <= nextStart);
            hasEnergies = !energies.isEmpty();
        }
        if (slot == nextReport) {
            nextReport += pool.slotsIn(BUSY_RATIO_MILLISECONDS);
            reportedBusyRatio = sensing.busyRatio();
            listener.busyRatio(nextStart, reportedBusyRatio);
        }
    }

    private void measureSubchannels() {
        int size = pool.subchannelSize();
        for (int subchannel = 0, from = pool.firstBlockOf(0); subchannel < subchannelMw.length; subchannel++) {
            double sum = blockNoiseMw * size + energyMw(from, from + size);
            for (int copy = 0; copy < copies; copy++) {
                sum += powersMw[copy] * allocations[copy].shareIn(from, from + size);
            }
            subchannelMw[subchannel] = sum;
            from += size;
        }
    }

    private double energyMw(int fromBlock, int toBlock) {
        if (!hasEnergies) {
            return 0;
        }
        Band band = bandOf(fromBlock, toBlock);
        long start = pool.startOf(slot);
        long end = start + pool.airTime();
        double sum = 0;
        for (Energy energy : energies) {
            long overlap = Math.min(end, energy.end()) - Math.max(start, energy.start());
            sum += energy.powerMwIn(band) * Math.max(0, overlap) / pool.airTime();
        }
        return sum;
    }

    private Band bandOf(int fromBlock, int toBlock) {
        return new Band(
                (pool.hertzAt(fromBlock) + pool.hertzAt(toBlock)) / 2, (toBlock - fromBlock) * pool.blockHertz());
    }
}

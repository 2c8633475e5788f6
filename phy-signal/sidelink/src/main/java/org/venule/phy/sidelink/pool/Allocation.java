package org.venule.phy.sidelink.pool;

import java.util.stream.IntStream;
import org.venule.core.units.Decibels;
import org.venule.phy.coding.Modulation;
import org.venule.phy.coding.NrMcs;
import org.venule.phy.propagation.Band;

/**
 * Adjoining subchannels as one transmission uses them: the resource blocks of its control information and of its data,
 * and the share of its power in each block of the channel. Immutable.
 */
public final class Allocation {
    /** The resource blocks from {@code from} up to but without {@code to}. */
    public record Blocks(int from, int to) {
        public int count() {
            return to - from;
        }

        boolean contains(int block) {
            return block >= from && block < to;
        }
    }

    /** LTE sends a block of control information with this much more power than one of data (TS 36.213, 14.1.1.5). */
    private static final double LTE_CONTROL_BOOST = Decibels.toFactor(3);

    private final ResourcePool pool;
    private final int capacityBits;
    private final Blocks control;
    private final Blocks data;
    private final Band band;
    /** For each block, and for the channel's upper edge: the share of the power in all blocks below. */
    private final double[] sharesBelow;

    private final double[] subchannelShares;
    private final double controlShare;
    private final double dataShare;

    Allocation(ResourcePool pool, int mcs, int subchannel, int length, boolean leaks) {
        this.pool = pool;
        capacityBits = pool.capacityBits(mcs, length);
        int first = pool.firstBlockOf(subchannel);
        boolean isLte = pool.generation() == Generation.LTE;
        int firstOfControl = pool.hasAdjacentControl() ? first : ResourcePool.LTE_CONTROL_BLOCKS * subchannel;
        control = new Blocks(
                firstOfControl,
                firstOfControl + (isLte ? ResourcePool.LTE_CONTROL_BLOCKS : NrSlotFormat.CONTROL_BLOCKS));
        int firstOfData = isLte && pool.hasAdjacentControl() ? control.to() : first;
        data = new Blocks(firstOfData, firstOfData + pool.dataBlocks(length));
        double low = pool.hertzAt(first);
        double high = pool.hertzAt(data.to());
        band = Band.between(low, high);

        double[] shares = intendedShares(isLte);
        if (leaks) {
            addLeaks(
                    shares,
                    isLte
                            ? LteTransportBlocks.modulation(mcs)
                            : NrMcs.ofTable1(mcs).modulation());
        }
        sharesBelow = new double[shares.length + 1];
        for (int block = 0; block < shares.length; block++) {
            sharesBelow[block + 1] = sharesBelow[block] + shares[block];
        }
        subchannelShares = IntStream.range(0, pool.subchannels())
                .mapToDouble(each -> shareIn(pool.firstBlockOf(each), pool.firstBlockOf(each + 1)))
                .toArray();
        controlShare = shareIn(control.from(), control.to());
        dataShare = shareIn(data.from(), data.to());
    }

    /** NR's control information lies within the data's blocks, on some symbols, and has their power. */
    private double[] intendedShares(boolean isLte) {
        double ofDataBlock = 1 / (data.count() + (isLte ? LTE_CONTROL_BOOST * control.count() : 0));
        double[] shares = new double[pool.channelBlocks()];
        for (int block = 0; block < shares.length; block++) {
            if (data.contains(block)) {
                shares[block] = ofDataBlock;
            } else if (control.contains(block)) {
                shares[block] = LTE_CONTROL_BOOST * ofDataBlock;
            }
        }
        return shares;
    }

    private void addLeaks(double[] shares, Modulation modulation) {
        InBandEmission emission = new InBandEmission(pool, modulation);
        if (pool.hasAdjacentControl()) {
            addLeaks(shares, emission, new Blocks(control.from(), data.to()), 1);
        } else {
            double ofData = shares[data.from()] * data.count();
            addLeaks(shares, emission, data, ofData);
            addLeaks(shares, emission, control, 1 - ofData);
        }
    }

    private void addLeaks(double[] shares, InBandEmission emission, Blocks source, double shareOfSource) {
        for (int block = 0; block < shares.length; block++) {
            if (!control.contains(block) && !data.contains(block)) {
                shares[block] += shareOfSource / source.count() * emission.leakInto(block, source.from(), source.to());
            }
        }
    }

    public ResourcePool pool() {
        return pool;
    }

    /** The size of the transport block. */
    public int capacityBits() {
        return capacityBits;
    }

    public Blocks control() {
        return control;
    }

    public Blocks data() {
        return data;
    }

    /** The frequencies that it occupies, control information that is not adjacent aside. */
    public Band band() {
        return band;
    }

    /** The share of the transmit power in the blocks of the control information. */
    public double controlShare() {
        return controlShare;
    }

    /** The same for the data. */
    public double dataShare() {
        return dataShare;
    }

    /** The power of one resource element of the data of a copy (its RSRP). */
    public double rsrpMw(double powerMw) {
        return powerMw * dataShare / (data.count() * ResourcePool.SUBCARRIERS_PER_BLOCK);
    }

    /** Adds a copy's power to that of each subchannel of the pool, which lie side by side from {@code first} on. */
    public void addTo(double[] subchannelsMw, int first, double powerMw) {
        for (int subchannel = 0; subchannel < subchannelShares.length; subchannel++) {
            subchannelsMw[first + subchannel] += powerMw * subchannelShares[subchannel];
        }
    }

    /** The share of the transmit power in some blocks of this pool. */
    public double shareIn(int fromBlock, int toBlock) {
        return sharesBelow[toBlock] - sharesBelow[fromBlock];
    }

    /** The share of the transmit power between two frequencies. There is none outside the channel. */
    public double shareBetween(double lowHertz, double highHertz) {
        return shareBelow(highHertz) - shareBelow(lowHertz);
    }

    private double shareBelow(double hertz) {
        double place = Math.max(0, Math.min(pool.channelBlocks(), (hertz - pool.hertzAt(0)) / pool.blockHertz()));
        int block = Math.min((int) place, pool.channelBlocks() - 1);
        return sharesBelow[block] + (place - block) * (sharesBelow[block + 1] - sharesBelow[block]);
    }
}

package org.venule.phy.cellular.mac;

import org.venule.core.access.Demand;
import org.venule.phy.cellular.air.RadioConnection;
import org.venule.phy.cellular.channel.TerminalLinks;
import org.venule.phy.cellular.packets.Reassembly;

/** What a cell keeps for one direction of one connection. */
abstract class Bearer implements Demand {
    static final long NONE = -1;

    final RadioInterface radio;
    final RadioConnection connection;
    final LinkAdaptation adaptation;
    final Reassembly reassembly = new Reassembly();

    boolean isReleased;
    boolean isInBacklog;
    long waitingSince;

    /** The last slot in which it has a transport block. It gets at most one in each. */
    long busySlot = NONE;

    /** The slot for which the rule is being asked, while it has no share of it. */
    long offeredSlot = NONE;

    long grantedBits;

    // Its configured grant: the next occasion that has not been planned, and the last in which it had data.
    long occasion = NONE;
    long lastUsedSlot;
    int reservedBits;
    int reservedBlocks;

    private long servedSlot = NONE;
    private double meanAtServedSlot;
    private double mean;

    Bearer(RadioInterface radio, RadioConnection connection, LinkAdaptation adaptation) {
        this.radio = radio;
        this.connection = connection;
        this.adaptation = adaptation;
    }

    /** The terminal is in a new place. */
    abstract void moveTo(TerminalLinks links);

    /** Brings the link adaptation up to date. */
    abstract void estimateChannel();

    void offerIn(long slot) {
        offeredSlot = slot;
        mean = meanAt(slot);
        estimateChannel();
    }

    /** It has been granted a new transport block. */
    void serve(long slot, int bits) {
        meanAtServedSlot = meanAt(slot) + bits / RadioInterface.MEAN_SECONDS;
        servedSlot = slot;
        grantedBits += bits;
    }

    private double meanAt(long slot) {
        return meanAtServedSlot * radio.decayOver(slot - servedSlot);
    }

    @Override
    public int terminal() {
        return connection.terminal();
    }

    @Override
    public int blocksOutOf(int freeBlocks) {
        return freeBlocks <= 0
                ? 0
                : adaptation
                        .choose(queuedBits(), Math.min(freeBlocks, radio.carrier.blocks()), offeredSlot)
                        .blocks();
    }

    @Override
    public double bitsPerBlock() {
        return adaptation.bitsPerBlock();
    }

    @Override
    public double meanBitsPerSecond() {
        return mean;
    }

    @Override
    public long lastServed() {
        return radio.timing.start(servedSlot);
    }

    @Override
    public long waitingSince() {
        return waitingSince;
    }
}

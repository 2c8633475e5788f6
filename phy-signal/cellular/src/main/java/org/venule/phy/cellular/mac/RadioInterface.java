package org.venule.phy.cellular.mac;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.AreaCast;
import org.venule.core.nic.Loss;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Channel;
import org.venule.core.radio.SidelinkSlot;
import org.venule.core.radio.Transmission;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Decibels;
import org.venule.core.units.Time;
import org.venule.phy.cellular.air.AirModel;
import org.venule.phy.cellular.air.Burst;
import org.venule.phy.cellular.air.Grant;
import org.venule.phy.cellular.air.RadioConnection;
import org.venule.phy.cellular.channel.TerminalLinks;
import org.venule.phy.cellular.frame.BlockFormats;
import org.venule.phy.cellular.frame.Carrier;
import org.venule.phy.cellular.frame.LinkDirection;
import org.venule.phy.cellular.frame.SlotTiming;
import org.venule.phy.cellular.packets.Journey;
import org.venule.phy.cellular.packets.TransportBlock;
import org.venule.phy.medium.FateStream;

/** What all cells and terminals of a run share. Immutable. */
public final class RadioInterface {
    /** The time constant of a link's mean rate. */
    static final double MEAN_SECONDS = 0.1;

    private static final double THERMAL_DBM_PER_HERTZ = -174;

    final UuMacSettings settings;
    final AirModel air;
    final SlotTiming timing;
    final Carrier carrier;
    final int airAddress;
    final BlockFormats broadcastFormats;

    private final BlockFormats[] formats = new BlockFormats[2];
    private final double[] noisesMw = new double[2];
    private final double[] decays;
    private final long errorKey;

    /**
     * One try to decode a block.
     *
     * @param sinr with those of its earlier transmissions
     * @param loss null if it was decoded
     */
    record Decoding(double sinr, @Nullable Loss loss) {}

    public RadioInterface(UuMacSettings settings, AirModel air, int airAddress, long seed) {
        this.settings = settings;
        this.air = air;
        this.airAddress = airAddress;
        timing = air.timing();
        carrier = timing.carrier();
        for (LinkDirection direction : LinkDirection.values()) {
            UuMacSettings.OneWay way = settings.of(direction);
            formats[direction.ordinal()] = new BlockFormats(carrier, direction, way.coding());
            noisesMw[direction.ordinal()] =
                    carrier.blockHertz() * Decibels.toFactor(THERMAL_DBM_PER_HERTZ + way.noiseFigureDb());
        }
        broadcastFormats = new BlockFormats(
                carrier, LinkDirection.DOWN, settings.downlink().coding().onOneLayer());
        decays = new double[(int) timing.firstSlotFrom(2 * Time.SECOND)];
        Arrays.setAll(decays, slots -> FastMath.exp(-Time.toSeconds(timing.start(slots)) / MEAN_SECONDS));
        errorKey = RandomStream.key(seed, 0, "cellular errors");
    }

    BlockFormats formats(LinkDirection direction) {
        return formats[direction.ordinal()];
    }

    /** On one resource block. */
    double noiseMw(LinkDirection direction) {
        return noisesMw[direction.ordinal()];
    }

    /** What a mean rate keeps over so many slots. */
    double decayOver(long slots) {
        return slots < decays.length ? decays[(int) slots] : 0;
    }

    /** What power control asks of a terminal on each block, or all that it has. */
    double uplinkBlockPowerMw(RadioConnection connection, TerminalLinks links) {
        double gain = links.gain(connection.cell().index());
        return Math.min(connection.powerMw(), settings.powerControl().blockPowerMw(carrier, gain));
    }

    /**
     * Whether data waits for the configured grant of a slot, and asks for no other. It does for a quarter of the
     * period beyond the first slot that could carry it.
     */
    boolean isWorthWaiting(LinkDirection direction, long slot, long now) {
        long slotsLate = slot - timing.firstToBuild(direction, now);
        return slotsLate >= 0 && slotsLate <= settings.of(direction).grantPeriodSlots() / 4;
    }

    /** The draw belongs to the grant and the terminal, whoever makes it. Powers are those on one block. */
    Decoding decode(Grant grant, int terminal, BlockFormats coding, double signalMw, double interferenceMw) {
        double noiseMw = noiseMw(grant.direction());
        double sinr = grant.sinrSoFar() + signalMw / (noiseMw + interferenceMw);
        long key = RandomStream.subKey(
                errorKey, 2 * grant.slot() + grant.direction().ordinal());
        double draw = new RandomStream(RandomStream.subKey(key, (long) grant.firstBlock() << Integer.SIZE | terminal))
                .nextDouble();
        if (settings.fixedErrorRate().isPresent()) {
            return new Decoding(sinr, draw < settings.fixedErrorRate().getAsDouble() ? Loss.NOISE : null);
        } else if (draw >= coding.errorRate(grant.mcs(), sinr)) {
            return new Decoding(sinr, null);
        }
        double alone = (grant.repetition() + 1) * signalMw / noiseMw;
        return new Decoding(sinr, draw < coding.errorRate(grant.mcs(), alone) ? Loss.NOISE : Loss.INTERFERENCE);
    }

    /** Tells those who watch a node of the packets that begin in a burst. */
    void tellOfSending(FateStream fates, Burst burst) {
        if (fates.isWatched() && burst.grant().harq() == null) {
            for (TransportBlock.Part part : burst.block().parts()) {
                if (part.isFirst()) {
                    fates.sent(AreaCast.NIC, transmissionOf(part.packet().journey(), burst));
                }
            }
        }
    }

    /** A packet as applications and watchers see it in a burst. Channel and bit rate are the nearest of 802.11p's. */
    Transmission transmissionOf(Journey journey, Burst burst) {
        Grant grant = burst.grant();
        return new Transmission(
                journey.origin(),
                journey.packet(),
                journey.number(),
                journey.sentAt(),
                timing.start(grant.slot()),
                Channel.CCH,
                Bitrate.MBPS_27,
                burst.blockPowerMw() * grant.blocks(),
                new SidelinkSlot(
                        AreaCast.NIC,
                        carrier.slotLength(),
                        carrier.hertz(),
                        grant.firstBlock(),
                        grant.blocks(),
                        grant.repetition(),
                        grant.mcs()));
    }
}

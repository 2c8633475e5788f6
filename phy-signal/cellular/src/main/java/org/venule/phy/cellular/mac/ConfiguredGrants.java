package org.venule.phy.cellular.mac;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.venule.phy.cellular.frame.CommonChannels;
import org.venule.phy.cellular.frame.LinkDirection;

/**
 * The blocks that one direction of a cell keeps for its terminals in each period: configured grants in the uplink, and
 * semi-persistent scheduling in the downlink (3GPP TS 38.321, 5.8). Each follows the size and the time of a packet.
 *
 * @param <B> the bearers of that direction
 */
final class ConfiguredGrants<B extends Bearer> {
    private static final int MOST_UNUSED_PERIODS = 3;

    private final RadioInterface radio;
    private final LinkDirection direction;
    private final CommonChannels common;
    private final int period;
    private final Int2ObjectMap<List<B>> byPhase = new Int2ObjectOpenHashMap<>(0);
    private final BitSet phases = new BitSet();
    private final int[] blocksByPhase;

    ConfiguredGrants(RadioInterface radio, LinkDirection direction) {
        this.radio = radio;
        this.direction = direction;
        common = radio.air.common(direction);
        period = radio.settings.of(direction).grantPeriodSlots();
        blocksByPhase = new int[period];
    }

    boolean isOn() {
        return period > 0;
    }

    /**
     * Moves a bearer's grant to the first slot with room that packets like this one would wait for. It has none if
     * there is no such slot.
     */
    void place(B bearer, long packetTime, int bits, long firstUnplanned) {
        release(bearer);
        bearer.estimateChannel();
        long slot = radio.timing.firstToBuild(direction, packetTime);
        for (; radio.isWorthWaiting(direction, slot, packetTime); slot = nextWithData(slot)) {
            int blocks =
                    bearer.adaptation.choose(bits, radio.carrier.blocks(), slot).blocks();
            if (blocks <= roomIn(slot)) {
                bearer.occasion = firstUnplanned + Math.floorMod(slot - firstUnplanned, period);
                bearer.lastUsedSlot = slot;
                bearer.reservedBits = bits;
                resize(bearer, blocks);
                byPhase.computeIfAbsent(phaseOf(slot), phase -> new ArrayList<>())
                        .add(bearer);
                phases.set(phaseOf(slot));
                return;
            }
        }
    }

    private long nextWithData(long slot) {
        return radio.carrier.nextWithData(direction, slot + 1);
    }

    void release(B bearer) {
        if (bearer.occasion != Bearer.NONE) {
            int phase = phaseOf(bearer.occasion);
            resize(bearer, 0);
            List<B> sharing = byPhase.get(phase);
            sharing.remove(bearer);
            phases.set(phase, !sharing.isEmpty());
            bearer.occasion = Bearer.NONE;
        }
    }

    /** The first slot from this one on that has a grant, or {@code Long.MAX_VALUE}. */
    long nextFrom(long slot) {
        if (phases.isEmpty()) {
            return Long.MAX_VALUE;
        }
        int next = phases.nextSetBit(phaseOf(slot));
        return slot - phaseOf(slot) + (next < 0 ? period + phases.nextSetBit(0) : next);
    }

    List<B> dueIn(long slot) {
        return phases.isEmpty() || !phases.get(phaseOf(slot)) ? List.of() : List.copyOf(byPhase.get(phaseOf(slot)));
    }

    /** Fits a bearer's grant to its channel and moves on to its next occasion, unless it has long been unused. */
    LinkAdaptation.Format use(B bearer, long slot) {
        bearer.estimateChannel();
        LinkAdaptation.Format format =
                bearer.adaptation.choose(bearer.reservedBits, bearer.reservedBlocks + roomIn(slot), slot);
        resize(bearer, format.blocks());
        bearer.occasion = slot + period;
        if (slot - bearer.lastUsedSlot > (long) MOST_UNUSED_PERIODS * period) {
            release(bearer);
        }
        return format;
    }

    private void resize(B bearer, int blocks) {
        blocksByPhase[phaseOf(bearer.occasion)] += blocks - bearer.reservedBlocks;
        bearer.reservedBlocks = blocks;
    }

    private int roomIn(long slot) {
        return common.blocksAlwaysLeftIn(slot, period) - blocksByPhase[phaseOf(slot)];
    }

    private int phaseOf(long slot) {
        return (int) (slot % period);
    }
}

package org.venule.phy.cellular.frame;

import java.util.Arrays;
import org.venule.core.nic.Nic;
import org.venule.core.units.Time;

/**
 * When each step for a slot happens. Slots count from time 0 in all cells.
 *
 * <p>3GPP TS 38.214 gives a terminal a processing time for each direction, in clauses 5.3 and 6.4. A base station is
 * taken to be as fast. The sender of a block or of a control message takes a share of its direction's time to prepare
 * it, and the receiver the same share to decode it. Control information takes one symbol.
 */
public final class SlotTiming {
    /** N1 and N2 in symbols, by direction, capability and numerology: tables 5.3-1, 5.3-2, 6.4-1 and 6.4-2. */
    private static final double[][][] PROCESSING_SYMBOLS = {{{8, 10, 17}, {3, 4.5, 9}}, {{10, 12, 23}, {5, 5.5, 11}}};

    /** A symbol with its prefix at 15 kHz, as these clauses count it. */
    private static final double SYMBOL_SECONDS = (2048 + 144) / (2048 * 15e3);

    private final Carrier carrier;
    private final long slotLength;
    private final long[] processing = new long[2];

    /** By direction and place in the pattern, how many slots ahead a grant is sent. */
    private final int[][] grantSlotsAhead;

    /**
     * @param capability the terminals' processing capability, 1 or 2
     * @param share of the standard's time that each side takes
     * @param downlinkSlotsAhead K0, the least number of slots from a downlink grant to its data
     */
    public record Processing(int capability, double share, int downlinkSlotsAhead) {}

    public SlotTiming(Carrier carrier, Processing settings) {
        this.carrier = carrier;
        slotLength = carrier.slotLength();
        Arrays.setAll(processing, direction -> {
            double symbols = PROCESSING_SYMBOLS[direction][settings.capability() - 1][carrier.numerology()];
            long time = Time.ofSeconds(settings.share() * symbols * SYMBOL_SECONDS / (1 << carrier.numerology()));
            return Math.max(2 * Nic.LEAST_DELAY, time);
        });
        int uplinkSlotsAhead = (int) firstSlotFrom(symbolStart(1) + 2 * processing(LinkDirection.UP));
        grantSlotsAhead = new int[][] {slotsAhead(settings.downlinkSlotsAhead()), slotsAhead(uplinkSlotsAhead)};
    }

    private int[] slotsAhead(int least) {
        int[] ahead = new int[carrier.patternSlots()];
        for (int place = 0; place < ahead.length; place++) {
            ahead[place] = least;
            while (!carrier.carriesData(LinkDirection.DOWN, place - ahead[place])) {
                ahead[place]++;
            }
        }
        return ahead;
    }

    public Carrier carrier() {
        return carrier;
    }

    public long start(long slot) {
        return slot * slotLength;
    }

    /** The first slot that starts at that time or later. */
    public long firstSlotFrom(long time) {
        return Math.floorDiv(time + slotLength - 1, slotLength);
    }

    /** For how long a slot carries data that way, from its start. */
    public long dataDuration(LinkDirection direction, long slot) {
        return symbolStart(carrier.symbols(direction, slot));
    }

    private long symbolStart(int symbol) {
        return slotLength * symbol / Carrier.SYMBOLS;
    }

    private long processing(LinkDirection direction) {
        return processing[direction.ordinal()];
    }

    /** When a cell must share out a slot's blocks, so that the grants are sent in time. */
    public long planTime(LinkDirection direction, long slot) {
        int[] ahead = grantSlotsAhead[direction.ordinal()];
        return buildTime(direction, slot - ahead[(int) (slot % ahead.length)]);
    }

    /** The first slot with data that way, from {@code least} on, that can still be planned. */
    public long firstToPlan(LinkDirection direction, long least, long now) {
        long slot = carrier.nextWithData(direction, Math.max(least, firstSlotFrom(now)));
        while (planTime(direction, slot) < now) {
            slot = carrier.nextWithData(direction, slot + 1);
        }
        return slot;
    }

    /** When the sender takes the data for a slot out of its queues. */
    public long buildTime(LinkDirection direction, long slot) {
        return start(slot) - processing(direction);
    }

    /** The first slot that can take data which is there at that time, if it has a grant. */
    public long firstToBuild(LinkDirection direction, long time) {
        return carrier.nextWithData(direction, firstSlotFrom(time + processing(direction)));
    }

    /** When the receiver has decoded a slot. */
    public long decodedTime(LinkDirection direction, long slot) {
        return start(slot + 1) + processing(direction);
    }

    /** When a cell knows the fate of a block. A terminal answers in the first uplink symbol for which it is ready. */
    public long feedbackTime(LinkDirection direction, long slot) {
        if (direction == LinkDirection.UP) {
            return decodedTime(direction, slot);
        }
        long ready = decodedTime(direction, slot) + processing(direction);
        for (long next = ready / slotLength; ; next++) {
            int firstUp = Carrier.SYMBOLS - carrier.symbols(LinkDirection.UP, next);
            long firstReady = Math.floorDiv((ready - start(next)) * Carrier.SYMBOLS + slotLength - 1, slotLength);
            int symbol = (int) Math.max(firstUp, firstReady);
            if (symbol < Carrier.SYMBOLS) {
                return start(next) + symbolStart(symbol + 1) + processing(direction);
            }
        }
    }

    /**
     * When a cell has decoded the scheduling request for data that is there at some time. A terminal has one occasion
     * in each period: the last symbol of the first slot with an uplink symbol, from its own slot on.
     */
    public long requestTime(long time, int ownSlot, int periodSlots) {
        long first = firstSlotFrom(time + processing(LinkDirection.UP) - symbolStart(Carrier.SYMBOLS - 1));
        long own = first - carrier.patternSlots() + 1;
        for (own += Math.floorMod(ownSlot - own, periodSlots); ; own += periodSlots) {
            long slot = own;
            while (carrier.symbols(LinkDirection.UP, slot) == 0) {
                slot++;
            }
            if (slot >= first) {
                return decodedTime(LinkDirection.UP, slot);
            }
        }
    }
}

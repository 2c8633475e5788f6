package org.venule.phy.cellular.packets;

import org.venule.core.event.Unit;
import org.venule.core.stats.Statistics;
import org.venule.core.stats.Totals;
import org.venule.phy.medium.BookEntry;
import org.venule.phy.medium.FateStream;

/**
 * One node's part of the network's books. They count a copy for each recipient of a packet. Over all nodes, the copies
 * that were offered are those with a fate and those under way. The latter are counted by themselves: what the nodes
 * hold at their end, and what they have passed to another node that has not taken it over.
 *
 * <p>A listener to the books on the node's {@link FateStream} gets an {@link Entry} for each copy that is booked.
 */
public final class Ledger {
    public static final String OFFERED = "CopiesOffered";
    public static final String UNDER_WAY = "CopiesUnderWay";

    /** The peer of a step that concerns no wire. */
    public static final int NO_PEER = -1;

    private final Unit unit;
    private final FateStream stream;
    private final long[] fates = new long[CopyFate.values().length];
    private long offered;
    private long underWay;

    /** @param peer the address at the other end of the wire that the step concerns */
    public record Entry(CopyId copy, CopyStep step, int peer, long time) implements BookEntry {}

    public Ledger(Unit unit, FateStream stream) {
        this.unit = unit;
        this.stream = stream;
    }

    /** For the copy to the packet's own destination. */
    public void book(CopyStep step, Journey journey) {
        book(step, journey, journey.packet().destination());
    }

    public void book(CopyStep step, Journey journey, int recipient) {
        count(step, 1);
        if (stream.areBooksWatched()) {
            tell(step, journey, recipient, NO_PEER);
        }
    }

    /** @param recipients none stand for the packet's own destination */
    public void book(CopyStep step, Journey journey, int[] recipients, int peer) {
        int copies = Math.max(1, recipients.length);
        count(step, copies);
        for (int each = 0; stream.areBooksWatched() && each < copies; each++) {
            tell(step, journey, recipients.length == 0 ? journey.packet().destination() : recipients[each], peer);
        }
    }

    private void count(CopyStep step, int copies) {
        if (step.fate != null) {
            fates[step.fate.ordinal()] += copies;
        } else if (step == CopyStep.OFFERED) {
            offered += copies;
        }
    }

    private void tell(CopyStep step, Journey journey, int recipient, int peer) {
        CopyId copy = new CopyId(journey.packet(), journey.origin(), journey.number(), recipient);
        stream.booked(new Entry(copy, step, peer, unit.now()));
    }

    /** They are in a message to another node, or this node still holds them as the run ends. */
    public void passOn(long copies) {
        underWay += copies;
    }

    public void takeOver(long copies) {
        underWay -= copies;
    }

    /** For a view of a run in progress, in which all that have no fate yet are under way. */
    public void addSoFarTo(Totals totals) {
        long open = offered;
        totals.addCount(OFFERED, offered);
        for (CopyFate fate : CopyFate.values()) {
            totals.addCount(fate.scalar, fates[fate.ordinal()]);
            open -= fates[fate.ordinal()];
        }
        totals.addCount(UNDER_WAY, open);
    }

    /** A node records what is not zero. */
    public void record(Statistics statistics, Totals totals) {
        record(OFFERED, offered, statistics, totals);
        for (CopyFate fate : CopyFate.values()) {
            record(fate.scalar, fates[fate.ordinal()], statistics, totals);
        }
        totals.addCount(UNDER_WAY, underWay);
    }

    private static void record(String name, long count, Statistics statistics, Totals totals) {
        totals.addCount(name, count);
        if (count > 0) {
            statistics.scalar(name, (double) count);
        }
    }
}

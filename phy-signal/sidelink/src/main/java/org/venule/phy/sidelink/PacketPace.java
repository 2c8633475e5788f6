package org.venule.phy.sidelink;

/**
 * Notices when packets come more often than the reservation period. Jitter and a single packet in between do not count:
 * the packets must have got more than two periods ahead of the turns.
 */
final class PacketPace {
    private static final int TOLERATED_PERIODS = 2;

    private final long period;

    /** When the next packet would have its turn, if each took one. */
    private long nextTurn;

    /** @param period 0 for a radio that reserves nothing */
    PacketPace(long period) {
        this.period = period;
    }

    /** Notes a packet, and tells whether it is too far ahead. */
    boolean isExceededBy(long arrival) {
        long turn = Math.max(arrival, nextTurn);
        nextTurn = turn + period;
        return turn - arrival > TOLERATED_PERIODS * period;
    }
}

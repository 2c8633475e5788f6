package org.venule.core.node;

import java.util.Locale;
import org.venule.core.event.Unit;
import org.venule.core.nic.Nic;
import org.venule.core.radio.Packet;
import org.venule.core.units.Time;

/**
 * Fails the application or layer that floods its node, while there is still memory to save the results. The limits
 * depend on the node's own events alone, so every kernel stops at the same call. Many nodes can fill the heap within
 * their limits, so one that holds much fails too once the heap is nearly full.
 */
final class FloodGuard {
    /** What is counted. The first three are rates, and the others take memory. */
    enum Load {
        PACKETS_SENT(1_000_000, "packets sent within 1 ms", "send from a timer, not in a loop"),
        PACKETS_REFUSED(100_000, "packets refused within 1 ms", "stop when send returns false"),
        TIMERS_SET(1_000_000, "timers set within 1 ms", "let time pass between them, which counts in picoseconds"),
        PACKETS_WAITING(1_000_000, "packets waiting in a queue", "send fewer, or set the MAC's queueSize"),
        TIMERS_WAITING(1_000_000, "timers waiting", "schedule one timer again and again"),
        COMMANDS(1_000_000, "commands to SUMO in one step", "give a command once"),
        LOG_LINES(1_000_000, "lines of log in one step", "log less"),
        FILE_LINES(10_000_000, "lines for files in one step", "write less, or spread it over the run");

        private final int limit;
        private final String what;
        private final String remedy;

        Load(int limit, String what, String remedy) {
            this.limit = limit;
            this.what = what;
            this.remedy = remedy;
        }
    }

    private static final int BETWEEN_LOOKS = 1024;
    private static final double SUSPECT_SHARE_OF_HEAP = 0.85;
    private static final double FULL_SHARE_OF_HEAP = 0.8;

    private final Unit unit;
    private final Surroundings surroundings;
    private final int[] counts = new int[Load.values().length];
    private long millisecondEnd;
    private long packets;

    FloodGuard(Unit unit, Surroundings surroundings) {
        this.unit = unit;
        this.surroundings = surroundings;
    }

    void noteSend(Packet packet, Nic nic) {
        addToRate(Load.PACKETS_SENT);
        if (++packets % BETWEEN_LOOKS == 0) {
            requireRoom(Load.PACKETS_WAITING, nic.queuedAhead(packet));
        }
    }

    /** The sidelink searches long before it refuses a packet, so these have a lower limit. */
    boolean noteOutcome(boolean isAccepted) {
        if (!isAccepted) {
            addToRate(Load.PACKETS_REFUSED);
        }
        return isAccepted;
    }

    void noteTimerSet(boolean wasWaiting) {
        addToRate(Load.TIMERS_SET);
        if (!wasWaiting) {
            add(Load.TIMERS_WAITING);
        }
    }

    void noteTimerOver() {
        counts[Load.TIMERS_WAITING.ordinal()]--;
    }

    /** Counts one more of a load that takes memory. */
    void add(Load load) {
        int count = ++counts[load.ordinal()];
        if (count % BETWEEN_LOOKS == 0 || count > load.limit) {
            requireRoom(load, count);
        }
    }

    void clear(Load load) {
        counts[load.ordinal()] = 0;
    }

    private void addToRate(Load load) {
        if (unit.now() >= millisecondEnd) {
            millisecondEnd = unit.now() + Time.MILLISECOND;
            clear(Load.PACKETS_SENT);
            clear(Load.PACKETS_REFUSED);
            clear(Load.TIMERS_SET);
        }
        if (counts[load.ordinal()] == load.limit) {
            throw beyondLimit(load);
        }
        counts[load.ordinal()]++;
    }

    private void requireRoom(Load load, int count) {
        if (count > load.limit) {
            throw beyondLimit(load);
        } else if (count >= BETWEEN_LOOKS && isHeapFull()) {
            throw flood(
                    "it floods its node with %,d %s, and has reached the limit of the heap, %,d MB; %s, or raise"
                            + " VENULE_HEAP",
                    count, load.what, Runtime.getRuntime().maxMemory() >> 20, load.remedy);
        }
    }

    /** Only a collection tells garbage from the rest. */
    private boolean isHeapFull() {
        if (!surroundings.isHeapFull && usedShareOfHeap() > SUSPECT_SHARE_OF_HEAP) {
            System.gc();
            if (usedShareOfHeap() > FULL_SHARE_OF_HEAP) {
                surroundings.isHeapFull = true;
            }
        }
        return surroundings.isHeapFull;
    }

    private static double usedShareOfHeap() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
    }

    private static IllegalStateException beyondLimit(Load load) {
        return flood("it floods its node beyond the limit of %,d %s; %s", load.limit, load.what, load.remedy);
    }

    private static IllegalStateException flood(String format, Object... values) {
        return new IllegalStateException(String.format(Locale.ROOT, format, values));
    }
}

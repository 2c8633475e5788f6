package org.venule.phy.ieee80211p.radio;

import static org.venule.phy.ieee80211p.radio.CopyRing.HEARD;
import static org.venule.phy.ieee80211p.radio.CopyRing.KEPT;
import static org.venule.phy.ieee80211p.radio.CopyRing.LOCKED;
import static org.venule.phy.ieee80211p.radio.CopyRing.NONE;
import static org.venule.phy.ieee80211p.radio.CopyRing.OTHER_TECHNOLOGY;
import static org.venule.phy.ieee80211p.radio.RadioTable.ENERGY;
import static org.venule.phy.ieee80211p.radio.RadioTable.HEARD_TIME;
import static org.venule.phy.ieee80211p.radio.RadioTable.LOCK_COPY;
import static org.venule.phy.ieee80211p.radio.RadioTable.LOCK_END;
import static org.venule.phy.ieee80211p.radio.RadioTable.LOCK_END_BEFORE;
import static org.venule.phy.ieee80211p.radio.RadioTable.LOCK_START;
import static org.venule.phy.ieee80211p.radio.RadioTable.NEARLY_LOUD;
import static org.venule.phy.ieee80211p.radio.RadioTable.SENDING_END;
import static org.venule.phy.ieee80211p.radio.RadioTable.TURNS;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.venule.core.event.Unit;
import org.venule.core.stats.Deliveries;
import org.venule.core.stats.DistanceTally;

/**
 * Which copies the radios lock on to, and how each copy is counted. A half-duplex radio without capture locks on to the
 * first copy that it detects while it is free. That is planned when a frame goes on air, before its copies arrive. A
 * frame that is sent later but arrives earlier, sending, and tuning make the radio plan anew what has not started.
 */
final class Locking {

    private final RadioTable table;
    private final CopyRing ring;

    /** By outcome. */
    private final DistanceTally[] tallies;

    /** @param deliveries where changes of the counts by distance go */
    Locking(RadioTable table, CopyRing ring, Deliveries deliveries) {
        this.table = table;
        this.ring = ring;
        tallies = Arrays.stream(Outcome.values())
                .map(outcome -> outcome.tallyIn(deliveries))
                .toArray(DistanceTally[]::new);
    }

    /**
     * Plans a detected copy that has not started, and that counts as heard and not locked so far. Returns false if the
     * radio must {@link #planAnew} instead.
     */
    boolean plan(int slot, long copy) {
        long start = ring.startOf(copy);
        boolean meetsSending = start < table.get(slot, SENDING_END);
        if (meetsSending || table.hasFlag(slot, 1 << ring.channelOf(copy))) {
            ring.unmark(copy, HEARD);
            table.add(slot, HEARD_TIME, start - ring.endOf(copy));
            if (meetsSending) {
                recount(slot, copy, Outcome.SENDING);
            }
        } else if (start >= table.get(slot, LOCK_END)) {
            table.set(slot, LOCK_END_BEFORE, table.get(slot, LOCK_END));
            lock(slot, copy);
        } else if (start < table.get(slot, LOCK_START)) {
            return takeOver(slot, copy);
        }
        return true;
    }

    /** A copy comes before the planned lock, which has not started either. No frame is shorter than the way is long. */
    private boolean takeOver(int slot, long copy) {
        long planned = table.get(slot, LOCK_COPY);
        if (planned == NONE || !table.framesOutlastDelays()) {
            return false;
        }
        if (ring.startOf(copy) < table.get(slot, LOCK_END_BEFORE)) {
            return true;
        }
        ring.unmark(planned, LOCKED);
        table.setDouble(slot, ENERGY, table.getDouble(slot, ENERGY) + energyBoundMw(planned));
        table.add(slot, TURNS, -2);
        lock(slot, copy);
        return true;
    }

    /**
     * Plans all copies anew that the radio has not reached.
     *
     * @return the latest end of a lock that the second pass does not know of, or 0
     */
    long planAnew(int slot, Unit unit) {
        long now = unit.now();
        LongArrayList coming = new LongArrayList(4);
        for (long copy = table.lastCopy(slot, now); copy != NONE; copy = ring.before(copy, now)) {
            if (ring.startOf(copy) >= now && ring.outcomeOf(copy) != Outcome.UNDETECTED && !hasStarted(copy, unit)) {
                unplan(slot, copy);
                int place = 0;
                while (place < coming.size() && ring.startOf(coming.getLong(place)) < ring.startOf(copy)) {
                    place++;
                }
                coming.add(place, copy);
            }
        }
        int turns = (int) table.get(slot, TURNS);
        table.set(slot, LOCK_COPY, NONE);
        table.set(slot, LOCK_START, turns == 0 ? 0 : table.turn(slot, turns - 2));
        table.set(slot, LOCK_END, turns == 0 ? 0 : table.turn(slot, turns - 1));
        long unkeptUntil = 0;
        for (int i = 0; i < coming.size(); i++) {
            long copy = coming.getLong(i);
            plan(slot, copy);
            unkeptUntil = ring.has(copy, LOCKED) && !ring.has(copy, KEPT) ? ring.endOf(copy) : unkeptUntil;
        }
        return unkeptUntil;
    }

    /** The radio sends from now until {@code end}. That spoils its lock, and the detected copies that end meanwhile. */
    void startSending(int slot, Unit unit, long end) {
        long now = unit.now();
        for (long copy = table.lastCopy(slot, now); copy != NONE; copy = ring.before(copy, now)) {
            if (ring.outcomeOf(copy) != Outcome.UNDETECTED && !hasEnded(copy, unit)) {
                if (ring.endOf(copy) <= end || ring.has(copy, LOCKED)) {
                    recount(slot, copy, Outcome.SENDING);
                }
                ring.unmark(copy, LOCKED);
            }
        }
        table.set(slot, SENDING_END, end);
        table.set(slot, TURNS, 0);
    }

    /** Changes the outcome of a detected copy. */
    void recount(int slot, long copy, Outcome outcome) {
        int bin = ring.binOf(copy);
        count(slot, ring.outcomeOf(copy), bin, -1);
        count(slot, outcome, bin, 1);
        ring.setOutcome(copy, outcome);
    }

    /**
     * Whether the copies that end from {@code now} on may have enough energy to make the channel busy. Locks are left
     * out, because it is busy under them anyway.
     */
    boolean mayBeLoud(int slot, long now) {
        double sum = 0;
        for (long copy = table.lastCopy(slot, now); copy != NONE; copy = ring.before(copy, now)) {
            if (ring.endOf(copy) >= now && !ring.has(copy, LOCKED)) {
                sum += energyBoundMw(copy);
            }
        }
        table.setDouble(slot, ENERGY, sum);
        return sum >= table.getDouble(slot, NEARLY_LOUD);
    }

    /** No less than what a copy adds to the energy on any channel. */
    private double energyBoundMw(long copy) {
        return ring.channelOf(copy) == OTHER_TECHNOLOGY
                ? ring.powerMw(copy, 1)
                : Math.max(ring.powerMw(copy, 0), ring.powerMw(copy, 2));
    }

    boolean hasStarted(long copy, Unit unit) {
        return unit.hasReached(ring.startOf(copy), ring.multicastOf(copy), ring.indexOf(copy));
    }

    boolean hasEnded(long copy, Unit unit) {
        return unit.hasReached(ring.endOf(copy), ring.multicastOf(copy), ring.indexOf(copy));
    }

    private void lock(int slot, long copy) {
        if (table.get(slot, TURNS) == RadioTable.MOST_TURNS) {
            table.radio(slot).makeRoomForTurns();
        }
        table.addTurns(slot, ring.startOf(copy), ring.endOf(copy));
        table.set(slot, LOCK_START, ring.startOf(copy));
        table.set(slot, LOCK_END, ring.endOf(copy));
        table.set(slot, LOCK_COPY, copy);
        ring.mark(copy, LOCKED);
    }

    /** The locks that have not started are the last in the list of turns, in whichever order they are taken back. */
    private void unplan(int slot, long copy) {
        recount(slot, copy, Outcome.NOT_LOCKED);
        if (!ring.has(copy, HEARD)) {
            table.add(slot, HEARD_TIME, ring.endOf(copy) - ring.startOf(copy));
        }
        if (ring.has(copy, LOCKED)) {
            table.add(slot, TURNS, -2);
        }
        ring.mark(copy, HEARD);
        ring.unmark(copy, LOCKED);
    }

    private void count(int slot, Outcome outcome, int bin, int change) {
        if (outcome.counter >= 0) {
            table.add(slot, outcome.counter, change);
        }
        if (bin != CopyRing.UNCOUNTED) {
            tallies[outcome.ordinal()].add(bin, change);
        }
    }
}

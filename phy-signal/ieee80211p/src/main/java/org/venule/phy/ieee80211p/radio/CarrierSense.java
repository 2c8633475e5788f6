package org.venule.phy.ieee80211p.radio;

import static org.venule.phy.ieee80211p.radio.CopyRing.HEARD;
import static org.venule.phy.ieee80211p.radio.CopyRing.LOCKED;
import static org.venule.phy.ieee80211p.radio.CopyRing.NONE;
import static org.venule.phy.ieee80211p.radio.RadioTable.FOLLOWS_COPIES;
import static org.venule.phy.ieee80211p.radio.RadioTable.FOLLOWS_LOCKS;
import static org.venule.phy.ieee80211p.radio.RadioTable.LAST_COPY;
import static org.venule.phy.ieee80211p.radio.RadioTable.LOUD;
import static org.venule.phy.ieee80211p.radio.RadioTable.TURNS;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.CopyTimer;
import org.venule.core.event.Unit;
import org.venule.core.failure.RunException;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Reception;
import org.venule.core.stats.Deliveries;
import org.venule.core.units.Time;
import org.venule.phy.ieee80211p.mac.RadioListener;

/**
 * Tells one radio's MAC when the channel turns busy and idle. Mostly that is when a lock begins and ends, so it goes
 * through the list of these turns when it is asked to, and a MAC with nothing to send costs no event. There are two
 * cases in which it sets its one timer to the next change:
 *
 * <ul>
 *   <li>It <i>follows locks</i> while the MAC waits for the channel.
 *   <li>It <i>follows copies</i> while any start or end may turn the channel: under energy that may reach the
 *       threshold, after sending, and after the MAC has changed the channel.
 * </ul>
 *
 * <p>An event too many costs time and changes nothing.
 */
abstract class CarrierSense {
    final Unit unit;
    final RadioTable table;
    private final CopyTimer nextChange;
    private @Nullable RadioListener listener;
    int slot;
    CopyRing ring;
    Locking locking;

    private int tunedChannel = Channel.CCH.ordinal();

    /** How many of the table's turns have been told. The radio is locked while that is odd. */
    private int turnsTold;

    private boolean isCatchingUp;
    private boolean sending;
    private boolean busy;

    /** The MAC takes a new channel as idle, whatever the radio hears. */
    private boolean macKnowsBusy;

    private long followsCopiesUntil;

    CarrierSense(Unit unit, RadioTable table, Deliveries deliveries) {
        this.unit = unit;
        this.table = table;
        ring = table.ringOfNewRadio();
        locking = new Locking(table, ring, deliveries);
        nextChange = unit.copyTimer(this::runEvent);
    }

    /** The lock on a copy ends in the running event. Returns the frame if it is to be handed up. */
    abstract @Nullable Reception endLock(long copy);

    /** Names the MAC, before the first event. */
    public final void connect(RadioListener mac) {
        listener = mac;
        table.setBroadcastUser(slot, mac.broadcastUser());
    }

    final RadioListener listener() {
        return Objects.requireNonNull(listener);
    }

    final boolean isLockedNow() {
        return turnsTold % 2 == 1;
    }

    /** When the last lock ends that has begun; a time that has passed if there is none. */
    final long lockEnd() {
        return isLockedNow() ? table.turn(slot, turnsTold) : 0;
    }

    /** When the earliest lock starts that has not ended, or now. */
    final long openSince() {
        for (int turn = 0; turn < table.get(slot, TURNS); turn += 2) {
            if (table.turn(slot, turn + 1) >= unit.now()) {
                return Math.min(table.turn(slot, turn), unit.now());
            }
        }
        return unit.now();
    }

    /** A call from within the listener does nothing. */
    public final void catchUp() {
        tellTurns();
    }

    /** The event at a start or an end that may turn the channel. */
    final void runEvent() {
        Reception reception = tellTurns();
        if (table.hasFlag(slot, FOLLOWS_COPIES) && !sending) {
            senseCopyOfNow();
        }
        followMac();
        if (reception != null) {
            listener().deliver(reception);
        }
    }

    private @Nullable Reception tellTurns() {
        if (isCatchingUp) {
            return null;
        }
        isCatchingUp = true;
        long now = unit.now();
        Reception reception = null;
        if (!table.hasFlag(slot, FOLLOWS_LOCKS | FOLLOWS_COPIES) && table.getDouble(slot, LOUD) > 0) {
            tellPastLocks(now);
        }
        while (turnsTold < table.get(slot, TURNS)) {
            long time = table.turn(slot, turnsTold);
            long copy = time == now ? lockAt(time, isLockedNow()) : NONE;
            if (time > now || (time == now && !unit.hasReached(time, ring.multicastOf(copy), ring.indexOf(copy)))) {
                break;
            }
            if (turnsTold++ % 2 == 0) {
                turnBusy(time);
            } else {
                reception = time == now ? endLock(copy) : null;
                turnIdleIfClear(time);
            }
        }
        isCatchingUp = false;
        return reception;
    }

    /** The usual case, in one call: locks that have passed, with a clear channel between them. */
    private void tellPastLocks(long now) {
        if (isLockedNow() && table.turn(slot, turnsTold) < now) {
            turnIdleIfClear(table.turn(slot, turnsTold++));
        }
        int end = (int) table.get(slot, TURNS);
        while (end > turnsTold && table.turn(slot, end - 1) >= now) {
            end -= 2;
        }
        if (end > turnsTold
                && !busy
                && listener().wasBusy(table.turns(), RadioTable.MOST_TURNS * slot + turnsTold, end - turnsTold)) {
            turnsTold = end;
        }
    }

    /** The locked copy that starts, or that ends, at a time which has not passed. */
    private long lockAt(long time, boolean isEnd) {
        long copy = table.get(slot, LAST_COPY);
        while (!ring.has(copy, LOCKED) || (isEnd ? ring.endOf(copy) : ring.startOf(copy)) != time) {
            copy = ring.before(copy, 0);
        }
        return copy;
    }

    final void makeRoomForTurns() {
        catchUp();
        int dropped = turnsTold & -2;
        if (dropped == 0) {
            throw new RunException(unit.name() + " detects more than " + RadioTable.MOST_TURNS / 2
                    + " frames in a row that are all on their way at once, from hundreds of kilometres."
                    + "\n  Lower connectionManager.maxInterfDist.");
        }
        table.dropFirstTurns(slot, dropped);
        turnsTold -= dropped;
    }

    /** Applies the start or the end that the running event stands for. */
    private void senseCopyOfNow() {
        long now = unit.now();
        for (long copy = table.lastCopy(slot, now); copy != NONE; copy = ring.before(copy, now)) {
            if (ring.endOf(copy) == now && unit.isAt(ring.multicastOf(copy), ring.indexOf(copy))) {
                turnIdleIfClear(now);
            } else if (ring.startOf(copy) == now
                    && unit.isAt(ring.multicastOf(copy), ring.indexOf(copy))
                    && (ring.has(copy, HEARD) || hearsEnergy())) {
                turnBusy(now);
            }
        }
    }

    final void startSending(long end) {
        catchUp();
        locking.startSending(slot, unit, end);
        turnsTold = 0;
        sending = true;
        busy = true;
        planAnew();
        nextChange.cancel();
    }

    final void stopSending() {
        sending = false;
        table.setFlag(slot, FOLLOWS_COPIES, true);
        listener().sendingEnded();
        turnIdleIfClear(unit.now());
        followMac();
    }

    final void tuneTo(Channel channel) {
        tunedChannel = channel.ordinal();
        macKnowsBusy = false;
    }

    /** Plans the locks anew that have not begun. */
    final void planAnew() {
        long unkeptUntil = locking.planAnew(slot, unit);
        if (locking.mayBeLoud(slot, unit.now()) || unkeptUntil > 0) {
            followCopiesUntil(unkeptUntil);
        } else if (table.hasFlag(slot, FOLLOWS_LOCKS | FOLLOWS_COPIES)) {
            awaitNextChange();
        }
    }

    public final boolean isClear() {
        catchUp();
        return !sending && !isLockedNow() && !hearsEnergy();
    }

    public final void followMac() {
        long now = unit.now();
        boolean followsCopies = busy != macKnowsBusy
                || (table.hasFlag(slot, FOLLOWS_COPIES)
                        && (busy != isLockedNow() || now <= followsCopiesUntil || locking.mayBeLoud(slot, now)));
        table.setFlag(slot, FOLLOWS_COPIES, followsCopies);
        table.setFlag(slot, FOLLOWS_LOCKS, listener().isWaiting());
        awaitNextChange();
    }

    /** Follows copies at least until then. */
    final void followCopiesUntil(long time) {
        catchUp();
        followsCopiesUntil = Math.max(followsCopiesUntil, time);
        table.setFlag(slot, FOLLOWS_COPIES, true);
        awaitNextChange();
    }

    final void awaitNextChange() {
        if (isCatchingUp) {
            // The MAC is answering the end of a lock, and that event comes here again when it is through.
            return;
        }
        catchUp();
        if (sending || !table.hasFlag(slot, FOLLOWS_LOCKS | FOLLOWS_COPIES)) {
            nextChange.cancel();
        } else if (table.hasFlag(slot, FOLLOWS_COPIES) && !(isLockedNow() && macKnowsBusy)) {
            awaitNextCopy();
        } else if (turnsTold < table.get(slot, TURNS)) {
            long time = table.turn(slot, turnsTold);
            long copy = lockAt(time, isLockedNow());
            nextChange.scheduleAt(time, ring.multicastOf(copy), ring.indexOf(copy));
        } else {
            nextChange.cancel();
        }
    }

    private void awaitNextCopy() {
        long now = unit.now();
        long first = NONE;
        long firstTime = Time.NEVER;
        for (long copy = table.lastCopy(slot, now); copy != NONE; copy = ring.before(copy, now)) {
            if (!locking.hasEnded(copy, unit)) {
                long time = locking.hasStarted(copy, unit) ? ring.endOf(copy) : ring.startOf(copy);
                if (time < firstTime
                        || (time == firstTime && ring.multicastOf(copy).precedes(ring.multicastOf(first)))) {
                    first = copy;
                    firstTime = time;
                }
            }
        }
        if (first == NONE) {
            nextChange.cancel();
        } else {
            nextChange.scheduleAt(firstTime, ring.multicastOf(first), ring.indexOf(first));
        }
    }

    /** Like Veins, energy detection listens only at the lower edge of the tuned channel. */
    private boolean hearsEnergy() {
        if (!table.hasFlag(slot, FOLLOWS_COPIES)) {
            return table.getDouble(slot, LOUD) <= 0;
        }
        long now = unit.now();
        double sum = 0;
        for (long copy = table.lastCopy(slot, now); copy != NONE; copy = ring.before(copy, now)) {
            if (locking.hasStarted(copy, unit) && !locking.hasEnded(copy, unit)) {
                sum += Interference.powerMwAt(ring, copy, tunedChannel, 0);
            }
        }
        return sum >= table.getDouble(slot, LOUD);
    }

    final void turnBusy(long time) {
        busy = true;
        if (!macKnowsBusy) {
            macKnowsBusy = true;
            listener().channelBusy(time);
        }
    }

    private void turnIdleIfClear(long time) {
        if (busy && !sending && !isLockedNow() && !hearsEnergy()) {
            busy = false;
            macKnowsBusy = false;
            listener().channelIdle(time);
        }
    }
}

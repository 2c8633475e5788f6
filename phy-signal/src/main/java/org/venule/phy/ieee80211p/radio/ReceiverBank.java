package org.venule.phy.ieee80211p.radio;

import static org.venule.phy.ieee80211p.radio.CopyRing.HEARD;
import static org.venule.phy.ieee80211p.radio.CopyRing.KEPT;
import static org.venule.phy.ieee80211p.radio.CopyRing.LOCKED;
import static org.venule.phy.ieee80211p.radio.CopyRing.NONE;
import static org.venule.phy.ieee80211p.radio.CopyRing.OTHER_TECHNOLOGY;
import static org.venule.phy.ieee80211p.radio.RadioTable.ENERGY;
import static org.venule.phy.ieee80211p.radio.RadioTable.FLAGS;
import static org.venule.phy.ieee80211p.radio.RadioTable.FLOOR;
import static org.venule.phy.ieee80211p.radio.RadioTable.FOLLOWS_COPIES;
import static org.venule.phy.ieee80211p.radio.RadioTable.FOLLOWS_LOCKS;
import static org.venule.phy.ieee80211p.radio.RadioTable.HASH;
import static org.venule.phy.ieee80211p.radio.RadioTable.HEARD_TIME;
import static org.venule.phy.ieee80211p.radio.RadioTable.LAST_COPY;
import static org.venule.phy.ieee80211p.radio.RadioTable.LATEST_END;
import static org.venule.phy.ieee80211p.radio.RadioTable.LOCK_COPY;
import static org.venule.phy.ieee80211p.radio.RadioTable.LOCK_END;
import static org.venule.phy.ieee80211p.radio.RadioTable.LOCK_START;
import static org.venule.phy.ieee80211p.radio.RadioTable.LOUD;
import static org.venule.phy.ieee80211p.radio.RadioTable.MIN_POWER;
import static org.venule.phy.ieee80211p.radio.RadioTable.OUTCOMES;
import static org.venule.phy.ieee80211p.radio.RadioTable.ROW;
import static org.venule.phy.ieee80211p.radio.RadioTable.SENDING_END;
import static org.venule.phy.ieee80211p.radio.RadioTable.WATCHED;

import org.jspecify.annotations.Nullable;
import org.venule.core.event.CopyHandler;
import org.venule.core.event.SentMulticast;
import org.venule.core.nic.NicUser;
import org.venule.core.radio.Reception;
import org.venule.core.stats.Deliveries;
import org.venule.core.stats.DistanceTally;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.medium.FateStream;
import org.venule.phy.medium.Prefetcher;
import org.venule.phy.propagation.Links;

/**
 * Receives for all IEEE 802.11p radios of one partition, in two passes over each frame. The first adds the copies to the
 * {@link CopyRing}, counts them and plans the {@link Locking}. The second looks at the locked ones alone, and finds
 * most of those that are lost. The others end in an event, as do all detected copies of a radio that is watched.
 *
 * <p>Neither pass touches a radio's objects, unless its MAC waits for the channel. For one thread.
 */
final class ReceiverBank implements CopyHandler {
    private static final int HEARD_AND_NOT_LOCKED = HEARD | Outcome.NOT_LOCKED.ordinal() << CopyRing.OUTCOME_SHIFT;

    private final RadioTable table;
    private final CopyRing ring;
    private final Locking locking;
    private final Decisions decisions;
    private final DistanceTally notLocked;
    private final Prefetcher<NicUser> users = new Prefetcher<>(NicUser::prefetch);
    private final Prefetcher<FateStream> watchers = new Prefetcher<>(FateStream::prefetch);

    // For the frame at hand: the slot of each copy above the floor, and those that need more than counting.
    private int[] slots = {};
    private int[] chosen = {};

    ReceiverBank(RadioTable table, CopyRing ring, Deliveries deliveries) {
        this.table = table;
        this.ring = ring;
        notLocked = Outcome.NOT_LOCKED.tallyIn(deliveries);
        locking = new Locking(table, ring, deliveries);
        decisions = new Decisions(table, ring, locking);
    }

    @Override
    public int firstPass(SentMulticast multicast, int[] copies, int count) {
        AirFrame frame = (AirFrame) multicast.content();
        ring.release(frame.start());
        int size = keepAboveFloor(frame, copies, count);
        if (size == 0) {
            return 0;
        }
        long lastStart = frame.arrivals()[copies[size - 1]];
        table.noteDelay(lastStart - frame.start());
        long first = ring.add(multicast, size, lastStart + frame.duration());
        int kept = 0;
        for (int k = 0, toPlan = enter(frame, copies, size, first); k < toPlan; k++) {
            int i = chosen[k];
            copies[kept] = copies[i];
            kept += plan(slots[i], first + i, frame.start()) ? 1 : 0;
        }
        return kept;
    }

    private int keepAboveFloor(AirFrame frame, int[] copies, int count) {
        if (slots.length < count) {
            slots = new int[2 * count];
            chosen = new int[slots.length];
        }
        int[] receivers = frame.receivers();
        double[] powerMw = frame.group().powerMw();
        long[] rows = table.rows();
        int size = 0;
        for (int i = 0; i < count; i++) {
            int index = copies[i];
            int slot = slotIn(receivers[index]);
            long floor = rows[ROW * slot + FLOOR];
            int at = Links.SAMPLES * index;
            copies[size] = index;
            slots[size] = slot;
            size += 1 - isNegative(bitsOf(powerMw[at]) - floor & bitsOf(powerMw[at + 1]) - floor & bitsOf(powerMw[at + 2]) - floor);
        }
        return size;
    }

    /**
     * Writes the copies into the ring, counts each that is detected as heard and not locked, and chooses those for which
     * there may be more to do. Which these are is as good as random, so the loop has no branch. Powers are compared by
     * their bits, which are ordered as they are.
     */
    private int enter(AirFrame frame, int[] copies, int size, long first) {
        long[] rows = table.rows();
        long[] words = ring.words();
        long[] arrivals = frame.arrivals();
        double[] powerMw = frame.group().powerMw();
        double[] distancesMeters = frame.group().distancesMeters();
        long now = frame.start();
        long duration = frame.duration();
        int channel = frame instanceof Frame80211p own ? own.channel : OTHER_TECHNOLOGY;
        int canDetect = channel == OTHER_TECHNOLOGY ? 0 : 1;
        long flagsIfDetected = WATCHED | 1L << channel;
        int count = 0;
        for (int i = 0; i < size; i++) {
            int index = copies[i];
            int row = ROW * slots[i];
            long start = arrivals[index];
            long low = bitsOf(powerMw[Links.SAMPLES * index]);
            long centre = bitsOf(powerMw[Links.SAMPLES * index + 1]);
            long high = bitsOf(powerMw[Links.SAMPLES * index + 2]);
            long latestEnd = rows[row + LATEST_END];
            long lastCopy = rows[row + LAST_COPY];
            int detected = canDetect & ~isNegative(centre - rows[row + MIN_POWER]);
            // The bound only grows, until the air is empty or the bound is too high to tell anything.
            long energy = bitsOf(Double.longBitsToDouble(rows[row + ENERGY] & now - 1 - latestEnd >> 63)
                    + Locking.ROUNDING_MARGIN * Double.longBitsToDouble(greater(centre, greater(low, high))));
            long flags = rows[row + FLAGS] & (FOLLOWS_COPIES | flagsIfDetected & -detected);
            long mayLock = rows[row + LOCK_END] - 1 - start | start - rows[row + LOCK_START] | start - rows[row + SENDING_END];
            chosen[count] = i;
            count += isNegative(mayLock & -detected | -flags | rows[row + LOUD] - 1 - energy);

            rows[row + LAST_COPY] = first + i;
            rows[row + LATEST_END] = greater(latestEnd, start + duration);
            rows[row + ENERGY] = energy;
            rows[row + HEARD_TIME] += duration & -detected;
            rows[row + HASH] += Decisions.hashOf(start, centre);
            rows[row + OUTCOMES] += 1 - detected;
            rows[row + OUTCOMES + 1] += detected;
            notLocked.add(DistanceTally.binOf(distancesMeters[index]), detected);

            int at = ring.at(first + i);
            words[at + CopyRing.START] = start;
            words[at + CopyRing.END] = start + duration;
            words[at + CopyRing.POWERS] = low;
            words[at + CopyRing.POWERS + 1] = centre;
            words[at + CopyRing.POWERS + 2] = high;
            words[at + CopyRing.LATEST_END_BEFORE] = latestEnd;
            words[at + CopyRing.DETAILS] = first + i - lastCopy << CopyRing.BACK_SHIFT
                    | (long) index << CopyRing.INDEX_SHIFT
                    | channel
                    | HEARD_AND_NOT_LOCKED & -detected;
        }
        return count;
    }

    /** Tells whether the second pass must look at the copy. */
    private boolean plan(int slot, long copy, long now) {
        boolean isDetected = ring.outcomeOf(copy) != Outcome.UNDETECTED;
        if (isDetected && !locking.plan(slot, copy)) {
            ring.mark(copy, KEPT);
            table.radio(slot).planAnew();
            return true;
        }
        boolean isLocked = ring.has(copy, LOCKED);
        ring.mark(copy, isLocked ? KEPT : 0);
        if (table.hasFlag(slot, FOLLOWS_COPIES)
                || (table.power(slot, ENERGY) >= table.power(slot, LOUD) && locking.mayBeLoud(slot, now))) {
            table.radio(slot).followCopiesUntil(now);
        } else if (isLocked && table.hasFlag(slot, FOLLOWS_LOCKS)) {
            table.radio(slot).awaitNextChange();
        }
        return isLocked || (isDetected && table.hasFlag(slot, WATCHED));
    }

    @Override
    public int secondPass(SentMulticast multicast, int[] copies, int count) {
        AirFrame frame = (AirFrame) multicast.content();
        long now = frame.start() + frame.duration();
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int index = copies[i];
            int unit = frame.receivers()[index];
            int slot = slotIn(unit);
            long start = frame.arrivals()[index];
            // A copy that is further away than the frame is long has not started, and may yet gain or lose the lock.
            boolean needsEvent = start >= now;
            if (!needsEvent && start <= table.get(slot, LOCK_START)) {
                long copy = find(slot, multicast);
                needsEvent = ring.has(copy, LOCKED) && !decisions.loseEarly(slot, unit, copy, frame);
            }
            NicUser user = table.broadcastUser(slot);
            if (needsEvent && user != null) {
                users.add(user);
            }
            if (table.hasFlag(slot, WATCHED)) {
                watchers.add(table.fates(slot));
                needsEvent = true;
            }
            copies[kept] = index;
            kept += needsEvent ? 1 : 0;
        }
        users.fetch();
        watchers.fetch();
        return kept;
    }

    @Override
    public void copyEnds(SentMulticast multicast, int index) {
        AirFrame frame = (AirFrame) multicast.content();
        int unit = frame.receivers()[index];
        int slot = slotIn(unit);
        long copy = find(slot, multicast);
        NicUser user = table.broadcastUser(slot);
        if (!ring.has(copy, LOCKED)) {
            publish(slot, copy, null);
        } else if (user == null
                || table.hasFlag(slot, FOLLOWS_LOCKS | FOLLOWS_COPIES)
                || !frame.transmission().packet().isBroadcast()) {
            table.radio(slot).runEvent();
        } else if (!ring.has(copy, CopyRing.TOLD)) {
            // A broadcast changes nothing in a MAC that does not wait.
            ring.mark(copy, CopyRing.TOLD);
            Reception reception = ring.outcomeOf(copy) == Outcome.NOT_LOCKED ? decisions.decide(slot, unit, copy) : null;
            publish(slot, copy, reception);
            if (reception != null) {
                table.add(slot, RadioTable.HANDED_UP, 1);
                user.deliver(reception);
            }
        }
    }

    private void publish(int slot, long copy, @Nullable Reception reception) {
        if (table.hasFlag(slot, WATCHED)) {
            table.fates(slot).publish(ring.fateOf(copy, reception));
        }
    }

    /** The slot of a unit's radio, whose copies this makes sure are in this bank's ring. */
    private int slotIn(int unit) {
        int slot = table.slotOf(unit);
        if (table.get(slot, LAST_COPY) < ring.firstPosition) {
            table.radio(slot).moveTo(ring);
        }
        return slot;
    }

    private long find(int slot, SentMulticast multicast) {
        long locked = table.get(slot, LOCK_COPY);
        if (locked != NONE && table.get(slot, LOCK_END) >= multicast.content().start() && ring.multicastOf(locked) == multicast) {
            return locked;
        }
        long copy = table.get(slot, LAST_COPY);
        while (ring.multicastOf(copy) != multicast) {
            copy = ring.before(copy, 0);
        }
        return copy;
    }

    /** That of the amount, so that a negative zero or a NaN of either sign is ordered as other powers are. */
    private static long bitsOf(double powerMw) {
        return Double.doubleToRawLongBits(powerMw) & Long.MAX_VALUE;
    }

    private static int isNegative(long value) {
        return (int) (value >>> 63);
    }

    private static long greater(long one, long other) {
        long difference = one - other;
        return one - (difference & difference >> 63);
    }
}

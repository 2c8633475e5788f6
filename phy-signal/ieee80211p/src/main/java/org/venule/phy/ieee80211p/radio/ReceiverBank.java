package org.venule.phy.ieee80211p.radio;

import static org.venule.phy.ieee80211p.radio.CopyRing.FAR;
import static org.venule.phy.ieee80211p.radio.CopyRing.HEARD;
import static org.venule.phy.ieee80211p.radio.CopyRing.KEPT;
import static org.venule.phy.ieee80211p.radio.CopyRing.LOCKED;
import static org.venule.phy.ieee80211p.radio.CopyRing.NONE;
import static org.venule.phy.ieee80211p.radio.CopyRing.OTHER_TECHNOLOGY;
import static org.venule.phy.ieee80211p.radio.CopyRing.TOLD;
import static org.venule.phy.ieee80211p.radio.RadioTable.COPIES;
import static org.venule.phy.ieee80211p.radio.RadioTable.DETECTED;
import static org.venule.phy.ieee80211p.radio.RadioTable.ENERGY;
import static org.venule.phy.ieee80211p.radio.RadioTable.FLOOR;
import static org.venule.phy.ieee80211p.radio.RadioTable.FOLLOWS_COPIES;
import static org.venule.phy.ieee80211p.radio.RadioTable.FOLLOWS_LOCKS;
import static org.venule.phy.ieee80211p.radio.RadioTable.HANDED_UP;
import static org.venule.phy.ieee80211p.radio.RadioTable.HASH;
import static org.venule.phy.ieee80211p.radio.RadioTable.HEARD_TIME;
import static org.venule.phy.ieee80211p.radio.RadioTable.LAST_COPY;
import static org.venule.phy.ieee80211p.radio.RadioTable.LATEST_END;
import static org.venule.phy.ieee80211p.radio.RadioTable.LOCK_COPY;
import static org.venule.phy.ieee80211p.radio.RadioTable.LOCK_END;
import static org.venule.phy.ieee80211p.radio.RadioTable.LOCK_END_BEFORE;
import static org.venule.phy.ieee80211p.radio.RadioTable.LOCK_START;
import static org.venule.phy.ieee80211p.radio.RadioTable.MIN_POWER;
import static org.venule.phy.ieee80211p.radio.RadioTable.NEARLY_LOUD;
import static org.venule.phy.ieee80211p.radio.RadioTable.ROW;
import static org.venule.phy.ieee80211p.radio.RadioTable.SENDING_END;
import static org.venule.phy.medium.ReceiverTable.FLAGS;
import static org.venule.phy.medium.ReceiverTable.WATCHED;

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
 * Receives for all IEEE 802.11p radios of one partition, in two passes over each frame. The first adds the copies to
 * the {@link CopyRing}, counts them and plans the {@link Locking}. The second looks at the locked ones alone, and finds
 * most of those that are lost. The others end in an event, as do all detected copies of a radio that is watched.
 *
 * <p>Neither pass touches a radio's objects, unless its MAC waits for the channel. For one thread.
 */
final class ReceiverBank implements CopyHandler {
    /** The marks of a copy that is heard and not locked. */
    private static final int DETECTION = HEARD | Outcome.NOT_LOCKED.ordinal() << CopyRing.OUTCOME_SHIFT;

    private final RadioTable table;
    private final CopyRing ring;
    private final Locking locking;
    private final Decisions decisions;
    private final DistanceTally notLocked;

    /** Takes the counts of the warm-up, which spares the loop over the copies a branch. */
    private final DistanceTally discarded = new DistanceTally();

    private final Prefetcher<NicUser> users = new Prefetcher<>(NicUser::prefetch);
    private final Prefetcher<FateStream> watchers = new Prefetcher<>(FateStream::prefetch);

    // For the frame at hand: the copies that need more than counting, each by its index and its place in the ring.
    private int[] chosen = {};
    private int chosenSize;

    /** Is stored only to keep the compiler from dropping the reads that fill the cache. */
    @SuppressWarnings("unused")
    private long prefetched;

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
        if (table.hasSeveralBanks()) {
            for (int i = 0; i < count; i++) {
                slotIn(frame.receivers()[copies[i]]);
            }
        }
        if (chosen.length < 2 * count) {
            chosen = new int[4 * count];
        }
        prefetchRows(frame.receivers(), copies, count);
        long first = ring.makeRoomFor(count);
        int leastBin = frame instanceof Frame80211p own && own.isCounted ? 0 : FAR;
        int entered = enter(frame, copies, count, first, frame.group().distancesMeters(), leastBin);
        long lastStart = frame.arrivals()[copies[count - 1]];
        table.noteDelay(lastStart - frame.start());
        ring.add(multicast, entered, lastStart + frame.duration());
        int kept = 0;
        for (int at = 0; at < chosenSize; at += 2) {
            copies[kept] = chosen[at];
            kept += plan(table.indexOf(frame.receivers()[chosen[at]]), first + chosen[at + 1], frame.start()) ? 1 : 0;
        }
        return kept;
    }

    private void prefetchRows(int[] receivers, int[] copies, int count) {
        long[] rows = table.rows();
        int[] slots = table.indexesByUnit();
        long sum = 0;
        for (int i = 0; i < count; i++) {
            int row = ROW * slots[receivers[copies[i]]];
            sum += rows[row] + rows[row + COPIES] + rows[row + LOCK_END_BEFORE];
        }
        prefetched = sum;
    }

    /**
     * Writes the copies above the floor into the ring, counts each that is detected as heard and not locked, and
     * chooses those for which there may be more to do. Powers are compared by their bits, which are ordered as they
     * are. Returns how many it has written.
     *
     * @param leastBin 0, or {@link CopyRing#FAR} for a frame that does not count by distance
     */
    private int enter(AirFrame frame, int[] copies, int count, long first, double[] distances, int leastBin) {
        long[] rows = table.rows();
        int[] slots = table.indexesByUnit();
        long[] words = ring.words();
        int[] receivers = frame.receivers();
        long[] arrivals = frame.arrivals();
        double[] powerMw = frame.group().powerMw();
        long duration = frame.duration();
        int channel = frame instanceof Frame80211p own ? own.channel : OTHER_TECHNOLOGY;
        long copy = first;
        long[] counts = (leastBin == 0 ? notLocked : discarded).countsUpTo(distances[distances.length - 1]);
        int size = 0;
        for (int i = 0; i < count; i++) {
            int index = copies[i];
            int row = ROW * slots[receivers[index]];
            long low = bitsOf(powerMw[Links.SAMPLES * index]);
            long centre = bitsOf(powerMw[Links.SAMPLES * index + 1]);
            long high = bitsOf(powerMw[Links.SAMPLES * index + 2]);
            long greatest = greater(centre, greater(low, high));
            if (greatest < rows[row + FLOOR]) {
                continue;
            }
            long start = arrivals[index];
            long latestEnd = rows[row + LATEST_END];
            int at = ring.at(copy);
            long back = copy - rows[row + LAST_COPY];
            words[at + CopyRing.DETAILS] = back << CopyRing.BACK_SHIFT | (long) index << CopyRing.INDEX_SHIFT | channel;
            words[at + CopyRing.START] = start;
            words[at + CopyRing.END] = start + duration;
            words[at + CopyRing.POWERS] = low;
            words[at + CopyRing.POWERS + 1] = centre;
            words[at + CopyRing.POWERS + 2] = high;
            words[at + CopyRing.LATEST_END_BEFORE] = latestEnd;
            rows[row + LAST_COPY] = copy;
            rows[row + LATEST_END] = greater(latestEnd, start + duration);
            rows[row + COPIES]++;
            // The bound on the energy only grows, until the air is empty or the bound is too high to tell anything.
            long energy = bitsOf(Double.longBitsToDouble(rows[row + ENERGY] & frame.start() - 1 - latestEnd >> 63)
                    + Double.longBitsToDouble(greatest));
            rows[row + ENERGY] = energy;
            long needsMore = rows[row + NEARLY_LOUD] - 1 - energy | -(rows[row + FLAGS] & FOLLOWS_COPIES);
            if (centre >= rows[row + MIN_POWER] && channel != OTHER_TECHNOLOGY) {
                int bin = DistanceTally.binOf(distances[index]);
                words[at + CopyRing.DETAILS] |= DETECTION | (Math.min(bin, FAR) | leastBin) << CopyRing.BIN_SHIFT;
                rows[row + HEARD_TIME] += duration;
                rows[row + DETECTED]++;
                counts[bin]++;
                needsMore |= rows[row + LOCK_END] - 1 - start
                        | start - rows[row + LOCK_START]
                        | start - rows[row + SENDING_END]
                        | -(rows[row + FLAGS] & (WATCHED | 1L << channel));
            }
            // Which copies need more is as good as random, so they are chosen without a branch.
            chosen[size] = index;
            chosen[size + 1] = (int) (copy++ - first);
            size += (int) (needsMore >>> 63) << 1;
        }
        chosenSize = size;
        return (int) (copy - first);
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
                || (table.getDouble(slot, ENERGY) >= table.getDouble(slot, NEARLY_LOUD)
                        && locking.mayBeLoud(slot, now))) {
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
        // The rows and the locks have left the cache since the first pass, and one loop can wait for many at once.
        long sum = 0;
        for (int i = 0; i < count; i++) {
            int slot = table.indexOf(frame.receivers()[copies[i]]);
            sum += table.get(slot, LAST_COPY) + table.get(slot, HASH) + ring.touch(table.get(slot, LOCK_COPY));
        }
        prefetched = sum;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int index = copies[i];
            int unit = frame.receivers()[index];
            int slot = slotIn(unit);
            long start = frame.arrivals()[index];
            // A copy that is further away than the frame is long has not started, and may yet gain or lose the lock.
            boolean needsEvent = start >= now;
            if (!needsEvent && start <= table.get(slot, LOCK_START)) {
                long copy = find(slot, multicast, start);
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
        long copy = find(slot, multicast, frame.arrivals()[index]);
        NicUser user = table.broadcastUser(slot);
        if (!ring.has(copy, LOCKED)) {
            publish(slot, copy, null);
        } else if (user == null
                || table.hasFlag(slot, FOLLOWS_LOCKS | FOLLOWS_COPIES)
                || !frame.transmission().packet().isBroadcast()) {
            table.radio(slot).runEvent();
        } else if (!ring.has(copy, TOLD)) {
            // A broadcast changes nothing in a MAC that does not wait.
            ring.mark(copy, TOLD);
            Reception reception =
                    ring.outcomeOf(copy) == Outcome.NOT_LOCKED ? decisions.decide(slot, unit, copy, frame) : null;
            publish(slot, copy, reception);
            if (reception != null) {
                table.add(slot, HANDED_UP, 1);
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
        int slot = table.indexOf(unit);
        if (table.hasSeveralBanks() && table.get(slot, LAST_COPY) < ring.firstPosition) {
            table.radio(slot).moveTo(ring);
        }
        return slot;
    }

    private long find(int slot, SentMulticast multicast, long start) {
        long locked = table.get(slot, LOCK_COPY);
        if (locked != NONE && table.get(slot, LOCK_START) == start && ring.multicastOf(locked) == multicast) {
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

    private static long greater(long one, long other) {
        long difference = one - other;
        return one - (difference & difference >> 63);
    }
}

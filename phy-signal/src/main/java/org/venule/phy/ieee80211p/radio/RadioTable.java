package org.venule.phy.ieee80211p.radio;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.CopyHandler;
import org.venule.core.nic.NicUser;
import org.venule.core.radio.Bitrate;
import org.venule.core.stats.Deliveries;
import org.venule.phy.medium.FateStream;
import org.venule.phy.medium.Receivers;

/**
 * The state of all IEEE 802.11p radios that a copy touches, as one row of a flat array for each. A town's rows fit the
 * processor's cache, and its radios' objects do not. All banks share the table, and each touches only its own rows.
 */
final class RadioTable implements Receivers {
    // The radio's settings, as the bits of doubles. LOUD is the energy from which it finds the channel busy.
    static final int FLOOR = 0;
    static final int MIN_POWER = 1;
    static final int LOUD = 2;

    // The last copy of its chain in the CopyRing, the latest end in that chain, and a bound on its unlocked energy.
    static final int LAST_COPY = 3;
    static final int LATEST_END = 4;
    static final int ENERGY = 5;

    // When its last planned lock begins and ends, and when its sending ends.
    static final int LOCK_START = 6;
    static final int LOCK_END = 7;
    static final int SENDING_END = 8;

    /** A bit for each channel on which it does not lock, and the flags below. */
    static final int FLAGS = 9;

    /** Its fates are published. */
    static final int WATCHED = 1 << 16;
    /** Its MAC is told of each lock when it begins and ends. */
    static final int FOLLOWS_LOCKS = 1 << 17;
    /** Any start or end may turn its channel. */
    static final int FOLLOWS_COPIES = 1 << 18;

    // Its counts, which include the copies that have not ended. There is one for each Outcome.
    static final int HEARD_TIME = 10;
    static final int HASH = 11;
    static final int OUTCOMES = 12;

    // The copy of its last planned lock, when the lock before ends, and how many entries its list of turns has.
    // HANDED_UP counts the broadcasts that have passed the MAC by.
    static final int LOCK_COPY = OUTCOMES + Outcome.values().length;
    static final int LOCK_END_BEFORE = LOCK_COPY + 1;
    static final int TURNS = LOCK_COPY + 2;
    static final int NOISE = LOCK_COPY + 3;
    static final int HANDED_UP = LOCK_COPY + 4;
    static final int ROW = LOCK_COPY + 5;

    /** The length of a radio's list of turns. */
    static final int MOST_TURNS = 64;

    private static final long SHORTEST_FRAME = Bitrate.MBPS_27.airTime(0);
    
    private static final int RING_SHIFT = 42;

    /** A bank's counts by distance, which outlive it. */
    private record BankCounts(WeakReference<ReceiverBank> bank, Deliveries deliveries) {}

    private final IntArrayList freeSlots = new IntArrayList();
    private final List<BankCounts> bankCounts = new ArrayList<>();
    private long[] rows = {};
    private int[] slotOfUnit = {};
    private Radio80211p[] radios = {};
    private @Nullable NicUser[] broadcastUsers = {};
    private FateStream[] fates = {};
    private long[] turns = {};
    private int slots;
    private long banks;

    /** It chooses between two ways to one result, and a bank sees at least what it or its forerunners have set. */
    private boolean hasLongDelays;

    /** Whether every copy so far has started before the shortest frame would have ended. */
    boolean framesOutlastDelays() {
        return !hasLongDelays;
    }

    /** Notes that a copy starts that long after its frame goes on air. */
    void noteDelay(long delay) {
        if (delay >= SHORTEST_FRAME && !hasLongDelays) {
            hasLongDelays = true;
        }
    }

    /** Returns the slot of a new radio. */
    int add(int unit, Radio80211p radio, RadioSettings settings, FateStream stream) {
        int slot = freeSlots.isEmpty() ? slots++ : freeSlots.popInt();
        if (slot == radios.length) {
            radios = Arrays.copyOf(radios, 2 * slot + 1);
            broadcastUsers = Arrays.copyOf(broadcastUsers, radios.length);
            fates = Arrays.copyOf(fates, radios.length);
            turns = Arrays.copyOf(turns, MOST_TURNS * radios.length);
            rows = Arrays.copyOf(rows, ROW * radios.length);
        }
        slotOfUnit = IntArrays.grow(slotOfUnit, unit + 1);
        slotOfUnit[unit] = slot;
        radios[slot] = radio;
        fates[slot] = stream;
        Arrays.fill(rows, ROW * slot, ROW * (slot + 1), 0);
        setPower(slot, FLOOR, settings.floorMw());
        setPower(slot, MIN_POWER, settings.minPowerMw());
        setPower(slot, LOUD, Math.max(0, settings.ccaThresholdMw() - settings.noiseMw()));
        setPower(slot, NOISE, settings.noiseMw());
        set(slot, LAST_COPY, CopyRing.NONE);
        set(slot, LATEST_END, -1);
        set(slot, LOCK_COPY, CopyRing.NONE);
        return slot;
    }

    @Override
    @SuppressWarnings("NullAway") // a free slot holds null, so that its node can be collected
    public void remove(int unit) {
        radios[slotOf(unit)] = null;
        broadcastUsers[slotOf(unit)] = null;
        fates[slotOf(unit)] = null;
        freeSlots.push(slotOf(unit));
    }

    @Override
    public synchronized CopyHandler newBank() {
        Deliveries deliveries = new Deliveries();
        ReceiverBank bank = new ReceiverBank(this, new CopyRing(banks++ << RING_SHIFT), deliveries);
        bankCounts.add(new BankCounts(new WeakReference<>(bank), deliveries));
        return bank;
    }

    /** Hands on what all banks have counted by distance. Only sums over all radios are ever shown. */
    synchronized void moveCountsTo(Deliveries all) {
        for (BankCounts counts : bankCounts) {
            all.addAll(counts.deliveries);
            counts.deliveries.clear();
        }
        bankCounts.removeIf(counts -> counts.bank.refersTo(null));
    }

    /** Valid until the next radio is added. A radio's row begins at {@link #ROW} times its slot. */
    long[] rows() {
        return rows;
    }

    int slotOf(int unit) {
        return slotOfUnit[unit];
    }

    Radio80211p radio(int slot) {
        return radios[slot];
    }

    /** See {@link RadioListener#broadcastUser}. */
    @Nullable
    NicUser broadcastUser(int slot) {
        return broadcastUsers[slot];
    }

    void setBroadcastUser(int slot, @Nullable NicUser user) {
        broadcastUsers[slot] = user;
    }

    FateStream fates(int slot) {
        return fates[slot];
    }

    long get(int slot, int field) {
        return rows[ROW * slot + field];
    }

    void set(int slot, int field, long value) {
        rows[ROW * slot + field] = value;
    }

    void add(int slot, int field, long amount) {
        rows[ROW * slot + field] += amount;
    }

    double power(int slot, int field) {
        return Double.longBitsToDouble(get(slot, field));
    }

    void setPower(int slot, int field, double powerMw) {
        set(slot, field, Double.doubleToRawLongBits(powerMw));
    }

    boolean hasFlag(int slot, int flags) {
        return (get(slot, FLAGS) & flags) != 0;
    }

    void setFlag(int slot, int flags, boolean isSet) {
        set(slot, FLAGS, isSet ? get(slot, FLAGS) | flags : get(slot, FLAGS) & ~flags);
    }

    /** The last copy of a radio's chain, or {@link CopyRing#NONE} if all have ended before {@code from}. */
    long lastCopy(int slot, long from) {
        return get(slot, LATEST_END) < from ? CopyRing.NONE : get(slot, LAST_COPY);
    }

    /** The start and the end of each of the radio's latest locks, in order. The first {@link #TURNS} entries count. */
    long turn(int slot, int index) {
        return turns[MOST_TURNS * slot + index];
    }

    void addTurns(int slot, long start, long end) {
        int at = MOST_TURNS * slot + (int) get(slot, TURNS);
        turns[at] = start;
        turns[at + 1] = end;
        add(slot, TURNS, 2);
    }

    void dropFirstTurns(int slot, int count) {
        System.arraycopy(turns, MOST_TURNS * slot + count, turns, MOST_TURNS * slot, MOST_TURNS - count);
        add(slot, TURNS, -count);
    }
}

package org.venule.phy.ieee80211p.radio;

import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.CopyHandler;
import org.venule.core.nic.NicUser;
import org.venule.core.radio.Bitrate;
import org.venule.core.stats.Deliveries;
import org.venule.phy.medium.FateStream;
import org.venule.phy.medium.ReceiverTable;

/** The state of all IEEE 802.11p radios that a copy touches. A radio's index in the table is its slot. */
final class RadioTable extends ReceiverTable {
    // Bits of doubles: the interference floor, the power that is detected, and a little less than LOUD.
    static final int FLOOR = 0;
    static final int MIN_POWER = 1;
    static final int NEARLY_LOUD = 2;

    // The last copy of its chain in the CopyRing, the latest end in that chain, and a bound on its unlocked energy.
    static final int LAST_COPY = 3;
    static final int LATEST_END = 4;
    static final int ENERGY = 5;

    // Field 6 is FLAGS: a bit for each channel on which it does not lock, WATCHED, and the flags below.

    // Counts, like those further down, include the copies that have not ended.
    static final int COPIES = 7;
    static final int DETECTED = 8;
    static final int HEARD_TIME = 9;

    // When its sending ends, and of its last planned lock: the start, the end, the copy, and the end of the one before.
    static final int SENDING_END = 10;
    static final int LOCK_START = 11;
    static final int LOCK_END = 12;
    static final int LOCK_COPY = 13;
    static final int LOCK_END_BEFORE = 14;

    /** How many entries its list of turns has. */
    static final int TURNS = 15;

    // Bits of doubles: the noise, and the energy from which it finds the channel busy.
    static final int NOISE = 16;
    static final int LOUD = 17;

    // The copies by their Outcome, the broadcasts that have passed the MAC by, and a hash of all receptions.
    static final int WHILE_SENDING = 18;
    static final int COLLIDED = 19;
    static final int DECODED = 20;
    static final int HANDED_UP = 21;
    static final int HASH = 22;

    // The copy that was last found to pass, the last copy of the chain at that time, and the bits of its SINR.
    static final int PASSING_COPY = 23;
    static final int PASSING_AFTER = 24;
    static final int PASSING_SINR = 25;
    static final int ROW = 26;

    /** A flag: its MAC is told of each lock when it begins and ends. */
    static final int FOLLOWS_LOCKS = 1 << 17;
    /** A flag: any start or end may turn its channel. */
    static final int FOLLOWS_COPIES = 1 << 18;

    /** The length of a radio's list of turns. */
    static final int MOST_TURNS = 64;

    private static final long SHORTEST_FRAME = Bitrate.MBPS_27.airTime(0);

    private static final double ROUNDING_MARGIN = 1e-9;
    private static final int RING_SHIFT = 42;

    private Radio80211p[] radios = {};
    private @Nullable NicUser[] broadcastUsers = {};
    private long[] turns = {};
    private long banks;

    /** Null once there is a second bank. */
    private @Nullable CopyRing firstRing = new CopyRing(0);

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
        int slot = addRow(unit, stream);
        radios = ObjectArrays.grow(radios, slot + 1);
        broadcastUsers = ObjectArrays.grow(broadcastUsers, slot + 1);
        turns = LongArrays.grow(turns, MOST_TURNS * (slot + 1));
        radios[slot] = radio;
        setDouble(slot, FLOOR, settings.floorMw());
        setDouble(slot, MIN_POWER, settings.minPowerMw());
        setDouble(slot, LOUD, Math.max(0, settings.ccaThresholdMw() - settings.noiseMw()));
        setDouble(slot, NEARLY_LOUD, getDouble(slot, LOUD) * (1 - ROUNDING_MARGIN));
        setDouble(slot, NOISE, settings.noiseMw());
        set(slot, LAST_COPY, CopyRing.NONE);
        set(slot, LATEST_END, -1);
        set(slot, LOCK_COPY, CopyRing.NONE);
        set(slot, PASSING_COPY, CopyRing.NONE);
        return slot;
    }

    @Override
    @SuppressWarnings("NullAway") // a free slot holds null, so that its node can be collected
    public void remove(int unit) {
        radios[indexOf(unit)] = null;
        broadcastUsers[indexOf(unit)] = null;
        super.remove(unit);
    }

    @Override
    protected int rowLength() {
        return ROW;
    }

    @Override
    protected CopyHandler newBank(Deliveries deliveries) {
        CopyRing ring = banks == 0 ? ringOfNewRadio() : new CopyRing(banks << RING_SHIFT);
        firstRing = banks++ == 0 ? ring : null;
        return new ReceiverBank(this, ring, deliveries);
    }

    /** That of the first bank, as long as that is the only one. So the sequential kernel never moves a radio. */
    CopyRing ringOfNewRadio() {
        return firstRing == null ? new CopyRing(0) : firstRing;
    }

    /** Whether a radio may come to a bank from another. Each bank but the first finds that it may. */
    boolean hasSeveralBanks() {
        return banks > 1;
    }

    Radio80211p radio(int slot) {
        return radios[slot];
    }

    /** See {@link org.venule.phy.ieee80211p.mac.RadioListener#broadcastUser}. */
    @Nullable
    NicUser broadcastUser(int slot) {
        return broadcastUsers[slot];
    }

    void setBroadcastUser(int slot, @Nullable NicUser user) {
        broadcastUsers[slot] = user;
    }

    /** The last copy of a radio's chain, or {@link CopyRing#NONE} if all have ended before {@code from}. */
    long lastCopy(int slot, long from) {
        return get(slot, LATEST_END) < from ? CopyRing.NONE : get(slot, LAST_COPY);
    }

    /** The start and the end of each of the radio's latest locks, in order. The first {@link #TURNS} entries count. */
    long turn(int slot, int index) {
        return turns[MOST_TURNS * slot + index];
    }

    /** Those of all radios, of which each has {@link #MOST_TURNS}. */
    long[] turns() {
        return turns;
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

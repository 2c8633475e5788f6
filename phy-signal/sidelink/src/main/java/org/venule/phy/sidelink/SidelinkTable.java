package org.venule.phy.sidelink;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.venule.core.event.CopyHandler;
import org.venule.core.nic.NicContext;
import org.venule.core.nic.NicUser;
import org.venule.core.stats.Deliveries;
import org.venule.phy.medium.BankDeliveries;
import org.venule.phy.medium.FateStream;
import org.venule.phy.medium.Receivers;
import org.venule.phy.sidelink.errors.ErrorCurve;

/**
 * The state of all radios of one sidelink that a copy touches: for each a row of a flat array, and a {@link CopyLog}.
 * All banks share the table, and each touches only its own radios. Only global events add and remove radios.
 */
final class SidelinkTable implements Receivers {
    // Bits of doubles: the interference floor, the power that is detected, and the noise in a resource block.
    static final int FLOOR = 0;
    static final int MIN_POWER = 1;
    static final int BLOCK_NOISE = 2;

    /** The number of its pool in the catalogue. */
    static final int POOL = 3;

    /** From this slot on, it owes its node a busy ratio. */
    static final int REPORT_SLOT = 4;

    /** The last slot in which it has sent. */
    static final int SENDING_SLOT = 5;

    static final int FLAGS = 6;

    // Counts of copies, and a hash of all that it has decided.
    static final int COPIES = 7;
    static final int CONTROL_LOST = 8;
    static final int HASH = 9;

    // Counts of packets: by what became of them, and those that were handed up.
    static final int DECODED = 10;
    static final int WHILE_SENDING = 11;
    static final int SPOILT = 12;
    static final int BROADCASTS = 13;
    static final int UNICASTS = 14;

    /** Bits of a double: the SINR of the packet that it is about to hand up. */
    static final int SINR = 15;

    private static final int ROW = 16;

    /** A flag: its fates are published. */
    static final int WATCHED = 1;
    /** A flag: it has {@link ForeignEnergy} to add. */
    static final int HAS_FOREIGN_ENERGY = 1 << 1;

    private final AllocationCatalogue catalogue = new AllocationCatalogue();
    private final BankDeliveries deliveries = new BankDeliveries();
    private final IntArrayList freeRadios = new IntArrayList();
    private final ThreadLocal<double[]> scratch = ThreadLocal.withInitial(() -> new double[0]);
    private int[] radioOfUnit = {};
    private long[] rows = {};
    private long[][] logs = {};
    private ErrorCurve[] controlCurves = {};
    private NicUser[] users = {};
    private FateStream[] fates = {};
    private SidelinkReceiver[] receivers = {};
    private int radios;

    /** Returns the index of a new radio. */
    int add(NicContext context, SidelinkSettings settings, SidelinkReceiver receiver, FateStream stream) {
        int radio = freeRadios.isEmpty() ? radios++ : freeRadios.popInt();
        if (radio == receivers.length) {
            receivers = Arrays.copyOf(receivers, 2 * radio + 1);
            users = Arrays.copyOf(users, receivers.length);
            fates = Arrays.copyOf(fates, receivers.length);
            controlCurves = Arrays.copyOf(controlCurves, receivers.length);
            logs = Arrays.copyOf(logs, receivers.length);
            rows = Arrays.copyOf(rows, ROW * receivers.length);
        }
        radioOfUnit = IntArrays.grow(radioOfUnit, context.unit().id() + 1);
        radioOfUnit[context.unit().id()] = radio;
        catalogue.add(settings.allocations());
        receivers[radio] = receiver;
        users[radio] = context.user();
        fates[radio] = stream;
        controlCurves[radio] = settings.receiving().controlCurve();
        logs[radio] = CopyLog.empty();
        Arrays.fill(rows, ROW * radio, ROW * (radio + 1), 0);
        setDouble(radio, FLOOR, settings.receiving().floorMw());
        setDouble(radio, MIN_POWER, settings.receiving().minPowerMw());
        setDouble(radio, BLOCK_NOISE, settings.blockNoiseMw());
        set(radio, POOL, catalogue.numberOf(settings.pool()));
        set(radio, SENDING_SLOT, -1);
        return radio;
    }

    @Override
    @SuppressWarnings("NullAway") // a free place holds null, so that its node can be collected
    public void remove(int unit) {
        int radio = radioOf(unit);
        receivers[radio] = null;
        users[radio] = null;
        fates[radio] = null;
        freeRadios.push(radio);
    }

    @Override
    public CopyHandler newBank() {
        return deliveries.newBank(counts -> new SidelinkBank(this, counts));
    }

    /** Hands on what all banks have counted by distance. */
    void moveCountsTo(Deliveries sum) {
        deliveries.moveTo(sum);
    }

    AllocationCatalogue catalogue() {
        return catalogue;
    }

    /** An array of at least this length, which the calling thread may use until it asks again. */
    double[] scratch(int length) {
        if (scratch.get().length < length) {
            scratch.set(new double[length]);
        }
        return scratch.get();
    }

    int radioOf(int unit) {
        return radioOfUnit[unit];
    }

    SidelinkReceiver receiver(int radio) {
        return receivers[radio];
    }

    NicUser user(int radio) {
        return users[radio];
    }

    FateStream fates(int radio) {
        return fates[radio];
    }

    ErrorCurve controlCurve(int radio) {
        return controlCurves[radio];
    }

    long[] log(int radio) {
        return logs[radio];
    }

    /** Lengthens a radio's log, unless at least half of it is free. */
    void growLog(int radio) {
        logs[radio] = CopyLog.withRoom(logs[radio]);
    }

    long get(int radio, int field) {
        return rows[ROW * radio + field];
    }

    void set(int radio, int field, long value) {
        rows[ROW * radio + field] = value;
    }

    void add(int radio, int field, long amount) {
        rows[ROW * radio + field] += amount;
    }

    double getDouble(int radio, int field) {
        return Double.longBitsToDouble(get(radio, field));
    }

    void setDouble(int radio, int field, double value) {
        set(radio, field, Double.doubleToRawLongBits(value));
    }

    boolean hasFlag(int radio, int flag) {
        return (get(radio, FLAGS) & flag) != 0;
    }

    void setFlag(int radio, int flag, boolean isSet) {
        set(radio, FLAGS, isSet ? get(radio, FLAGS) | flag : get(radio, FLAGS) & ~flag);
    }

    void addToHash(int radio, long value) {
        set(radio, HASH, Long.rotateLeft((get(radio, HASH) ^ value) * 0x9e3779b97f4a7c15L + 1, 29));
    }
}

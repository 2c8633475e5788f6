package org.venule.phy.sidelink;

import it.unimi.dsi.fastutil.objects.ObjectArrays;
import org.venule.core.event.CopyHandler;
import org.venule.core.nic.NicContext;
import org.venule.core.nic.NicUser;
import org.venule.core.stats.Deliveries;
import org.venule.phy.coding.ErrorCurve;
import org.venule.phy.medium.FateStream;
import org.venule.phy.medium.ReceiverTable;

/** The state of all radios of one sidelink that a copy touches: for each a row and a {@link CopyLog}. */
final class SidelinkTable extends ReceiverTable {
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

    // After FLAGS: counts of copies, and a hash of all that it has decided.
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

    /** A flag: it has {@link ForeignEnergy} to add. */
    static final int HAS_FOREIGN_ENERGY = 1;

    private final AllocationCatalogue catalogue = new AllocationCatalogue();
    private final ThreadLocal<double[]> scratch = ThreadLocal.withInitial(() -> new double[0]);
    private long[][] logs = {};
    private ErrorCurve[] controlCurves = {};
    private NicUser[] users = {};
    private SidelinkReceiver[] receivers = {};

    /** Returns the index of a new radio. */
    int add(NicContext context, SidelinkSettings settings, SidelinkReceiver receiver, FateStream stream) {
        int radio = addRow(context.unit().id(), stream);
        receivers = ObjectArrays.grow(receivers, radio + 1);
        users = ObjectArrays.grow(users, radio + 1);
        controlCurves = ObjectArrays.grow(controlCurves, radio + 1);
        logs = ObjectArrays.grow(logs, radio + 1);
        catalogue.add(settings.allocations());
        receivers[radio] = receiver;
        users[radio] = context.user();
        controlCurves[radio] = settings.receiving().controlCurve();
        logs[radio] = CopyLog.empty();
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
        receivers[indexOf(unit)] = null;
        users[indexOf(unit)] = null;
        super.remove(unit);
    }

    @Override
    protected int rowLength() {
        return ROW;
    }

    @Override
    protected CopyHandler newBank(Deliveries deliveries) {
        return new SidelinkBank(this, deliveries);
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

    SidelinkReceiver receiver(int radio) {
        return receivers[radio];
    }

    NicUser user(int radio) {
        return users[radio];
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

    void addToHash(int radio, long value) {
        set(radio, HASH, Long.rotateLeft((get(radio, HASH) ^ value) * 0x9e3779b97f4a7c15L + 1, 29));
    }
}

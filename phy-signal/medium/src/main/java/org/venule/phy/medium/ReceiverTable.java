package org.venule.phy.medium;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.venule.core.event.CopyHandler;
import org.venule.core.stats.Deliveries;

/**
 * Receivers whose state is a row of one flat array for each radio. A town's rows fit the processor's cache, and its
 * radios' objects do not. All banks share the table, and each touches only its own rows.
 *
 * <p>Only sums over all radios are ever shown by distance, so each bank counts for all its radios together. Its counts
 * outlive it.
 */
public abstract class ReceiverTable implements Receivers {
    /** The field of every row that holds its flags. */
    public static final int FLAGS = 6;

    /** A flag: its fates are published. */
    public static final int WATCHED = 1 << 16;

    private record Counts(WeakReference<CopyHandler> bank, Deliveries deliveries) {}

    private final List<Counts> counts = new ArrayList<>();
    private final IntArrayList freeIndexes = new IntArrayList();
    private int[] indexOfUnit = {};
    private long[] rows = {};
    private FateStream[] fates = {};
    private int size;

    /** The number of fields in a row. As a method of a final class, it is a constant to the JIT. */
    protected abstract int rowLength();

    /** Makes a bank that counts into {@code deliveries}. Only one thread at a time calls it. */
    protected abstract CopyHandler newBank(Deliveries deliveries);

    @Override
    public final synchronized CopyHandler newBank() {
        Deliveries deliveries = new Deliveries();
        CopyHandler bank = newBank(deliveries);
        counts.add(new Counts(new WeakReference<>(bank), deliveries));
        return bank;
    }

    /** Hands on what all banks have counted by distance since the last call. No bank may be running. */
    public final synchronized void moveCountsTo(Deliveries sum) {
        for (Counts each : counts) {
            sum.addAll(each.deliveries);
            each.deliveries.clear();
        }
        counts.removeIf(each -> each.bank.refersTo(null));
    }

    /** Returns the index of a new radio, whose row is zero but for {@link #WATCHED}. */
    protected final int addRow(int unit, FateStream stream) {
        int radio = freeIndexes.isEmpty() ? size++ : freeIndexes.popInt();
        if (radio == fates.length) {
            fates = Arrays.copyOf(fates, 2 * radio + 1);
            rows = Arrays.copyOf(rows, rowLength() * fates.length);
        }
        indexOfUnit = IntArrays.grow(indexOfUnit, unit + 1);
        indexOfUnit[unit] = radio;
        fates[radio] = stream;
        Arrays.fill(rows, rowLength() * radio, rowLength() * (radio + 1), 0);
        setFlag(radio, WATCHED, stream.isWatched());
        stream.onChange(() -> {
            // A watcher may let go after the node has left, when another radio has the row.
            if (fates[radio] == stream) {
                setFlag(radio, WATCHED, stream.isWatched());
            }
        });
        return radio;
    }

    @Override
    @SuppressWarnings("NullAway") // a free place holds null, so that its node can be collected
    public void remove(int unit) {
        fates[indexOf(unit)] = null;
        freeIndexes.push(indexOf(unit));
    }

    /** Valid until the next radio is added. A radio's row begins at the row length times its index. */
    public final long[] rows() {
        return rows;
    }

    public final int[] indexesByUnit() {
        return indexOfUnit;
    }

    public final int indexOf(int unit) {
        return indexOfUnit[unit];
    }

    public final FateStream fates(int radio) {
        return fates[radio];
    }

    public final long get(int radio, int field) {
        return rows[rowLength() * radio + field];
    }

    public final void set(int radio, int field, long value) {
        rows[rowLength() * radio + field] = value;
    }

    public final void add(int radio, int field, long amount) {
        rows[rowLength() * radio + field] += amount;
    }

    public final double getDouble(int radio, int field) {
        return Double.longBitsToDouble(get(radio, field));
    }

    public final void setDouble(int radio, int field, double value) {
        set(radio, field, Double.doubleToRawLongBits(value));
    }

    public final boolean hasFlag(int radio, int flags) {
        return (get(radio, FLAGS) & flags) != 0;
    }

    public final void setFlag(int radio, int flags, boolean isSet) {
        set(radio, FLAGS, isSet ? get(radio, FLAGS) | flags : get(radio, FLAGS) & ~flags);
    }
}

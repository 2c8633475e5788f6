package org.venule.phy.medium;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.venule.core.event.CopyHandler;
import org.venule.core.stats.Deliveries;

/**
 * What the banks of some {@link Receivers} have counted by distance. Only sums over all radios are ever shown, so each
 * bank counts for all its radios together. Its counts outlive it.
 */
public final class BankDeliveries {
    private record Counts(WeakReference<CopyHandler> bank, Deliveries deliveries) {}

    private final List<Counts> all = new ArrayList<>();

    /** Makes a bank with counts of its own. Any thread may call it. */
    public synchronized CopyHandler newBank(Function<Deliveries, CopyHandler> factory) {
        Deliveries deliveries = new Deliveries();
        CopyHandler bank = factory.apply(deliveries);
        all.add(new Counts(new WeakReference<>(bank), deliveries));
        return bank;
    }

    /** Hands on what has been counted since the last call. No bank may be running. */
    public synchronized void moveTo(Deliveries sum) {
        for (Counts counts : all) {
            sum.addAll(counts.deliveries);
            counts.deliveries.clear();
        }
        all.removeIf(counts -> counts.bank.refersTo(null));
    }
}

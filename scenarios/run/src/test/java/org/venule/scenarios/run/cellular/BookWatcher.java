package org.venule.scenarios.run.cellular;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.venule.core.node.SimulatedNode;
import org.venule.phy.cellular.packets.CopyStep;
import org.venule.phy.cellular.packets.Ledger;
import org.venule.phy.medium.BookEntry;
import org.venule.phy.medium.BookListener;
import org.venule.phy.medium.FateStream;
import org.venule.scenarios.run.assembly.RunObserver;

/** Notes what all nodes book, under the sequential kernel. */
public final class BookWatcher implements RunObserver {
    public final List<Seen> seen = new ArrayList<>();

    /** By address. */
    public final Map<Integer, String> names = new HashMap<>();

    /** An entry with the name of its node. */
    public record Seen(String node, Ledger.Entry entry) {}

    public List<Seen> with(CopyStep step) {
        return seen.stream().filter(each -> each.entry.step() == step).toList();
    }

    @Override
    public void starting(SimulatedNode node, FateStream stream) {
        names.put(node.address(), node.name());
        stream.subscribe(new BookListener() {
            @Override
            public void booked(BookEntry entry) {
                seen.add(new Seen(node.name(), (Ledger.Entry) entry));
            }
        });
    }
}

package org.venule.core.node;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.venule.core.event.Unit;

/**
 * Holds back what nodes write on any thread, until a global event writes it in the order of time and address. The sort
 * is stable, so each node's own order stays.
 */
final class OrderedOutput {
    private record Pending(long time, int address, Runnable writing) {}

    private final Queue<Pending> pending = new ConcurrentLinkedQueue<>();

    void add(Unit writer, Runnable writing) {
        pending.add(new Pending(writer.now(), writer.id(), writing));
    }

    void flush() {
        if (!pending.isEmpty()) {
            List<Pending> due = new ArrayList<>(pending);
            pending.clear();
            due.sort(Comparator.comparingLong(Pending::time).thenComparingInt(Pending::address));
            due.forEach(each -> each.writing().run());
        }
    }
}

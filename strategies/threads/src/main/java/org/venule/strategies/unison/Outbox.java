package org.venule.strategies.unison;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.venule.core.kernel.Event;
import org.venule.core.kernel.EventQueue;
import org.venule.core.kernel.MulticastCursor;
import org.venule.core.kernel.Padded;
import org.venule.core.kernel.UnitEvent;
import org.venule.core.units.Time;

/**
 * One thread's mailboxes, two for each partition. In a round the thread writes to one of them while the partition
 * empties the other, so they need no lock, and receiving needs no barrier of its own.
 */
final class Outbox extends Padded {
    private Partitioning partitioning = new Partitioning();
    private int[] addressees = {};
    private int addresseeCount;
    private List<List<Event>> filling = List.of();
    private List<List<Event>> sent = List.of();
    private long earliestEffect;

    /** Starts afresh, with empty mailboxes for these partitions. */
    void reset(Partitioning next) {
        partitioning = next;
        addressees = new int[next.count];
        addresseeCount = 0;
        filling = mailboxes(next.count);
        sent = mailboxes(next.count);
        earliestEffect = Time.NEVER;
    }

    private static List<List<Event>> mailboxes(int partitions) {
        return Stream.<List<Event>>generate(ArrayList::new).limit(partitions).toList();
    }

    /** Posts an event to the partition of its unit, or the shares of a multicast to theirs. */
    void post(Event event) {
        if (partitioning.count == 1) {
            post(event, 0);
        } else if (event instanceof MulticastCursor cursor) {
            cursor.split(partitioning.partitionOf, partitioning.count, this::post);
        } else {
            post(event, partitioning.partitionOf[((UnitEvent) event).targetId()]);
        }
    }

    private void post(Event event, int partition) {
        List<Event> mailbox = filling.get(partition);
        if (mailbox.isEmpty()) {
            addressees[addresseeCount++] = partition;
        }
        mailbox.add(event);
        earliestEffect = Math.min(earliestEffect, event.earliestEffect(partitioning.lookahead));
    }

    /** Makes what has been posted ready for {@link #deliver}, which the next round must call. Between two rounds. */
    void send(Window window) {
        if (addresseeCount == 0) {
            return;
        }
        for (int i = 0; i < addresseeCount; i++) {
            window.noteMail(addressees[i], earliestEffect);
        }
        addresseeCount = 0;
        earliestEffect = Time.NEVER;
        List<List<Event>> emptied = sent;
        sent = filling;
        filling = emptied;
    }

    /** Called by the thread that runs {@code partition}. */
    void deliver(int partition, EventQueue queue) {
        List<Event> mailbox = sent.get(partition);
        if (!mailbox.isEmpty()) {
            queue.addAll(mailbox);
            mailbox.clear();
        }
    }

    /** What has been posted and not sent. */
    Stream<Event> unsent() {
        return filling.stream().flatMap(List::stream);
    }
}

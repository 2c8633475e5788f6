package org.venule.scenarios.tools.link;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.phy.cellular.packets.CopyId;
import org.venule.phy.cellular.packets.Ledger;
import org.venule.phy.medium.Fate;
import org.venule.scenarios.tools.link.CellularLog.Member;

/** What the nodes have told of one copy in a cellular network, from when a NIC was offered it. */
final class CopyWay {
    sealed interface Event {
        Member node();

        long time();
    }

    record Booked(Member node, Ledger.Entry entry) implements Event {
        @Override
        public long time() {
            return entry.time();
        }
    }

    /** A terminal begins to send it. */
    record Sent(Member node, long time) implements Event {}

    /** Its uplink or its downlink has ended. */
    record Heard(Member node, Fate fate) implements Event {
        @Override
        public long time() {
            return fate.time();
        }
    }

    final CopyId copy;

    /** The copy that brought the packet to the server which sends it on as this one. */
    final @Nullable CopyWay before;

    final List<Event> events = new ArrayList<>();

    /** Null while it is under way. */
    @Nullable
    Booked end;

    /** Whether a server has sent it on to the node that is asked about. */
    boolean isSentOn;

    CopyWay(CopyId copy, @Nullable CopyWay before) {
        this.copy = copy;
        this.before = before;
    }

    /** Since the packet's origin. */
    Stream<Event> allEvents() {
        return before == null ? events.stream() : Stream.concat(before.allEvents(), events.stream());
    }

    long startTime() {
        return before == null ? events.get(0).time() : before.startTime();
    }

    long lastTime() {
        return events.get(events.size() - 1).time();
    }

    /** Whether a node has had it, or a wire to that node. */
    boolean meets(Member member) {
        return allEvents()
                .anyMatch(event -> event.node() == member
                        || event instanceof Booked booked && booked.entry.peer() == member.address());
    }
}

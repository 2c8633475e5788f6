package org.venule.scenarios.tools.link;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.venule.core.node.SimulatedNode;
import org.venule.core.radio.SidelinkSlot;
import org.venule.core.radio.Transmission;
import org.venule.phy.cellular.UuNic;
import org.venule.phy.cellular.packets.CopyId;
import org.venule.phy.cellular.packets.CopyStep;
import org.venule.phy.cellular.packets.Ledger;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.medium.BookEntry;
import org.venule.phy.medium.BookListener;
import org.venule.phy.medium.Fate;
import org.venule.phy.medium.FateStream;
import org.venule.scenarios.run.assembly.RunObserver;
import org.venule.scenarios.tools.link.CellularLog.Member;

/**
 * Notes the whole ways of the copies that are under way in a cellular network within a span of time: those that
 * terminals send, and those of servers for one receiver. For the sequential kernel, after its {@link CellularLog}.
 */
final class WayLog implements RunObserver {
    private final CellularLog cells;
    private final String receiver;
    private final long from;
    private final long to;
    private final Map<CopyId, CopyWay> ways = new LinkedHashMap<>();

    /** A server sends a packet on while it is being handed it. */
    private @Nullable CopyWay lastDelivered;

    WayLog(CellularLog cells, String receiver, long from, long to) {
        this.cells = cells;
        this.receiver = receiver;
        this.from = from;
        this.to = to;
    }

    Collection<CopyWay> all() {
        return ways.values();
    }

    @Override
    public void starting(SimulatedNode node, FateStream stream) {
        if (!node.nicNames().contains(UuNic.NAME)) {
            return;
        }
        Member member = cells.memberAt(node.address());
        stream.subscribe(new BookListener() {
            @Override
            public void sent(String nic, Transmission sent, @Nullable AirFrame onAir) {
                if (member.isTerminal()) {
                    note(sent, sent.packet().destination(), new CopyWay.Sent(member, sent.start()));
                }
            }

            @Override
            public void ended(Fate fate) {
                Transmission sent = fate.transmission();
                int recipient =
                        member.isTerminal() ? member.address() : sent.packet().destination();
                note(sent, recipient, new CopyWay.Heard(member, fate));
            }

            @Override
            public void booked(BookEntry entry) {
                if (entry instanceof Ledger.Entry cellular) {
                    note(new CopyWay.Booked(member, cellular));
                }
            }
        });
    }

    private void note(Transmission sent, int recipient, CopyWay.Event event) {
        SidelinkSlot slot = sent.sidelink();
        CopyWay way = ways.get(new CopyId(sent.packet(), sent.sender(), sent.packetNumber(), recipient));
        if (way != null && slot != null && slot.nic().equals(UuNic.NAME)) {
            way.events.add(event);
        }
    }

    private void note(CopyWay.Booked booked) {
        CopyId copy = booked.entry().copy();
        CopyStep step = booked.entry().step();
        CopyWay way = step == CopyStep.OFFERED ? begin(copy, booked) : ways.get(copy);
        if (step == CopyStep.DELIVERED) {
            lastDelivered = way;
        }
        if (way == null) {
            return;
        }
        way.events.add(booked);
        if (step.fate != null) {
            way.end = booked;
            if (booked.time() < from) {
                ways.remove(copy);
            }
        }
    }

    /** Null for a copy that is of no interest. */
    private @Nullable CopyWay begin(CopyId copy, CopyWay.Booked offer) {
        boolean isSentOn = offer.node().address() != copy.origin();
        CopyWay before = isSentOn ? lastDelivered : null;
        if ((isSentOn ? before == null : offer.time() > to)
                || !offer.node().isTerminal() && !cells.isCalled(copy.recipient(), receiver)) {
            return null;
        } else if (before != null) {
            before.isSentOn = true;
        }
        CopyWay way = new CopyWay(copy, before);
        ways.put(copy, way);
        return way;
    }
}

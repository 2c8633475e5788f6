package org.venule.phy.cellular;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectSortedMap;
import org.venule.core.event.Unit;
import org.venule.core.nic.NicContext;
import org.venule.core.radio.Packet;
import org.venule.core.random.RandomStream;
import org.venule.core.wire.Wire;
import org.venule.core.wire.WireSettings;
import org.venule.phy.cellular.packets.CopyStep;
import org.venule.phy.cellular.packets.Ledger;

/** The wires that leave a base station or a server, by the address at their other end. */
final class Backhaul {
    private final Unit unit;
    private final Ledger ledger;
    private final long key;
    private final Int2ObjectSortedMap<Wire> wires = new Int2ObjectLinkedOpenHashMap<>();

    Backhaul(NicContext context, Ledger ledger) {
        this.ledger = ledger;
        unit = context.unit();
        key = RandomStream.key(context.seed(), unit.id(), "backhaul");
    }

    /** Of several wires to one node, the first counts. */
    void connect(int peer, WireSettings settings) {
        if (!reaches(peer)) {
            wires.put(peer, new Wire(settings, new RandomStream(RandomStream.subKey(key, peer))));
        }
    }

    boolean reaches(int peer) {
        return wires.containsKey(peer);
    }

    /** The node at the end of the first wire, or {@link TerminalRegister#NOBODY}. */
    int firstPeer() {
        return wires.isEmpty() ? TerminalRegister.NOBODY : wires.firstIntKey();
    }

    /** Tells whether a wire has taken the parcel. */
    boolean send(int peer, Parcel parcel) {
        Wire wire = wires.get(peer);
        Packet packet = parcel.journey().packet();
        if (wire == null || !wire.hasRoomFor(packet, unit.now())) {
            book(wire == null ? CopyStep.NO_WIRE : CopyStep.WIRE_QUEUE_FULL, parcel, peer);
            return false;
        }
        long delay = wire.carry(packet, unit.now());
        if (delay == Wire.LOST) {
            book(CopyStep.LOST_ON_WIRE, parcel, peer);
        } else {
            book(CopyStep.PUT_ON_WIRE, parcel, peer);
            ledger.passOn(parcel.copies());
            unit.send(peer, delay, parcel);
        }
        return true;
    }

    private void book(CopyStep step, Parcel parcel, int peer) {
        ledger.book(step, parcel.journey(), parcel.recipients(), peer);
    }
}

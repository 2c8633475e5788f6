package org.venule.core.wire;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.Message;
import org.venule.core.event.MessageHandler;
import org.venule.core.nic.Nic;
import org.venule.core.nic.NicContext;

/** The wires of one node. It hands each packet to the end at which it arrives. */
public final class NodeWires implements MessageHandler {
    private final Map<String, WireNic> ends = new HashMap<>();
    private final @Nullable MessageHandler others;

    /** @param others takes the messages that come over no such wire, if the node gets any */
    public NodeWires(@Nullable MessageHandler others) {
        this.others = others;
    }

    /**
     * Makes the NIC at one end of a wire.
     *
     * @param peer the address of the node at the other end, whose NIC is named {@code peerNic}
     * @param outgoing null for an end that only receives
     */
    public Nic connect(NicContext context, int peer, String peerNic, @Nullable WireSettings outgoing) {
        WireNic end = new WireNic(context, peer, peerNic, outgoing);
        ends.put(context.name(), end);
        context.unit().onMessage(this);
        return end;
    }

    @Override
    public void receive(int sender, Message message) {
        if (message instanceof WireNic.Delivery delivery) {
            Objects.requireNonNull(ends.get(delivery.nic())).receive(delivery);
        } else {
            Objects.requireNonNull(others).receive(sender, message);
        }
    }
}

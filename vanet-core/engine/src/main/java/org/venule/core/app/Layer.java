package org.venule.core.app;

import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;

/**
 * What stands between a node's applications and one of its NICs. It may hold, drop, wrap or forward packets, and passes
 * on what it leaves alone. Each NIC has an instance of its own, whatever the number of applications. A class needs a
 * public constructor without arguments, and keeps no mutable statics, as an {@link Application}.
 */
public interface Layer {
    /** A layer's place in its node. Venule implements this interface, and later releases may add methods. */
    interface Port {
        /**
         * The node, with this layer's own parameters, random numbers and statistics. It cannot steer, ask SUMO or
         * share state. What it sends goes down from here, unless the packet names another NIC.
         */
        Node node();

        /** The name of the NIC below. */
        String nic();

        /** Whether the NIC reaches whichever nodes are near, as a radio does and a wire does not. */
        default boolean isAdHoc() {
            return true;
        }

        /** Hands a packet to the next layer or the NIC, and tells whether that has taken it. */
        boolean sendDown(Packet packet);

        /** Hands a reception to the layer above, or to all applications. */
        void deliverUp(Reception reception);

        /** Tells those above that a packet of theirs has failed. */
        void reportFailure(Packet packet);

        /** Counts a packet as dropped that this layer will not pass on. Otherwise it would count as waiting. */
        default void drop(Packet packet) {}

        /** The share of the last whole 100 ms in which this NIC's channel was busy. */
        double channelBusyRatio();

        /** How long this NIC would be on air with a packet, in picoseconds. */
        long airTime(Packet packet);
    }

    /** The node has entered the simulation. Its applications start after its layers. */
    default void start(Port port) {}

    /** A packet comes from above. The answer is what {@link Node#send} tells the application. */
    default boolean onSend(Packet packet, Port port) {
        return port.sendDown(packet);
    }

    /** A broadcast, or a unicast for this node, comes from below. */
    default void onReception(Reception reception, Port port) {
        port.deliverUp(reception);
    }

    /** A unicast has had its last retry without an acknowledgement. */
    default void onSendFailed(Packet packet, Port port) {
        port.reportFailure(packet);
    }

    /** The applications have finished. This is the place to record scalars. */
    default void finish(Port port) {}
}

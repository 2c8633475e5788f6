package org.venule.scenarios.gateway;

import org.venule.scenarios.devices.DeviceInput;

/** What a datagram from a device asks for. */
sealed interface Request {
    /** @param node a node's name or a SUMO id; empty for any free vehicle */
    record Attach(String node, boolean keepsApplication, boolean grantsTime, boolean withoutNode) implements Request {}

    /** Ends the session. */
    record Detach() implements Request {}

    /** Asks for the time, and shows that the device lives. */
    record Ping() implements Request {}

    /** Lets the events up to and including this time run. */
    record Grant(long time) implements Request {}

    /** Input for the node. A frame has no source yet. */
    record Input(DeviceInput input) implements Request {}
}

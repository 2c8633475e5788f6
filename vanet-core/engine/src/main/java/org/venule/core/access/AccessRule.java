package org.venule.core.access;

import org.venule.core.app.Node;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;

/**
 * What all rules of a radio have in common. Each radio has an instance of its own, which may keep state: it is asked
 * once for each decision, in the order of simulated time, and never for a guess. A class needs a public constructor
 * without arguments, and keeps no mutable statics, as an {@link org.venule.core.app.Application}.
 */
public interface AccessRule {
    /**
     * The node has entered the simulation. Its layers and applications start after its rules.
     *
     * @param node with this rule's own parameters, random numbers and statistics, and the busy ratio of its radio. It
     *     cannot send, set timers, reach SUMO or share state
     */
    default void start(Node node) {}

    /** The radio has received a broadcast, or a unicast for this node. */
    default void onReception(Reception reception) {}

    /** A unicast of the radio has had its last retry without an acknowledgement. */
    default void onSendFailed(Packet packet) {}

    /** The applications and the radio's layers have finished. This is the place to record scalars. */
    default void finish() {}
}

package org.venule.core.nic;

import java.util.Optional;
import org.venule.core.access.AccessRule;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;

/** What a NIC tells the node above it. */
public interface NicUser extends LoadListener, Prefetchable {
    /** A broadcast, or a unicast for this node that is no duplicate. */
    void deliver(Reception reception);

    /** A packet that {@link Nic#send} has taken is discarded, without having been on air. */
    default void dropped(Packet packet) {}

    /** A unicast has had its last retry without an acknowledgement. */
    void gaveUp(Packet packet);

    /** The rule of that kind which the scenario has given this NIC in place of the standard's. */
    default <R extends AccessRule> Optional<RuleInUse<R>> rule(Class<R> kind) {
        return Optional.empty();
    }
}

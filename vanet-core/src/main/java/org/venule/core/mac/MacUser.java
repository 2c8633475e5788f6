package org.venule.core.mac;

import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;

/** What the MAC tells the node above it. */
public interface MacUser {
    /** A broadcast, or a unicast for this node that is no duplicate. */
    void deliver(Reception reception);

    /** A unicast has had its last retry without an acknowledgement. */
    void gaveUp(Packet packet);
}

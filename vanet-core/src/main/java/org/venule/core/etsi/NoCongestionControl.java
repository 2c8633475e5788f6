package org.venule.core.etsi;

import org.venule.core.app.Node;
import org.venule.core.radio.Packet;

/** A gate that is always open. */
record NoCongestionControl(Node node) implements CongestionControl {
    @Override
    public void send(Packet packet) {
        node.send(packet);
    }

    @Override
    public long interval() {
        return 0;
    }
}

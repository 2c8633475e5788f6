package org.venule.core.congestion;

import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Layer;
import org.venule.core.radio.Packet;

/** The layer that puts a {@link Gate} above a radio. All applications of the node share it. */
public final class GateKeeper implements Layer {
    /** The values of the key {@code dcc} that ask for a gate. */
    public static final Set<String> KINDS = Set.of("reactive", "adaptive");

    private @Nullable Gate gate;

    @Override
    public void start(Port port) {
        gate = new Gate(port.node(), port::sendDown, port::drop, port::airTime, port::channelBusyRatio);
    }

    @Override
    public boolean onSend(Packet packet, Port port) {
        gate().send(packet);
        return true;
    }

    public Gate gate() {
        return Objects.requireNonNull(gate);
    }
}

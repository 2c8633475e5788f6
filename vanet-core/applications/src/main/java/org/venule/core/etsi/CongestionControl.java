package org.venule.core.etsi;

import java.util.Optional;
import org.venule.core.app.Node;
import org.venule.core.congestion.Gate;
import org.venule.core.congestion.GateKeeper;
import org.venule.core.radio.Packet;

/**
 * An application's view of decentralised congestion control (ETSI TS 102 687 V1.2.1). The key {@code appl.dcc} chooses
 * it: {@code off}, {@code reactive} or {@code adaptive}. Each radio then has one gate, which all packets of all the
 * node's applications pass, whether they are sent here or with {@link Node#send}.
 */
public sealed interface CongestionControl permits GateView {
    /** To be called when the application starts. A node of your own making, as in a test, gets a gate from it. */
    static CongestionControl start(Node node) {
        String kind = node.parameters().text("dcc", "off");
        if (!kind.equals("off") && !GateKeeper.KINDS.contains(kind)) {
            throw node.parameters()
                    .refusal(
                            "dcc",
                            "\"" + kind + "\" is no congestion control",
                            "Choose \"off\", \"reactive\" or \"adaptive\".");
        }
        Optional<GateKeeper> layer =
                node.nics().stream().findFirst().flatMap(nic -> node.layerOf(nic, GateKeeper.class));
        if (layer.isPresent() || kind.equals("off")) {
            return new GateView(node::send, layer.isPresent() ? layer.get().gate()::interval : () -> 0);
        }
        Gate gate = new Gate(
                node,
                node::send,
                packet -> {},
                packet -> packet.bitrateOr(node.bitrate()).airTime(packet.bits()),
                node::channelBusyRatio);
        return new GateView(gate::send, gate::interval);
    }

    /** Sends a packet as soon as the gate is open and none waits that comes before it. */
    void send(Packet packet);

    /**
     * How long the first NIC's gate would now stay closed after a packet like the last one: T_off, and the CAMs'
     * T_GenCam_Dcc.
     */
    long interval();
}

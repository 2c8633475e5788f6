package org.venule.core.etsi;

import org.venule.core.app.Node;
import org.venule.core.app.Parameters;
import org.venule.core.radio.Packet;

/**
 * Decentralised congestion control (ETSI TS 102 687 V1.2.1), between an application and its node. The key {@code
 * appl.dcc} chooses it: {@code off}, {@code reactive} or {@code adaptive}. A node needs one, for all its packets.
 */
public sealed interface CongestionControl permits GateKeeper, NoCongestionControl {
    /** Reads the node's parameters and starts measuring. To be called when the application starts. */
    static CongestionControl start(Node node) {
        Parameters parameters = node.parameters();
        String kind = parameters.text("dcc", "off");
        return switch (kind) {
            case "off" -> new NoCongestionControl(node);
            case "reactive" -> new GateKeeper(node, ReactiveRate.of(parameters, node.statistics()));
            case "adaptive" -> new GateKeeper(node, AdaptiveRate.of(parameters, node.statistics()));
            default ->
                throw parameters.refusal(
                        "dcc",
                        "\"" + kind + "\" is no congestion control",
                        "Choose \"off\", \"reactive\" or \"adaptive\".");
        };
    }

    /** Sends a packet as soon as the gate is open and none waits that comes before it. */
    void send(Packet packet);

    /** How long the gate would now stay closed after a packet like the last one: T_off, and the CAMs' T_GenCam_Dcc. */
    long interval();
}

package org.venule.core.edge;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Application;
import org.venule.core.app.AreaCast;
import org.venule.core.app.Node;
import org.venule.core.app.NodeState;
import org.venule.core.cp.Cpm;
import org.venule.core.demo.Beacon;
import org.venule.core.etsi.Cam;
import org.venule.core.event.Message;
import org.venule.core.failure.InputException;
import org.venule.core.geonet.GeoArea;
import org.venule.core.geonet.GeoHeader;
import org.venule.core.platoon.PlatoonBeacon;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;

/**
 * Forwards at once what comes up through a cellular network: a geobroadcast, such as a DENM, to the terminals in its
 * area, and a CAM, a CPM or any other broadcast to those around its sender.
 */
public final class EdgeServer implements Application {
    private static final double USUAL_RADIUS_METERS = 150;

    private @Nullable Node server;
    private Cast camCast = Cast.OFF;
    private Cast warningCast = Cast.OFF;
    private double camRadiusMeters;
    private long receptions;
    private long forwarded;

    private enum Cast {
        OFF,
        UNICAST,
        BROADCAST
    }

    @Override
    public void start(Node node) {
        server = node;
        if (node.hasPosition() || !node.nics().contains(AreaCast.NIC)) {
            throw new InputException(
                    node.name(),
                    "it runs EdgeServer, and is no server of a cellular network",
                    "Run that on a node without a place that is wired to a base station.");
        }
        camCast = cast(node, "camCast", "broadcast");
        warningCast = cast(node, "warningCast", "unicast");
        camRadiusMeters = node.parameters().quantity("camRadius", "m", USUAL_RADIUS_METERS);
    }

    private static Cast cast(Node node, String key, String usual) {
        return switch (node.parameters().text(key, usual)) {
            case "off" -> Cast.OFF;
            case "unicast" -> Cast.UNICAST;
            case "broadcast" -> Cast.BROADCAST;
            default ->
                throw node.parameters()
                        .refusal(
                                key,
                                "there is no such way to forward",
                                "Choose \"broadcast\", \"unicast\" or \"off\".");
        };
    }

    @Override
    public void onReception(Reception reception) {
        receptions++;
        Packet packet = reception.packet();
        GeoArea area = packet.header() instanceof GeoHeader header ? header.area() : null;
        if (area != null) {
            forward(packet, area, warningCast);
        } else if (camCast != Cast.OFF) {
            centreOf(reception).ifPresent(centre -> forward(packet, GeoArea.circle(centre, camRadiusMeters), camCast));
        }
    }

    /** Where the message says that its sender is. Of another broadcast, where that was at the last step. */
    private Optional<Node.Position> centreOf(Reception reception) {
        Message message = reception.message();
        if (message instanceof Cam cam) {
            return Optional.of(new Node.Position(cam.x(), cam.y()));
        } else if (message instanceof Cpm cpm) {
            return Optional.of(cpm.referencePosition());
        } else if (message instanceof Beacon beacon) {
            return Optional.of(beacon.position());
        } else if (message instanceof PlatoonBeacon beacon) {
            return Optional.of(
                    new Node.Position(beacon.sender().x(), beacon.sender().y()));
        }
        return reception.packet().isBroadcast()
                ? Objects.requireNonNull(server).stateOf(reception.sender()).flatMap(NodeState::position)
                : Optional.empty();
    }

    private void forward(Packet packet, GeoArea area, Cast cast) {
        if (cast != Cast.OFF) {
            forwarded++;
            Objects.requireNonNull(server)
                    .send(cast == Cast.UNICAST ? AreaCast.byUnicast(packet, area) : AreaCast.byBroadcast(packet, area));
        }
    }

    @Override
    public void finish() {
        Node node = Objects.requireNonNull(server);
        node.statistics().scalar("receivedPackets", (double) receptions);
        node.statistics().scalar("forwardedPackets", (double) forwarded);
    }
}

package org.venule.core.geonet;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Layer;
import org.venule.core.app.Node;
import org.venule.core.etsi.Cam;
import org.venule.core.failure.InputException;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.units.Time;

/**
 * The layer that puts a GeoNetworking router above a NIC. It takes the packets of a {@link GeoRequest}, CAMs, and
 * packets that already have a {@link GeoHeader}; all others pass untouched.
 */
public final class GeoNetworking implements Layer {
    private static final GeoRequest CAM =
            GeoRequest.singleHop().with(Btp.to(Btp.CAM_PORT)).withLifetime(Time.SECOND);

    private @Nullable GeoRouter router;

    /**
     * The layer above one of a node's NICs.
     *
     * @throws InputException if there is none
     */
    public static GeoNetworking of(Node node, String nic) {
        return node.layerOf(nic, GeoNetworking.class)
                .orElseThrow(() -> new InputException(
                        node.name(),
                        "an application needs GeoNetworking, and the node has no such layer",
                        "Set its layerType = \"GeoNetworking\"."));
    }

    /** Hands each packet for a BTP port to a service, ahead of the applications and in place of any other service. */
    public void bind(int btpPort, Consumer<Reception> service) {
        router().services.put(btpPort, service);
    }

    /** The service that has been {@link #bind bound} to a port. */
    public Optional<Consumer<Reception>> serviceAt(int btpPort) {
        return Optional.ofNullable(router().services.get(btpPort));
    }

    /** Why the router takes no packet for an area, if it does not. */
    public Optional<String> objectionTo(GeoArea area) {
        double most = router().settings.maxAreaSquareKilometers();
        return area.squareKilometers() <= most
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "the area has %.1f km^2, and EN 302 636-4-1 allows no more than"
                                + " geonet.maxAreaSquareKilometers, %s",
                        area.squareKilometers(),
                        most));
    }

    @Override
    public void start(Port port) {
        router = new GeoRouter(port);
    }

    @Override
    public boolean onSend(Packet packet, Port port) {
        if (packet.header() instanceof GeoRequest request) {
            check(request, packet, port);
            int wholeBytes = (packet.bits() + Byte.SIZE - 1) / Byte.SIZE;
            int bits = Byte.SIZE * wholeBytes + request.transport().overheadBits();
            return router().originate(request, packet.withHeader(request, bits));
        } else if (packet.header() instanceof GeoHeader header) {
            return router().send(packet, header);
        } else if (packet.message() instanceof Cam && packet.isBroadcast()) {
            // Its length counts all headers already.
            return router().originate(CAM, packet);
        }
        return port.sendDown(packet);
    }

    @Override
    public void onReception(Reception reception, Port port) {
        if (reception.packet().header() instanceof GeoHeader header) {
            router().receive(reception, header);
        } else {
            port.deliverUp(reception);
        }
    }

    @Override
    public void onSendFailed(Packet packet, Port port) {
        if (packet.header() instanceof GeoHeader header) {
            router().count(GeoCounter.DROPPED);
            if (header.source().address() != port.node().address()) {
                return;
            }
        }
        port.reportFailure(packet);
    }

    @Override
    public void finish(Port port) {
        if (router != null) {
            router.recordCounts();
        }
    }

    private void check(GeoRequest request, Packet payload, Port port) {
        if (payload.bits() > Byte.SIZE * GeoRequest.MOST_PAYLOAD_BYTES) {
            throw new IllegalArgumentException("GeoNetworking carries at most " + GeoRequest.MOST_PAYLOAD_BYTES
                    + " bytes, not " + payload.bits() + " bits");
        }
        if (port.isAdHoc() && !payload.isBroadcast()) {
            throw new IllegalArgumentException("GeoNetworking chooses the next hop itself, and takes no unicast");
        }
        Optional<String> objection = Optional.ofNullable(request.area()).flatMap(this::objectionTo);
        if (objection.isPresent()) {
            throw new IllegalArgumentException(objection.get());
        }
    }

    private GeoRouter router() {
        return Objects.requireNonNull(router);
    }
}

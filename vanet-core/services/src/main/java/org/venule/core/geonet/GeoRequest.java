package org.venule.core.geonet;

import org.jspecify.annotations.Nullable;
import org.venule.core.app.Node;
import org.venule.core.event.Message;
import org.venule.core.geonet.GeoHeader.Transport;
import org.venule.core.geonet.bytes.Lifetime;
import org.venule.core.radio.Packet;
import org.venule.core.units.Time;

/**
 * Where a packet is to go, and how: {@code GeoRequest.toArea(area).send(node, packet)}.
 *
 * @param area that of a geobroadcast, and null in others
 * @param hopLimit 0 for the layer's default
 * @param lifetime in picoseconds; 0 for the layer's default
 */
public record GeoRequest(
        Transport transport, @Nullable GeoArea area, Btp btp, int hopLimit, long lifetime, boolean storesAndCarries)
        implements Message {
    /** The standard's itsGnMaxSduSize, less the header of BTP. */
    public static final int MOST_PAYLOAD_BYTES = 1398 - Btp.BYTES;

    static final int MOST_HOPS = 255;

    /** Refuses what the standard forbids. */
    public GeoRequest {
        if (transport == Transport.BEACON || (transport == Transport.GEOBROADCAST) == (area == null)) {
            throw new IllegalArgumentException("only a geobroadcast has an area, and only the layer sends beacons");
        }
        if (hopLimit < 0 || hopLimit > (transport.isForwarded() ? MOST_HOPS : 1)) {
            throw new IllegalArgumentException(
                    "the hop limit " + hopLimit + " is not one of 1 to " + (transport.isForwarded() ? MOST_HOPS : 1));
        }
        if (lifetime != 0 && (lifetime < Lifetime.LEAST || lifetime > Lifetime.MOST)) {
            throw new IllegalArgumentException("a packet lives 0.05 to 600 s, not " + Time.format(lifetime) + " s");
        }
    }

    /** To all who hear it. */
    public static GeoRequest singleHop() {
        return new GeoRequest(Transport.SINGLE_HOP, null, Btp.to(0), 1, 0, false);
    }

    /** To all within that many hops. */
    public static GeoRequest withinHops(int hops) {
        return new GeoRequest(Transport.TOPOLOGICAL, null, Btp.to(0), 0, 0, false).withHopLimit(hops);
    }

    /** To all in an area, which the sender need not be in. */
    public static GeoRequest toArea(GeoArea area) {
        return new GeoRequest(Transport.GEOBROADCAST, area, Btp.to(0), 0, 0, false);
    }

    /** This request with another header of BTP, in place of that for port 0. */
    public GeoRequest with(Btp ports) {
        return new GeoRequest(transport, area, ports, hopLimit, lifetime, storesAndCarries);
    }

    /** This request with a hop limit of its own. */
    public GeoRequest withHopLimit(int hops) {
        if (hops == 0) {
            throw new IllegalArgumentException("the hop limit 0 is not one of 1 to " + MOST_HOPS);
        }
        return new GeoRequest(transport, area, btp, hops, lifetime, storesAndCarries);
    }

    /** This request with a time of its own for which the packet may wait in buffers, in picoseconds. */
    public GeoRequest withLifetime(long time) {
        if (time == 0) {
            throw new IllegalArgumentException("a packet lives 0.05 to 600 s, not 0 s");
        }
        return new GeoRequest(transport, area, btp, hopLimit, time, storesAndCarries);
    }

    /** This request for a packet that a node keeps while it has nobody to pass it to, or that it sends regardless. */
    public GeoRequest withStoreAndCarry(boolean carries) {
        return new GeoRequest(transport, area, btp, hopLimit, lifetime, carries);
    }

    /**
     * Sends a packet through the layer of its NIC, and tells whether there was room.
     *
     * @param payload its length is without any header; the layer adds them all
     */
    public boolean send(Node node, Packet payload) {
        GeoNetworking.of(node, payload.nic().orElseGet(() -> node.nics().get(0)));
        return node.send(payload.withHeader(this, payload.bits()));
    }
}

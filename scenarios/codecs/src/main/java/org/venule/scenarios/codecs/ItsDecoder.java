package org.venule.scenarios.codecs;

import java.util.function.LongToIntFunction;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Node;
import org.venule.core.cp.Cpm;
import org.venule.core.event.Message;
import org.venule.core.geonet.Btp;
import org.venule.core.geonet.GeoArea;
import org.venule.core.geonet.GeoHeader;
import org.venule.core.geonet.GeoHeader.Transport;
import org.venule.core.geonet.PositionVector;
import org.venule.core.geonet.bytes.Lifetime;
import org.venule.core.radio.Packet;
import org.venule.scenarios.codecs.ItsDatum.MapPoint;
import org.venule.scenarios.codecs.ItsDatum.Wgs84Point;

/** Reads the packets of one stack: GeoNetworking, signed or not, BTP, and a CAM, DENM or CPM. For one thread. */
public final class ItsDecoder {
    private static final int LOWEST_TRAFFIC_CLASS = 3;

    private final StackClock clock = new StackClock();
    private final int ownAddress;
    private final LongToIntFunction addressOfMac;

    /** A long position vector as it is on air. */
    private record Source(long mac, int stationType, long millis, Wgs84Point point, boolean isAccurate, double speed) {}

    /**
     * @param ownAddress of the stack's node
     * @param addressOfMac the node that a MAC address means, or {@link Packet#BROADCAST} if none does. A packet from
     *     such a source is the stack's own
     */
    public ItsDecoder(int ownAddress, LongToIntFunction addressOfMac) {
        this.ownAddress = ownAddress;
        this.addressOfMac = addressOfMac;
    }

    /**
     * Null for a packet that no simulated router could handle: of another version or type, encrypted, without BTP, or
     * for an area that is not on the map.
     *
     * @throws MalformedPacketException if what is read of it breaks its standard
     */
    public @Nullable DecodedPacket read(byte[] packet, ItsDatum datum, long now) {
        BitReader basic = new BitReader(packet);
        long version = basic.take(4);
        long next = basic.take(4);
        long lifetime = Lifetime.decode((int) basic.skip(8).take(8));
        int remainingHops = (int) basic.take(8);
        if (version > HeaderFields.VERSION
                || (next != HeaderFields.COMMON_HEADER && next != HeaderFields.SECURED_PACKET)) {
            return null;
        }
        BitReader in = next == HeaderFields.SECURED_PACKET ? SecuredPacket.open(basic) : basic;
        return in == null ? null : read(in, lifetime, remainingHops, datum, now);
    }

    private @Nullable DecodedPacket read(BitReader in, long lifetime, int remainingHops, ItsDatum datum, long now) {
        long next = in.take(4);
        int type = (int) in.skip(4).take(8);
        boolean storesAndCarries = in.flag();
        int trafficClass = (int) Math.min(LOWEST_TRAFFIC_CLASS, in.skip(1).take(6));
        long payloadBytes = in.skip(8).take(16);
        int hopLimit = (int) in.take(8);
        in.skip(8);
        Transport transport = HeaderFields.transportOf(type);
        boolean hasBtp = transport != Transport.BEACON;
        if (transport == null || (hasBtp && next != HeaderFields.BTP_A && next != HeaderFields.BTP_B)) {
            return null;
        }
        boolean isForwarded = transport.isForwarded();
        if (isForwarded && remainingHops > hopLimit) {
            throw new MalformedPacketException("it has more hops left than its limit");
        }
        int sequenceNumber = isForwarded ? (int) in.part(32).take(16) : 0;
        Source source = source(in);
        GeoArea area = null;
        if (transport == Transport.GEOBROADCAST) {
            area = area(in, GeoArea.Shape.values()[type - HeaderFields.typeOf(transport)], datum);
            if (area == null) {
                return null;
            }
        }
        BitReader payload = in.skipIf(transport == Transport.SINGLE_HOP, 32).part(Byte.SIZE * payloadBytes);
        Btp btp = hasBtp ? new Btp(next == HeaderFields.BTP_A, (int) payload.take(16), (int) payload.take(16)) : null;
        GeoHeader header = new GeoHeader(
                transport,
                lifetime,
                isForwarded ? remainingHops : 1,
                isForwarded ? hopLimit : 1,
                trafficClass,
                storesAndCarries,
                sequenceNumber,
                onMap(source, datum, now),
                area,
                btp);
        MessageContext context = new MessageContext(datum, now, source.speed, source.point.courseDegrees());
        return new DecodedPacket(header, btp == null ? null : message(payload, btp, header, context));
    }

    private static Source source(BitReader in) {
        int stationType = (int) in.skip(1).take(5);
        long mac = in.skip(10).take(48);
        long millis = in.take(32);
        Wgs84Point point = new Wgs84Point(in.takeSigned(32), in.takeSigned(32), 0);
        boolean isAccurate = in.flag();
        double speed = Math.abs(in.takeSigned(15)) / 100.0;
        double course = in.take(16) % DataElements.FULL_TURN / 10.0;
        return new Source(mac, stationType, millis, point.facing(course), isAccurate, speed);
    }

    /** The stack's own position dates from now. One that is not on the map counts as inaccurate. */
    private PositionVector onMap(Source source, ItsDatum datum, long now) {
        int named = addressOfMac.applyAsInt(source.mac);
        int address = named == Packet.BROADCAST ? ownAddress : named;
        MapPoint at = datum.toMap(source.point);
        return new PositionVector(
                address,
                source.stationType,
                address == ownAddress ? now : Math.min(now, datum.time(source.millis, now)),
                at == null ? new Node.Position(0, 0) : at.position(),
                at != null && source.isAccurate,
                source.speed,
                at == null ? 0 : at.headingRadians());
    }

    private static @Nullable GeoArea area(BitReader in, GeoArea.Shape shape, ItsDatum datum) {
        Wgs84Point centre = new Wgs84Point(in.takeSigned(32), in.takeSigned(32), 0);
        boolean isCircle = shape == GeoArea.Shape.CIRCLE;
        int along = (int) in.take(16);
        int across = (int) in.take(16);
        MapPoint at = datum.toMap(centre.facing((int) in.part(32).take(16)));
        if (along == 0 || (across == 0 && !isCircle)) {
            throw new MalformedPacketException("its area is empty");
        } else if (at == null) {
            return null;
        }
        return isCircle
                ? GeoArea.circle(at.position(), along)
                : new GeoArea(shape, at.position(), along, across, at.headingRadians());
    }

    private @Nullable Message message(BitReader in, Btp btp, GeoHeader header, MessageContext context) {
        int port = btp.destinationPort();
        if (btp.isInteractive() || (port != Btp.CAM_PORT && port != Btp.DENM_PORT && port != Cpm.PORT)) {
            return null;
        }
        long version = in.take(8);
        long id = in.take(8);
        if (port == Btp.CAM_PORT) {
            return id == CamCodec.MESSAGE_ID && (version == 1 || version == DataElements.VERSION)
                    ? CamCodec.read(in, context)
                    : null;
        } else if (version != DataElements.VERSION) {
            return null;
        } else if (port == Cpm.PORT) {
            return id == CpmCodec.MESSAGE_ID ? CpmCodec.read(in, context) : null;
        }
        // What the stack only forwards has the times of another station.
        StackClock times = header.source().address() == ownAddress ? clock : null;
        return id == DenmCodec.MESSAGE_ID ? DenmCodec.read(in, context, times) : null;
    }
}

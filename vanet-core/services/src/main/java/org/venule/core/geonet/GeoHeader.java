package org.venule.core.geonet;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.Message;
import org.venule.core.geonet.bytes.Lifetime;
import org.venule.core.radio.Packet;
import org.venule.core.radio.RawFrame;

/**
 * The basic, common and extended headers of GeoNetworking, and that of BTP. It is a packet's {@link Packet#header}.
 *
 * @param lifetime what is left of it, in picoseconds; one of those that a header can hold
 * @param trafficClass 0 to 3, from the highest access category to the lowest
 * @param sequenceNumber counts the source's packets of several hops, modulo 65536; 0 in others
 * @param area that of a geobroadcast, and null in others
 * @param btp null in a beacon
 */
public record GeoHeader(
        Transport transport,
        long lifetime,
        int remainingHops,
        int hopLimit,
        int trafficClass,
        boolean storesAndCarries,
        int sequenceNumber,
        PositionVector source,
        @Nullable GeoArea area,
        @Nullable Btp btp)
        implements Message {
    private static final int BASIC_AND_COMMON_BYTES = 12;
    private static final int LIFETIME_BYTE = 2;

    /** The header type. */
    public enum Transport {
        BEACON(24),
        SINGLE_HOP(28),
        TOPOLOGICAL(28),
        GEOBROADCAST(44);

        private final int extendedBytes;

        Transport(int extendedBytes) {
            this.extendedBytes = extendedBytes;
        }

        /** The length of all headers of GeoNetworking and BTP. */
        public int headerBytes() {
            return BASIC_AND_COMMON_BYTES + extendedBytes + (this == BEACON ? 0 : Btp.BYTES);
        }

        /** What a frame has beyond its payload: those headers, and the link layer's. */
        public int overheadBits() {
            return Byte.SIZE * (RawFrame.OVERHEAD_BYTES + headerBytes());
        }

        /** Whether routers pass such packets on. They have a sequence number. */
        public boolean isForwarded() {
            return this == TOPOLOGICAL || this == GEOBROADCAST;
        }
    }

    /** That of a packet which has passed the layer. */
    public static Optional<GeoHeader> of(Packet packet) {
        return packet.header() instanceof GeoHeader header ? Optional.of(header) : Optional.empty();
    }

    /** How many hops the packet has made when it arrives with this header. */
    public int hops() {
        return hopLimit - remainingHops + 1;
    }

    /** A stack's frame as a router sends it on. Only the basic header changes, which no signature covers. */
    RawFrame writtenInto(RawFrame frame, int sender, int nextHop) {
        byte[] bytes = frame.payload().clone();
        bytes[LIFETIME_BYTE] = (byte) Lifetime.encode(lifetime);
        bytes[LIFETIME_BYTE + 1] = (byte) remainingHops;
        return new RawFrame(RawFrame.macOf(sender), RawFrame.macOf(nextHop), frame.etherType(), bytes);
    }

    GeoHeader sentOn(long newLifetime, int hopsLeft, PositionVector newSource) {
        return new GeoHeader(
                transport,
                newLifetime,
                hopsLeft,
                hopLimit,
                trafficClass,
                storesAndCarries,
                sequenceNumber,
                newSource,
                area,
                btp);
    }
}

package org.venule.scenarios.codecs;

import org.jspecify.annotations.Nullable;
import org.venule.core.geonet.GeoArea;
import org.venule.core.geonet.GeoHeader.Transport;

/** The numbers in the headers of GeoNetworking, ETSI EN 302 636-4-1, clause 9. */
final class HeaderFields {
    static final int VERSION = 1;

    // What follows the basic header.
    static final int COMMON_HEADER = 1;
    static final int SECURED_PACKET = 2;

    // What follows the extended header.
    static final int ANY = 0;
    static final int BTP_A = 1;
    static final int BTP_B = 2;

    private HeaderFields() {}

    /** The header type and subtype. A geobroadcast adds the number of its area's shape. */
    static int typeOf(Transport transport) {
        return switch (transport) {
            case BEACON -> 0x10;
            case GEOBROADCAST -> 0x40;
            case SINGLE_HOP -> 0x50;
            case TOPOLOGICAL -> 0x51;
        };
    }

    /** Null for the types that Venule's router does not have: unicast, anycast and the location service. */
    static @Nullable Transport transportOf(int type) {
        for (Transport transport : Transport.values()) {
            int subtypes = transport == Transport.GEOBROADCAST ? GeoArea.Shape.values().length : 1;
            if (type >= typeOf(transport) && type < typeOf(transport) + subtypes) {
                return transport;
            }
        }
        return null;
    }
}

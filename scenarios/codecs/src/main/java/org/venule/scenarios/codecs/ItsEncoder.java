package org.venule.scenarios.codecs;

import org.venule.core.cp.Cpm;
import org.venule.core.den.Denm;
import org.venule.core.etsi.Cam;
import org.venule.core.geonet.Btp;
import org.venule.core.geonet.GeoArea;
import org.venule.core.geonet.GeoHeader;
import org.venule.core.geonet.GeoHeader.Transport;
import org.venule.core.geonet.PositionVector;
import org.venule.core.geonet.bytes.Lifetime;
import org.venule.core.radio.RawFrame;
import org.venule.scenarios.codecs.ItsDatum.Wgs84Point;

/** Writes unsigned packets of GeoNetworking (ETSI EN 302 636-4-1) and BTP (EN 302 636-5-1). Any thread may use it. */
public final class ItsEncoder {
    /** That of GeoNetworking. */
    public static final int ETHER_TYPE = 0x8947;

    private ItsEncoder() {}

    /** The packet of a CAM, whose station is the header's source. */
    public static byte[] packet(GeoHeader header, Cam cam, ItsDatum datum) {
        PositionVector source = header.source();
        return packet(header, CamCodec.write(cam, source.address(), source.stationType(), datum), datum);
    }

    /** The packet of a DENM. */
    public static byte[] packet(GeoHeader header, Denm denm, ItsDatum datum) {
        return packet(header, DenmCodec.write(denm, datum), datum);
    }

    /** The packet of a CPM. */
    public static byte[] packet(GeoHeader header, Cpm cpm, ItsDatum datum) {
        return packet(header, CpmCodec.write(cpm, datum), datum);
    }

    /** The packet of any payload. A beacon has none. */
    public static byte[] packet(GeoHeader header, byte[] payload, ItsDatum datum) {
        Btp btp = header.btp();
        GeoArea area = header.area();
        BitWriter out = new BitWriter().put(HeaderFields.VERSION, 4).put(HeaderFields.COMMON_HEADER, 4);
        out.put(0, 8).put(Lifetime.encode(header.lifetime()), 8).put(header.remainingHops(), 8);

        out.put(btp == null ? HeaderFields.ANY : btp.isInteractive() ? HeaderFields.BTP_A : HeaderFields.BTP_B, 4);
        out.put(0, 4)
                .put(
                        HeaderFields.typeOf(header.transport())
                                + (area == null ? 0 : area.shape().ordinal()),
                        8);
        out.flag(header.storesAndCarries()).flag(false).put(header.trafficClass(), 6);
        out.flag(header.source().isMobile()).put(0, 7);
        out.put(btp == null ? 0 : Btp.BYTES + payload.length, 16)
                .put(header.hopLimit(), 8)
                .put(0, 8);

        if (header.transport().isForwarded()) {
            out.put(header.sequenceNumber(), 16).put(0, 16);
        }
        putSource(out, header.source(), datum);
        if (area != null) {
            putArea(out, area, datum);
        } else if (header.transport() == Transport.SINGLE_HOP) {
            out.put(0, 32); // media-dependent data
        }
        if (btp != null) {
            out.put(btp.destinationPort(), 16).put(btp.sourcePortOrInfo(), 16).put(payload);
        }
        return out.toBytes();
    }

    private static void putSource(BitWriter out, PositionVector source, ItsDatum datum) {
        Wgs84Point point = datum.toGlobe(source.position(), source.headingRadians());
        out.flag(false).put(source.stationType(), 5).put(0, 10).put(RawFrame.macOf(source.address()), 48);
        out.put(datum.millis(source.time()), 32).put(point.latitude(), 32).put(point.longitude(), 32);
        out.flag(source.isAccurate()).put(DataElements.centimetersPerSecond(source.speedMetersPerSecond()), 15);
        out.put(DataElements.tenths(point.courseDegrees()), 16);
    }

    /** In whole metres and degrees. A circle has neither a second distance nor an angle. */
    private static void putArea(BitWriter out, GeoArea area, ItsDatum datum) {
        Wgs84Point centre = datum.toGlobe(area.centre(), area.headingRadians());
        out.put(centre.latitude(), 32).put(centre.longitude(), 32).put(wholeMeters(area.aMeters()), 16);
        boolean isCircle = area.shape() == GeoArea.Shape.CIRCLE;
        out.put(isCircle ? 0 : wholeMeters(area.bMeters()), 16);
        out.put(isCircle ? 0 : Math.round(centre.courseDegrees()) % 360, 16).put(0, 16);
    }

    private static long wholeMeters(double meters) {
        return Math.max(1, Math.round(meters));
    }
}

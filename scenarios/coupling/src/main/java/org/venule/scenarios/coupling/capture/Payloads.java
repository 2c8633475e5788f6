package org.venule.scenarios.coupling.capture;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Node;
import org.venule.core.cp.Cpm;
import org.venule.core.demo.Advertisement;
import org.venule.core.demo.Beacon;
import org.venule.core.demo.RoadWarning;
import org.venule.core.den.Denm;
import org.venule.core.etsi.Cam;
import org.venule.core.event.Message;
import org.venule.core.geonet.Btp;
import org.venule.core.geonet.GeoHeader;
import org.venule.core.geonet.PositionVector;
import org.venule.core.geonet.StationType;
import org.venule.core.geonet.bytes.StackFrame;
import org.venule.core.node.SimulatedNode;
import org.venule.core.radio.Packet;
import org.venule.core.radio.RawFrame;
import org.venule.core.radio.Transmission;
import org.venule.core.units.Time;
import org.venule.scenarios.codecs.ItsDatum;
import org.venule.scenarios.codecs.ItsEncoder;
import org.venule.scenarios.codecs.MapProjection;
import org.venule.scenarios.run.assembly.RunObserver;

/**
 * Gives each simulated frame its bytes. A payload is padded with zeros to the length that the frame has on air. One
 * thread at a time may use it; {@link #forListener} gives one for another.
 */
public final class Payloads {
    /** The epoch of a run that has been given none. With it, a date reads as the simulated time. */
    public static final Instant NO_DATE = Instant.EPOCH;

    private static final int LOCAL_EXPERIMENT = 0x88b5;
    private static final int WSMP = 0x88dc;
    private static final byte WSMP_VERSION = 3;
    private static final byte PSID_FOR_TESTING = 0x7f;
    private static final int WSMP_HEADER_BYTES = 5;
    private static final int TWO_BYTE_LENGTH = 0x8000;

    private static final byte OTHER = 0;
    private static final byte BEACON = 1;
    private static final byte ROAD_WARNING = 2;
    private static final byte ADVERTISEMENT = 3;
    private static final int MAX_TEXT_BYTES = 255;

    private static final long LOW_FREQUENCY_INTERVAL = 500 * Time.MILLISECOND;

    /** That of user priority 0. */
    private static final int BEST_EFFORT = 2;

    private final BeaconFormat beacons;
    private final ItsDatum datum;

    /** By the nodes' addresses. All listeners share it. */
    private final Map<Integer, Integer> stationTypes;

    /** When each sender's beacon was last given a low-frequency container. */
    private final Map<Integer, Long> lowFrequencyTimes = new HashMap<>();

    public Payloads(BeaconFormat beacons, ItsDatum datum) {
        this(beacons, datum, new ConcurrentHashMap<>());
    }

    private Payloads(BeaconFormat beacons, ItsDatum datum, Map<Integer, Integer> stationTypes) {
        this.beacons = beacons;
        this.datum = datum;
        this.stationTypes = stationTypes;
    }

    /** The same for another capture or gateway, which has seen no beacon yet. */
    public Payloads forListener() {
        return withEpoch(datum.epoch());
    }

    /** The same with another date of simulated time 0. */
    public Payloads withEpoch(Instant epoch) {
        return new Payloads(beacons, new ItsDatum(datum.projection(), epoch), stationTypes);
    }

    public ItsDatum datum() {
        return datum;
    }

    public MapProjection projection() {
        return datum.projection();
    }

    /** Must watch the run. */
    public RunObserver stationObserver() {
        return new RunObserver() {
            @Override
            public void entered(SimulatedNode node) {
                stationTypes.put(node.address(), StationType.of(node.vehicle()));
            }
        };
    }

    /** The date of a simulated time. */
    public Instant dateOf(long time) {
        return datum.epoch().plusNanos(time / Time.NANOSECOND);
    }

    /** The addresses, type and payload of a data frame. */
    public RawFrame of(Transmission frame) {
        Packet packet = frame.packet();
        GeoHeader header = GeoHeader.of(packet).orElse(null);
        Optional<RawFrame> own = header == null ? packet.frame() : StackFrame.of(packet);
        if (own.isPresent()) {
            return own.get();
        }
        long source = RawFrame.macOf(frame.sender());
        long destination = RawFrame.macOf(packet.destination());
        int length = Math.min(packet.bits() / Byte.SIZE - RawFrame.OVERHEAD_BYTES, RawFrame.MAX_PAYLOAD_BYTES);
        Message message = packet.message();
        byte[] geoPacket = header == null ? withoutRouter(frame) : routed(header, message, length);
        if (geoPacket != null) {
            return new RawFrame(source, destination, ItsEncoder.ETHER_TYPE, padded(geoPacket, length));
        } else if (message instanceof Cam cam) {
            message = new Beacon(cam.x(), cam.y(), cam.speedMetersPerSecond(), cam.headingRadians(), null);
        }
        if (message instanceof Beacon && beacons == BeaconFormat.WSM) {
            return new RawFrame(
                    source, destination, WSMP, shortMessage(padded(plain(message), length - WSMP_HEADER_BYTES)));
        }
        return new RawFrame(source, destination, LOCAL_EXPERIMENT, padded(plain(message), length));
    }

    private byte[] routed(GeoHeader header, Message message, int length) {
        if (message instanceof Cam cam) {
            return ItsEncoder.packet(header, cam, datum);
        } else if (message instanceof Denm denm) {
            return ItsEncoder.packet(header, denm, datum);
        } else if (message instanceof Cpm cpm) {
            return ItsEncoder.packet(header, cpm, datum);
        }
        byte[] payload = message instanceof RawFrame raw ? raw.payload() : plain(message);
        return ItsEncoder.packet(
                header,
                Arrays.copyOf(payload, Math.max(0, length - header.transport().headerBytes())),
                datum);
    }

    /** The single-hop broadcast that stands for a message from a node without GeoNetworking, if one does. */
    private byte @Nullable [] withoutRouter(Transmission frame) {
        Message message = frame.packet().message();
        if (message instanceof Denm denm) {
            return ItsEncoder.packet(singleHop(frame, Btp.DENM_PORT, denm.eventPosition(), 0, 0), denm, datum);
        } else if (message instanceof Cpm cpm) {
            return ItsEncoder.packet(
                    singleHop(frame, Cpm.PORT, cpm.referencePosition(), 0, cpm.headingRadians()), cpm, datum);
        } else if (beacons != BeaconFormat.CAM) {
            return null;
        }
        if ((message instanceof Beacon beacon ? asCam(beacon, frame) : message) instanceof Cam cam) {
            Node.Position place = new Node.Position(cam.x(), cam.y());
            GeoHeader header = singleHop(frame, Btp.CAM_PORT, place, cam.speedMetersPerSecond(), cam.headingRadians());
            return ItsEncoder.packet(header, cam, datum);
        }
        return null;
    }

    /** A beacon has no low-frequency container of its own, so the standard's rule is applied to those that are seen. */
    private Cam asCam(Beacon beacon, Transmission frame) {
        long time = frame.queuedAt();
        long last = lowFrequencyTimes.merge(
                frame.sender(), time, (earlier, now) -> now - earlier >= LOW_FREQUENCY_INTERVAL ? now : earlier);
        return new Cam(
                time, beacon.x(), beacon.y(), beacon.speedMetersPerSecond(), beacon.headingRadians(), last == time);
    }

    private GeoHeader singleHop(Transmission frame, int port, Node.Position place, double speed, double heading) {
        int type = stationTypes.getOrDefault(frame.sender(), StationType.UNKNOWN);
        boolean isOwnPlace = port != Btp.DENM_PORT;
        PositionVector source =
                new PositionVector(frame.sender(), type, frame.queuedAt(), place, isOwnPlace, speed, heading);
        return new GeoHeader(
                GeoHeader.Transport.SINGLE_HOP, Time.SECOND, 1, 1, BEST_EFFORT, false, 0, source, null, Btp.to(port));
    }

    private static byte[] plain(Message message) {
        if (message instanceof Beacon beacon) {
            return ByteBuffer.allocate(1 + 4 * Double.BYTES)
                    .put(BEACON)
                    .putDouble(beacon.x())
                    .putDouble(beacon.y())
                    .putDouble(beacon.speedMetersPerSecond())
                    .putDouble(beacon.headingRadians())
                    .array();
        } else if (message instanceof Advertisement offer) {
            return ByteBuffer.allocate(2 + Integer.BYTES)
                    .put(ADVERTISEMENT)
                    .putInt(offer.serviceId())
                    .put((byte) offer.channel().number())
                    .array();
        }
        return message instanceof RoadWarning warning
                ? withText(ROAD_WARNING, warning.roadId())
                : withText(OTHER, message.getClass().getName());
    }

    private static byte[] withText(byte kind, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        int length = Math.min(bytes.length, MAX_TEXT_BYTES);
        return ByteBuffer.allocate(2 + length)
                .put(kind)
                .put((byte) length)
                .put(bytes, 0, length)
                .array();
    }

    /** A length below 128 takes one byte, and a zero after the message makes up for it. */
    private static byte[] shortMessage(byte[] data) {
        ByteBuffer message = ByteBuffer.allocate(WSMP_HEADER_BYTES + data.length);
        message.put(WSMP_VERSION).put((byte) 0).put(PSID_FOR_TESTING);
        if (data.length <= Byte.MAX_VALUE) {
            message.put((byte) data.length);
        } else {
            message.putShort((short) (TWO_BYTE_LENGTH | data.length));
        }
        return message.put(data).array();
    }

    private static byte[] padded(byte[] bytes, int length) {
        return Arrays.copyOf(bytes, Math.max(bytes.length, length));
    }
}

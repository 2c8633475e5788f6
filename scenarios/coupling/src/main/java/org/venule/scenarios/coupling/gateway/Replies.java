package org.venule.scenarios.coupling.gateway;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.venule.core.demo.Beacon;
import org.venule.core.node.SimulatedNode;
import org.venule.core.radio.Packet;
import org.venule.core.radio.RawFrame;
import org.venule.core.radio.Reception;
import org.venule.core.radio.Transmission;
import org.venule.core.units.Decibels;
import org.venule.scenarios.codecs.GnssFix;
import org.venule.scenarios.codecs.MapProjection;
import org.venule.scenarios.coupling.devices.DeviceNode;
import org.venule.scenarios.coupling.devices.Notice;

/** Writes and sends the datagrams for devices. */
final class Replies {
    private static final int MAX_NAME_BYTES = 255;

    private final UdpPort port;
    private final @Nullable Signer signer;
    private final ByteBuffer out = ByteBuffer.allocateDirect(UdpPort.MAX_DATAGRAM_BYTES);

    Replies(UdpPort port, @Nullable Signer signer) {
        this.port = port;
        this.signer = signer;
    }

    /** It is shorter than any request, so a forged sender gains nothing by it. */
    void challenge(Session to) {
        DeviceProtocol.header(out, DeviceProtocol.CHALLENGE, 0, to.token);
        send(to);
    }

    void attached(Session to, long time) {
        DeviceNode deviceNode = to.deviceNode;
        begin(to, DeviceProtocol.ATTACHED, time)
                .putInt(
                        deviceNode == null
                                ? Packet.BROADCAST
                                : deviceNode.node().address());
        putName(deviceNode == null ? "" : deviceNode.node().name());
        putName(deviceNode == null ? "" : deviceNode.vehicleId());
        send(to);
    }

    void notice(Session to, long time, Notice notice) {
        begin(to, DeviceProtocol.NOTICE, time)
                .put((byte) notice.code)
                .put(notice.text.getBytes(StandardCharsets.UTF_8));
        send(to);
    }

    void time(Session to, long time) {
        begin(to, DeviceProtocol.TIME, time);
        send(to);
    }

    void frame(Session to, Reception reception, RawFrame raw) {
        Transmission frame = reception.transmission();
        begin(to, DeviceProtocol.FRAME, reception.time())
                .putInt(frame.sender())
                .putInt(frame.packet().destination());
        out.putFloat((float) reception.power().value()).putFloat((float) Decibels.ofFactor(reception.sinr()));
        out.put((byte) frame.packet().userPriority()).put((byte) frame.channel().number());
        out.put((byte) (frame.bitrate().bitsPerSecond() / DeviceProtocol.BITRATE_STEP))
                .putChar((char) raw.etherType());
        out.put(raw.payload(), 0, Math.min(raw.payload().length, RawFrame.MAX_PAYLOAD_BYTES));
        send(to);
    }

    void state(Session to, long time, DeviceNode deviceNode, MapProjection projection) {
        SimulatedNode node = deviceNode.node();
        Beacon state = deviceNode.state();
        GnssFix fix = projection.fix(state);
        begin(to, DeviceProtocol.STATE, time).putDouble(state.x()).putDouble(state.y());
        out.putDouble(state.speedMetersPerSecond()).putDouble(state.headingRadians());
        out.putDouble(fix.latitude()).putDouble(fix.longitude());
        out.putFloat((float) node.nic().channelBusyRatio())
                .put((byte) node.nic().channel().number());
        send(to);
    }

    private ByteBuffer begin(Session to, int type, long time) {
        return DeviceProtocol.header(out, type, ++to.sent, to.token).putLong(time);
    }

    private void putName(String name) {
        byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
        int length = Math.min(bytes.length, MAX_NAME_BYTES);
        out.put((byte) length).put(bytes, 0, length);
    }

    private void send(Session to) {
        if (signer != null) {
            signer.sign(out);
        }
        port.send(out.flip(), to.peer);
    }
}

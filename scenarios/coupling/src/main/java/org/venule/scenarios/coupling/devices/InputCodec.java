package org.venule.scenarios.coupling.devices;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Channel;
import org.venule.core.radio.RawFrame;
import org.venule.core.units.Dbm;
import org.venule.scenarios.codecs.DecodedPacket;

/** The bytes of a {@link DeviceInput} in a recording. Channels and rates go by their numbers, which never change. */
final class InputCodec {
    private static final byte ATTACH = 1;
    private static final byte DETACH = 2;
    private static final byte SEND = 3;
    private static final byte MOVE = 4;
    private static final byte SPEED = 5;
    /** A CAM without its headers, and then what SEND has. It is no longer written. */
    private static final byte SEND_CAM = 6;

    /** What {@link DecodedPacketCodec} writes, and then what SEND has. Since format 3. */
    private static final byte SEND_DECODED = 7;

    private InputCodec() {}

    static void put(ByteBuffer out, DeviceInput input) {
        if (input instanceof DeviceInput.Attach attach) {
            out.put(ATTACH).put((byte) (attach.keepsApplication() ? 1 : 0));
        } else if (input instanceof DeviceInput.Send send) {
            RawFrame frame = send.frame();
            Bitrate bitrate = send.bitrate();
            Dbm power = send.power();
            putKind(out, send.decoded())
                    .putInt(send.destination())
                    .put((byte) send.priority())
                    .putInt(send.channel().number());
            out.putLong(bitrate == null ? 0 : bitrate.bitsPerSecond())
                    .putDouble(power == null ? Double.NaN : power.value());
            out.putLong(frame.source())
                    .putLong(frame.destination())
                    .putChar((char) frame.etherType())
                    .put(frame.payload());
        } else if (input instanceof DeviceInput.Move to) {
            out.put(MOVE).putDouble(to.x()).putDouble(to.y()).putDouble(to.headingRadians());
        } else if (input instanceof DeviceInput.Speed speed) {
            out.put(SPEED).putDouble(speed.metersPerSecond());
        } else {
            out.put(DETACH);
        }
    }

    /** Reads all that remains. Bytes that are no input throw an {@link IllegalArgumentException} or underflow. */
    static DeviceInput get(ByteBuffer in) {
        return switch (in.get()) {
            case ATTACH -> new DeviceInput.Attach(in.get() != 0);
            case DETACH -> new DeviceInput.Detach();
            case SEND -> getSend(in, null);
            case SEND_CAM -> getSend(in, new DecodedPacket(null, new DecodedPacketCodec(in).cam()));
            case SEND_DECODED -> getSend(in, new DecodedPacketCodec(in).get());
            case MOVE -> new DeviceInput.Move(in.getDouble(), in.getDouble(), in.getDouble());
            case SPEED -> new DeviceInput.Speed(in.getDouble());
            default -> throw new IllegalArgumentException("an unknown kind of input");
        };
    }

    private static ByteBuffer putKind(ByteBuffer out, @Nullable DecodedPacket decoded) {
        if (decoded == null) {
            return out.put(SEND);
        }
        new DecodedPacketCodec(out.put(SEND_DECODED)).put(decoded);
        return out;
    }

    private static DeviceInput getSend(ByteBuffer in, @Nullable DecodedPacket decoded) {
        int destination = in.getInt();
        int priority = in.get();
        Channel channel = Channel.of(in.getInt()).orElseThrow(IllegalArgumentException::new);
        Bitrate bitrate = Bitrate.of((double) in.getLong()).orElse(null);
        double dbm = in.getDouble();
        RawFrame frame = new RawFrame(in.getLong(), in.getLong(), in.getChar(), new byte[in.remaining()]);
        in.get(frame.payload());
        DeviceInput.Send send = new DeviceInput.Send(
                frame, destination, priority, channel, bitrate, Double.isNaN(dbm) ? null : new Dbm(dbm), decoded);
        send.packet(); // refuses a priority that does not exist
        return send;
    }
}

package org.venule.core.radio;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.Message;
import org.venule.core.units.Dbm;

/** What an application hands to a NIC: a message, its length on air, and how to send it. Immutable. */
public final class Packet {
    /** The destination of a packet for all who hear it. */
    public static final int BROADCAST = -1;

    private static final int HIGHEST_PRIORITY = 7;

    /** Beyond any radio, and far from where a receiver's sum of powers would overflow and stay spoilt. */
    private static final double MOST_DBM = 1000;

    private final Message message;
    private final int bits;
    private final int destination;
    private final int userPriority;
    private final boolean onServiceChannel;
    private final @Nullable Dbm power;
    private final @Nullable Bitrate bitrate;
    private final @Nullable String nic;
    private final @Nullable RawFrame frame;
    private final @Nullable Message header;
    private final @Nullable Handover handover;

    private Packet(
            Message message,
            int bits,
            int destination,
            int userPriority,
            boolean onServiceChannel,
            @Nullable Dbm power,
            @Nullable Bitrate bitrate,
            @Nullable String nic,
            @Nullable RawFrame frame,
            @Nullable Message header,
            @Nullable Handover handover) {
        if (bits < 0) {
            throw new IllegalArgumentException("a packet cannot have " + bits + " bits");
        }
        if (userPriority < 0 || userPriority > HIGHEST_PRIORITY) {
            throw new IllegalArgumentException("the user priority " + userPriority + " is not one of 0 to 7");
        }
        this.message = message;
        this.bits = bits;
        this.destination = destination;
        this.userPriority = userPriority;
        this.onServiceChannel = onServiceChannel;
        this.power = power;
        this.bitrate = bitrate;
        this.nic = nic;
        this.frame = frame;
        this.header = header;
        this.handover = handover;
    }

    /**
     * A broadcast on the control channel at priority 7, with the MAC's power and bit rate.
     *
     * @param bits the whole length with all headers; the MAC adds none
     */
    public static Packet of(Message message, int bits) {
        return new Packet(message, bits, BROADCAST, HIGHEST_PRIORITY, false, null, null, null, null, null, null);
    }

    /** A broadcast of a frame's bytes, which applications receive as the message that these bytes mean. */
    public static Packet of(Message meaning, RawFrame frame) {
        return new Packet(
                meaning,
                frame.toPacket().bits(),
                BROADCAST,
                HIGHEST_PRIORITY,
                false,
                null,
                null,
                null,
                frame,
                null,
                null);
    }

    /** This packet with another whole length. */
    public Packet withBits(int length) {
        if (frame().isPresent()) {
            throw new IllegalStateException("a packet of real bytes has their length");
        }
        return new Packet(
                message,
                length,
                destination,
                userPriority,
                onServiceChannel,
                power,
                bitrate,
                nic,
                frame,
                header,
                handover);
    }

    /** This packet with another message and whole length, as a layer wraps or unwraps it. */
    public Packet withMessage(Message content, int length) {
        return new Packet(
                content,
                length,
                destination,
                userPriority,
                onServiceChannel,
                power,
                bitrate,
                nic,
                null,
                header,
                handover);
    }

    /**
     * This packet with a layer's header, in place of any other, and another whole length. The header travels beside the
     * message, so a node without that layer still understands the packet.
     */
    public Packet withHeader(Message layerHeader, int length) {
        RawFrame bytes = length == bits ? frame : null;
        return new Packet(
                message,
                length,
                destination,
                userPriority,
                onServiceChannel,
                power,
                bitrate,
                nic,
                bytes,
                layerHeader,
                handover);
    }

    /** What {@link #withHeader} has given it, or null. */
    public @Nullable Message header() {
        return header;
    }

    /** This packet as a unicast to the node with that address. */
    public Packet to(int address) {
        return new Packet(
                message, bits, address, userPriority, onServiceChannel, power, bitrate, nic, frame, header, handover);
    }

    /** This packet at a user priority: 1 and 2 are background, 0 and 3 best effort, 4 and 5 video, 6 and 7 voice. */
    public Packet withUserPriority(int priority) {
        return new Packet(
                message, bits, destination, priority, onServiceChannel, power, bitrate, nic, frame, header, handover);
    }

    /** This packet for the service channel to which the node is tuned when it is sent, or for the control channel. */
    public Packet withServiceChannel(boolean service) {
        return new Packet(
                message, bits, destination, userPriority, service, power, bitrate, nic, frame, header, handover);
    }

    /** This packet with a transmit power of its own, in place of the MAC's. */
    public Packet withPower(Dbm transmitPower) {
        if (!(transmitPower.value() <= MOST_DBM)) {
            throw new IllegalArgumentException("a packet cannot be sent with " + transmitPower.value() + " dBm");
        }
        return new Packet(
                message,
                bits,
                destination,
                userPriority,
                onServiceChannel,
                transmitPower,
                bitrate,
                nic,
                frame,
                header,
                handover);
    }

    /** This packet with a bit rate of its own, in place of the MAC's. */
    public Packet withBitrate(Bitrate rate) {
        return new Packet(
                message, bits, destination, userPriority, onServiceChannel, power, rate, nic, frame, header, handover);
    }

    /** This packet for one of the node's {@link org.venule.core.app.Node#nics NICs}, in place of the first. */
    public Packet via(String nicName) {
        return new Packet(
                message,
                bits,
                destination,
                userPriority,
                onServiceChannel,
                power,
                bitrate,
                nicName,
                frame,
                header,
                handover);
    }

    /**
     * This packet as one that stands for another's {@link #handover}. A layer needs it only for a packet that it holds
     * and then builds anew with {@link #of}; all other methods keep the handover.
     */
    public Packet withHandover(@Nullable Handover other) {
        return new Packet(
                message, bits, destination, userPriority, onServiceChannel, power, bitrate, nic, frame, header, other);
    }

    /** Who has sent the packet first, and when. Only layers see it; for applications it is null. */
    public @Nullable Handover handover() {
        return handover;
    }

    /** The NIC that {@link #via} has named. */
    public Optional<String> nic() {
        return Optional.ofNullable(nic);
    }

    /** The packet's bytes, if it has any: those of a device's frame, also where its message is a decoded CAM. */
    public Optional<RawFrame> frame() {
        return message instanceof RawFrame raw ? Optional.of(raw) : Optional.ofNullable(frame);
    }

    public Message message() {
        return message;
    }

    /** The whole length, with all headers. */
    public int bits() {
        return bits;
    }

    /** A node's address, or {@link #BROADCAST}. */
    public int destination() {
        return destination;
    }

    public boolean isBroadcast() {
        return destination == BROADCAST;
    }

    public int userPriority() {
        return userPriority;
    }

    public boolean isForServiceChannel() {
        return onServiceChannel;
    }

    /** This packet's own power in milliwatts, or {@code defaultMw} if it has none. */
    public double powerMwOr(double defaultMw) {
        return power == null ? defaultMw : power.milliwatts();
    }

    /** This packet's own bit rate, or {@code defaultRate} if it has none. */
    public Bitrate bitrateOr(Bitrate defaultRate) {
        return bitrate == null ? defaultRate : bitrate;
    }
}

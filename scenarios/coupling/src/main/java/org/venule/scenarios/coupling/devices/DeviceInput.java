package org.venule.scenarios.coupling.devices;

import org.jspecify.annotations.Nullable;
import org.venule.core.event.Message;
import org.venule.core.geonet.GeoHeader;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Packet;
import org.venule.core.radio.RawFrame;
import org.venule.core.units.Dbm;
import org.venule.scenarios.codecs.DecodedPacket;

/** All the ways in which a device changes a run. With its time and its node, an input is all that a replay needs. */
public sealed interface DeviceInput {
    /** A device takes the node, and mutes the node's application unless it is to be kept. */
    record Attach(boolean keepsApplication) implements DeviceInput {}

    /** The application and the driver get the node back. */
    record Detach() implements DeviceInput {}

    /**
     * Queues a frame.
     *
     * @param destination a node's address, or {@code Packet.BROADCAST}
     * @param bitrate null for the MAC's own, as is {@code power}
     * @param decoded what the frame means to routers and applications, or null
     */
    record Send(
            RawFrame frame,
            int destination,
            int priority,
            Channel channel,
            @Nullable Bitrate bitrate,
            @Nullable Dbm power,
            @Nullable DecodedPacket decoded)
            implements DeviceInput {
        Packet packet() {
            Message message = decoded == null ? null : decoded.message();
            GeoHeader header = decoded == null ? null : decoded.header();
            Packet packet = (message == null ? frame.toPacket() : Packet.of(message, frame))
                    .to(destination)
                    .withUserPriority(priority)
                    .withServiceChannel(channel != Channel.CCH);
            packet = header == null ? packet : packet.withHeader(header, packet.bits());
            packet = bitrate == null ? packet : packet.withBitrate(bitrate);
            return power == null ? packet : packet.withPower(power);
        }
    }

    /** Puts the vehicle's front bumper at a place in the next step. The heading is anticlockwise from the east. */
    record Move(double x, double y, double headingRadians) implements DeviceInput {}

    /** Holds a speed from the next step on. A negative one gives control back to the driver. */
    record Speed(double metersPerSecond) implements DeviceInput {}
}

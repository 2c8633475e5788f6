package org.venule.core.geonet.bytes;

import java.util.Optional;
import org.venule.core.radio.Packet;
import org.venule.core.radio.RawFrame;

/** Finds the bytes in which a stack has sent a packet of GeoNetworking. */
public final class StackFrame {
    private StackFrame() {}

    /** They have the packet's headers. Bytes that an application has sent lie behind those, and do not count. */
    public static Optional<RawFrame> of(Packet packet) {
        return packet.frame().filter(frame -> frame.toPacket().bits() == packet.bits());
    }
}

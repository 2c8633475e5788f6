package org.venule.core.radio;

import org.venule.core.event.Message;
import org.venule.core.units.Dbm;

/**
 * A frame that a radio has decoded.
 *
 * @param time when it ended at the receiver
 * @param powerMw the received power at the channel's centre
 * @param sinr the least ratio of signal to interference and noise, as a factor
 */
public record Reception(Transmission transmission, long time, double powerMw, double sinr) {
    /** The address of the node that sent it. */
    public int sender() {
        return transmission.sender();
    }

    /** The packet as its sender made it. It may be sent on. */
    public Packet packet() {
        return transmission.packet();
    }

    /** This reception with another packet, as a layer unwraps it. */
    public Reception withPacket(Packet inner) {
        Packet traced = inner.handover() == null && packet().handover() != null
                ? inner.withHandover(packet().handover())
                : inner;
        return new Reception(transmission.withPacket(traced), time, powerMw, sinr);
    }

    /** The packet's content, which all receivers share. */
    public Message message() {
        return transmission.packet().message();
    }

    /** The received power at the channel's centre. */
    public Dbm power() {
        return Dbm.ofMilliwatts(powerMw);
    }
}

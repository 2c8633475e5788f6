package org.venule.phy.cellular.packets;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.venule.core.radio.Packet;

/**
 * Tells a copy from all others of its run.
 *
 * @param packet counts by its identity, since a server may send one packet on more than once
 * @param recipient an address, or {@link Packet#BROADCAST} for a terminal's broadcast on its way to a server
 */
public record CopyId(Packet packet, int origin, long number, int recipient) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CopyId id
                && packet == id.packet
                && origin == id.origin
                && number == id.number
                && recipient == id.recipient;
    }

    @Override
    public int hashCode() {
        return Objects.hash(origin, number, recipient);
    }
}

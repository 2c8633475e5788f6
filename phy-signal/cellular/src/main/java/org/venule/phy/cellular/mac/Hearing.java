package org.venule.phy.cellular.mac;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.venule.core.nic.Loss;
import org.venule.core.nic.Nic;
import org.venule.phy.cellular.air.Burst;
import org.venule.phy.cellular.packets.CopyStep;

/** What one terminal makes of one downlink block: the packets whose fate that settles. */
final class Hearing {
    private final DownlinkBearer bearer;
    private final RadioInterface.Decoding decoding;
    private final List<UuMessages.Copy> arrived = new ArrayList<>(2);
    private final List<UuMessages.Copy> lost = new ArrayList<>(0);

    Hearing(DownlinkBearer bearer, RadioInterface.Decoding decoding) {
        this.bearer = bearer;
        this.decoding = decoding;
    }

    boolean isDecoded() {
        return decoding.loss() == null;
    }

    void add(UuMessages.Copy copy, boolean hasArrived) {
        (hasArrived ? arrived : lost).add(copy);
    }

    void tellTerminal(SiteContext site, Burst burst) {
        if (arrived.isEmpty() && lost.isEmpty()) {
            return;
        }
        for (UuMessages.Copy copy : lost) {
            site.ledger().book(CopyStep.DOWNLINK_FAILED, copy.journey(), bearer.terminal());
        }
        site.ledger().passOn(arrived.size());
        bearer.handOver(arrived);
        UuMessages.Decoded message = new UuMessages.Decoded(
                arrived,
                lost,
                Objects.requireNonNullElse(decoding.loss(), Loss.NOISE),
                bearer.signalMw() * burst.grant().blocks(),
                decoding.sinr(),
                bearer.connection.cell().metersTo(bearer.links()));
        site.unit().send(bearer.terminal(), Nic.LEAST_DELAY, message);
    }
}

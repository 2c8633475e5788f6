package org.venule.phy.cellular.mac;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.phy.cellular.air.RadioConnection;
import org.venule.phy.cellular.channel.TerminalLinks;
import org.venule.phy.cellular.frame.LinkDirection;
import org.venule.phy.cellular.packets.Journey;
import org.venule.phy.cellular.packets.PacketQueues;
import org.venule.phy.cellular.packets.QueuedPacket;

/** A cell's queues for one terminal, or for its broadcasts. */
final class DownlinkBearer extends Bearer {
    final PacketQueues queues;

    /** What the grants hold whose blocks have not been built. */
    long plannedBits;

    /** What waits for the next configured grant. */
    int coveredBits;

    /** The copies that have been sent to the terminal's unit. */
    long copiesHandedOver;

    /** What the terminal reports of other cells, on each block. */
    double expectedInterferenceMw;

    /** What the terminal makes of the broadcast that is being decoded. */
    @Nullable
    Hearing hearing;

    private @Nullable TerminalLinks links;

    // A slot hands over at most twice, for a unicast and a broadcast, and both arrive before the next.
    private List<UuMessages.Copy> last = List.of();
    private List<UuMessages.Copy> lastButOne = List.of();

    DownlinkBearer(
            RadioInterface radio,
            RadioConnection connection,
            LinkAdaptation adaptation,
            Consumer<QueuedPacket> onExpiry) {
        super(radio, connection, adaptation);
        queues = new PacketQueues(radio.settings.queues(), onExpiry);
    }

    void handOver(List<UuMessages.Copy> copies) {
        if (!copies.isEmpty()) {
            copiesHandedOver += copies.size();
            lastButOne = last;
            last = copies;
        }
    }

    List<Journey> lastHandedOver() {
        return Stream.concat(lastButOne.stream(), last.stream())
                .map(UuMessages.Copy::journey)
                .toList();
    }

    /** Not for broadcasts. */
    TerminalLinks links() {
        return Objects.requireNonNull(links);
    }

    double signalMw() {
        return links().blockPowerMw(connection.cell());
    }

    @Override
    void moveTo(TerminalLinks next) {
        links = next;
    }

    @Override
    void estimateChannel() {
        if (links != null) {
            double disturbanceMw = radio.noiseMw(LinkDirection.DOWN) + expectedInterferenceMw;
            adaptation.expect(signalMw() / disturbanceMw, Double.POSITIVE_INFINITY);
        }
    }

    @Override
    public int priority() {
        return queues.priority();
    }

    @Override
    public long queuedBits() {
        return Math.max(0, queues.bits() - plannedBits - (occasion == NONE ? 0 : coveredBits));
    }
}

package org.venule.phy.cellular.mac;

import java.util.List;
import org.venule.core.radio.Packet;
import org.venule.core.stats.Statistics;
import org.venule.core.stats.Totals;
import org.venule.phy.cellular.air.Burst;
import org.venule.phy.cellular.air.RadioConnection;
import org.venule.phy.cellular.air.SlotOnAir;
import org.venule.phy.cellular.channel.Cell;
import org.venule.phy.cellular.channel.TerminalLinks;
import org.venule.phy.cellular.frame.CommonChannels;
import org.venule.phy.cellular.frame.LinkDirection;
import org.venule.phy.cellular.packets.CopyStep;
import org.venule.phy.cellular.packets.Journey;
import org.venule.phy.cellular.packets.QueuedPacket;

/** Both directions of one cell. Its state belongs to the unit of its site. */
public final class CellMac {
    private final RadioInterface radio;
    private final SiteContext site;
    private final Cell cell;
    private final DownlinkScheduler downlink;
    private final UplinkScheduler uplink;
    private long loadSince;

    /**
     * What is left of a connection.
     *
     * @param queued what still waited for the downlink, with the time that it has waited
     * @param copiesHandedOver all that have been sent to the terminal's unit
     * @param lastHandedOver the last of those, among which are any that are still on their way
     */
    public record Remains(List<Journey> queued, long copiesHandedOver, List<Journey> lastHandedOver) {}

    public CellMac(RadioInterface radio, SiteContext site, Cell cell) {
        this.radio = radio;
        this.site = site;
        this.cell = cell;
        downlink = new DownlinkScheduler(radio, site, cell);
        uplink = new UplinkScheduler(radio, site, cell);
        loadSince = site.unit().now();
    }

    /** {@link #move} must follow. */
    public void connect(RadioConnection connection) {
        downlink.connect(connection);
        uplink.connect(connection);
    }

    /** @param interferenceMw what the terminal reports of other cells, on each block */
    public void move(int terminal, TerminalLinks links, double interferenceMw) {
        DownlinkBearer down = downlink.bearers.get(terminal);
        down.moveTo(links);
        down.expectedInterferenceMw = interferenceMw;
        uplink.bearers.get(terminal).moveTo(links);
    }

    /** The packets that are being sent, or sent again, are lost. */
    public Remains release(int terminal) {
        DownlinkBearer down = downlink.release(terminal);
        down.reassembly.open().forEach(journey -> site.loseDown(CopyStep.DOWNLINK_CUT_OFF, journey, terminal));
        uplink.release(terminal).reassembly.open().forEach(journey -> site.loseUp(journey, terminal));
        long now = site.unit().now();
        down.queues.expire(now);
        List<Journey> queued = down.queues.drain().stream()
                .map(packet -> packet.journey().after(now - packet.since(), 0))
                .toList();
        return new Remains(queued, down.copiesHandedOver, down.lastHandedOver());
    }

    /** To a terminal that it serves. */
    public void send(int terminal, Journey journey) {
        downlink.enqueue(terminal, new QueuedPacket(journey, site.unit().now()));
    }

    public void broadcast(int[] recipients, Journey journey) {
        downlink.enqueue(Packet.BROADCAST, new QueuedPacket(journey, site.unit().now(), recipients));
    }

    public void receive(Burst burst, SlotOnAir slot) {
        if (burst.grant().direction() == LinkDirection.DOWN) {
            downlink.receive(burst, slot);
        } else {
            uplink.receive(burst, slot);
        }
    }

    public void receive(UuMessages.SchedulingRequest request) {
        uplink.request(request);
    }

    /** The share of its downlink's blocks that have been sent since the last call, with the background load. */
    public double takeDownlinkLoad() {
        long blocks = blocksSince(LinkDirection.DOWN, loadSince).all();
        loadSince = site.unit().now();
        double own = downlink.takeBlocksSent() / (double) Math.max(1, blocks);
        return Math.min(1, own + cell.site().downlinkLoad());
    }

    private CommonChannels.Count blocksSince(LinkDirection direction, long time) {
        return radio.air
                .common(direction)
                .count(
                        radio.timing.firstSlotFrom(time),
                        radio.timing.firstSlotFrom(site.unit().now()));
    }

    /** The run ends. */
    public void finish(Statistics statistics, Totals totals) {
        for (DownlinkBearer bearer : downlink.bearers.values()) {
            bearer.queues.expire(site.unit().now());
            bearer.queues.drain().forEach(packet -> site.ledger().passOn(packet.copies()));
            site.ledger().passOn(bearer.reassembly.open().size());
        }
        uplink.bearers
                .values()
                .forEach(bearer -> site.ledger().passOn(bearer.reassembly.open().size()));
        recordBlocks("Downlink", LinkDirection.DOWN, downlink.blocksGranted(), statistics, totals);
        recordBlocks("Uplink", LinkDirection.UP, uplink.blocksGranted(), statistics, totals);
    }

    private void recordBlocks(
            String name, LinkDirection direction, long granted, Statistics statistics, Totals totals) {
        CommonChannels.Count count = blocksSince(direction, site.countsFrom());
        // The grants for the slots just after the end have been made already.
        long used = Math.min(count.all(), granted + count.common());
        statistics.scalar(name + "BlocksUsedShare", used / (double) Math.max(1, count.all()));
        totals.addCount(name + "Blocks", count.all());
        totals.addCount(name + "BlocksUsed", used);
    }
}

package org.venule.phy.sidelink;

import java.util.stream.Stream;
import org.venule.core.nic.Nic;
import org.venule.core.nic.NicContext;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Packet;
import org.venule.core.stats.Statistics;
import org.venule.core.stats.Totals;
import org.venule.phy.medium.NodeRadios;
import org.venule.phy.medium.Transmitter;
import org.venule.phy.propagation.Band;
import org.venule.phy.sidelink.pool.Generation;
import org.venule.phy.sidelink.pool.ResourcePool;

/** The NIC of LTE-V2X or NR-V2X: a sender and a receiver, which share what the radio senses. */
public final class SidelinkNic implements Nic {
    /** The names in {@code nicType}. */
    public static final String LTE = "NicLteV2x";

    public static final String NR = "NicNrV2x";

    private final SidelinkCounters counters;
    private final SidelinkReceiver receiver;
    private final SidelinkSender sender;

    SidelinkNic(NicContext context, NodeRadios radios, SidelinkSettings settings) {
        Statistics statistics = context.results().of(moduleOf(settings.pool().generation()));
        counters = new SidelinkCounters(statistics, context.totals());
        SidelinkTable table = radios.receiversOf(context, SidelinkTable.class, SidelinkTable::new);
        receiver = new SidelinkReceiver(table, context, settings, radios.fates());
        ResourcePool pool = settings.pool();
        Band channel = Band.between(pool.hertzAt(0), pool.hertzAt(pool.channelBlocks()));
        Transmitter transmitter = radios.attach(context, settings.receiving().floorMw(), table, channel);
        sender = new SidelinkSender(context, settings, receiver.sensor(), transmitter, statistics);
        sender.possibleAllocations().forEach(table.catalogue()::add);
    }

    /** The module of a NIC's keys and scalars. */
    public static String moduleOf(Generation generation) {
        return generation == Generation.LTE ? "nic.lte" : "nic.nr";
    }

    @Override
    public boolean send(Packet packet) {
        if (packet.isForServiceChannel()) {
            throw new IllegalStateException("only an IEEE 802.11p NIC has service channels");
        }
        return sender.send(packet);
    }

    @Override
    public int queuedAhead(Packet packet) {
        return sender.waitingPackets();
    }

    @Override
    public long responseTime() {
        return SidelinkSender.RESPONSE_TIME;
    }

    @Override
    public double channelBusyRatio() {
        return receiver.sensor().reportedBusyRatio();
    }

    @Override
    public Bitrate bitrate() {
        return sender.nearestBitrate();
    }

    @Override
    public int largestPacketBits() {
        return sender.largestPacketBits();
    }

    @Override
    public long airTime(Packet packet) {
        return sender.airTime();
    }

    @Override
    public Stream<Packet> waiting() {
        return sender.unsentPackets();
    }

    @Override
    public void addDeliveriesTo(Totals totals) {
        totals.inRange().addAll(sender.inRange());
        receiver.addTo(totals.deliveries());
    }

    @Override
    public void finish() {
        sender.finish(counters);
        receiver.finish(counters);
    }
}

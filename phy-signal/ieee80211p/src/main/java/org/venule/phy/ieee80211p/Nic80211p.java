package org.venule.phy.ieee80211p;

import java.util.stream.Stream;
import org.venule.core.nic.Nic;
import org.venule.core.nic.NicContext;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Packet;
import org.venule.core.stats.Statistics;
import org.venule.core.stats.Totals;
import org.venule.phy.ieee80211p.mac.Mac;
import org.venule.phy.ieee80211p.mac.MacSettings;
import org.venule.phy.ieee80211p.mac.Radio;
import org.venule.phy.ieee80211p.mac.SignalStatistics;
import org.venule.phy.ieee80211p.radio.Radio80211p;
import org.venule.phy.ieee80211p.radio.RadioSettings;
import org.venule.phy.medium.EarlyStart;
import org.venule.phy.medium.NicType;
import org.venule.phy.medium.NodeRadios;

/** Veins' NIC: the MAC of IEEE 802.11p and 1609.4 on one radio. */
public final class Nic80211p implements Nic {
    /** The name in {@code nicType}. */
    public static final String NAME = "Nic80211p";

    /** The longest MSDU of IEEE 802.11, with a QoS header and the checksum. The MAC sends longer ones too. */
    private static final int LARGEST_FRAME_BYTES = 2304 + 26 + 4;

    /** The settings of a NIC. */
    public record Type(MacSettings mac, RadioSettings radio) implements NicType {
        @Override
        public Nic create(NicContext context, NodeRadios radios) {
            return new Nic80211p(context, radios, this);
        }
    }

    private final NicContext context;
    private final Radio80211p radio;
    private final EarlyStart earlyStart;
    private final Mac mac;
    private final SignalStatistics signals;

    private Nic80211p(NicContext context, NodeRadios radios, Type type) {
        this.context = context;
        radio = new Radio80211p(context, type.radio(), radios);
        earlyStart = radio.transmitter().earlyStart();
        mac = new Mac(context, radio, type.mac(), earlyStart::revise);
        radio.connect(mac);
        earlyStart.predictWith(mac.predictor());
        earlyStart.senseCarrier(type.radio().minPowerMw());
        signals = new SignalStatistics(
                mac, context.unit().now(), context.results().warmUpEnd());
    }

    /** For an application that stands in for another simulator's, and needs more of the MAC than a NIC shows. */
    public Mac mac() {
        return mac;
    }

    /** Records the scalars of Veins' PHY so far. */
    public void recordRadio(Statistics statistics) {
        radio.record(statistics);
    }

    @Override
    public boolean send(Packet packet) {
        return mac.send(packet);
    }

    @Override
    public int queuedAhead(Packet packet) {
        return mac.queuedAhead(packet);
    }

    @Override
    public void announce(Packet likely, long time) {
        earlyStart.announce(likely, time);
    }

    @Override
    public long responseTime() {
        return Radio.SIFS;
    }

    @Override
    public double channelBusyRatio() {
        return mac.busyRatio();
    }

    @Override
    public Bitrate bitrate() {
        return mac.settings().bitrate();
    }

    @Override
    public int largestPacketBits() {
        return Byte.SIZE * LARGEST_FRAME_BYTES;
    }

    @Override
    public boolean switchesChannels() {
        return mac.settings().switching() != null;
    }

    @Override
    public Channel channel() {
        return mac.channel();
    }

    @Override
    public void setServiceChannel(Channel channel) {
        mac.setServiceChannel(channel);
    }

    @Override
    public Stream<Packet> waiting() {
        return mac.waiting();
    }

    @Override
    public void addDeliveriesTo(Totals totals) {
        radio.addTo(totals);
    }

    @Override
    public void stepped() {

        signals.stepped(context.unit().now());
    }

    @Override
    public void stopReceiving() {
        radio.record(context.results().of("nic.phy80211p"));
        radio.fingerprintFates();
    }

    @Override
    public void finish() {
        Statistics statistics = context.results().of("nic.mac1609_4");
        mac.totals().record(statistics);
        signals.record(context.unit().now(), statistics);
        mac.totals().addTo(context.totals());
        radio.addTo(context.totals());
    }
}

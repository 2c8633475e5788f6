package org.venule.core.nic;

import java.util.stream.Stream;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Packet;
import org.venule.core.stats.Totals;
import org.venule.core.units.Time;

/**
 * A node's network interface: it takes packets, hands receptions to its {@link NicUser}, and records its statistics.
 * All its state belongs to its node's unit.
 */
public interface Nic {
    /** Nothing that a NIC is handed reaches another node sooner than this. The kernels' lookahead rests on it. */
    long LEAST_DELAY = Time.MICROSECOND;

    /** Queues a packet, and tells whether there was room. */
    boolean send(Packet packet);

    /** How many packets are in the queue that this one would enter. */
    int queuedAhead(Packet packet);

    /** Hints that a packet like this one is likely to be sent at {@code time}. It must change no result. */
    default void announce(Packet likely, long time) {}

    /** A promise: nothing that this NIC sends in answer to a copy reaches another node sooner after the copy's end. */
    default long responseTime() {
        return LEAST_DELAY;
    }

    /** Whether it reaches whichever nodes are near, and not only the other end of a link. Layers forward only if so. */
    default boolean isAdHoc() {
        return true;
    }

    /** The busy share of the last whole 100 ms. It is asked at each mobility step too, so a meter may be lazy. */
    default double channelBusyRatio() {
        return 0;
    }

    /** The bit rate of packets that name none. */
    default Bitrate bitrate() {
        return Bitrate.MBPS_6;
    }

    /** How long it would be on air with a packet. */
    default long airTime(Packet packet) {
        return packet.bitrateOr(bitrate()).airTime(packet.bits());
    }

    /** The whole length of the longest packet that it carries by its standard and settings. */
    default int largestPacketBits() {
        return Integer.MAX_VALUE;
    }

    /** Whether the NIC alternates between the control channel and a service channel. */
    default boolean switchesChannels() {
        return false;
    }

    /** The channel of the current interval. */
    default Channel channel() {
        return Channel.CCH;
    }

    /** Chooses the channel of the service intervals. */
    default void setServiceChannel(Channel channel) {
        throw new IllegalStateException("only an IEEE 802.11p NIC has service channels");
    }

    /** The packets that it has taken, and that have neither been on air nor been {@link NicUser#dropped dropped}. */
    default Stream<Packet> waiting() {
        return Stream.empty();
    }

    /** Whether the distance between two nodes bears on it, so that it has the measures by distance. */
    default boolean hasDistances() {
        return true;
    }

    /** Adds the copies in range and their fates so far, for a view of a run in progress. */
    default void addDeliveriesTo(Totals totals) {}

    /** A mobility step has been made. */
    default void stepped() {}

    /** The node ends, and nothing more arrives. Its applications have yet to finish, and may still send. */
    default void stopReceiving() {}

    /** The applications have finished. This is the place to record scalars and to add to the run's totals. */
    void finish();
}

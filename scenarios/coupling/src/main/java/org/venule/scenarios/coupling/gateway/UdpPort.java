package org.venule.scenarios.coupling.gateway;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A socket that never blocks, and passes on only datagrams of a bounded size from allowed addresses. */
final class UdpPort implements AutoCloseable {
    static final int MAX_DATAGRAM_BYTES = 2400;

    /** Bounds the time that a flood can take from each slice. What is not read overflows in the system's buffer. */
    private static final int DATAGRAMS_PER_POLL = 32;

    private final GatewaySettings settings;
    private final GatewayCounters counters;
    private final DatagramChannel channel;
    private final InetSocketAddress address;
    private final ByteBuffer in = ByteBuffer.allocateDirect(MAX_DATAGRAM_BYTES + 1);

    UdpPort(GatewaySettings settings, int port, String option, GatewayCounters counters) {
        this.settings = settings;
        this.counters = counters;
        InetSocketAddress wanted = new InetSocketAddress(settings.bind(), port);
        DatagramChannel opened = null;
        try {
            opened = DatagramChannel.open(Addresses.familyOf(settings.bind()));
            opened.bind(wanted).configureBlocking(false);
            address = (InetSocketAddress) opened.getLocalAddress();
        } catch (IOException | UnsupportedOperationException e) {
            TcpEthernetLink.close(opened);
            throw Addresses.cannotOpen(option, wanted, e);
        }
        channel = opened;
    }

    InetSocketAddress address() {
        return address;
    }

    /** Hands on what has arrived, and tells whether anything had. The handler must not keep the buffer. */
    boolean poll(BiConsumer<InetSocketAddress, ByteBuffer> handler) {
        for (int count = 0; count < DATAGRAMS_PER_POLL; count++) {
            InetSocketAddress sender = receive();
            if (sender == null) {
                return count > 0;
            }
            counters.datagrams++;
            if (!settings.allows(sender.getAddress())) {
                counters.drop(DropReason.UNAUTHORISED);
            } else if (in.flip().limit() > MAX_DATAGRAM_BYTES) {
                counters.drop(DropReason.OVERSIZED);
            } else {
                handler.accept(sender, in);
            }
        }
        return true;
    }

    void send(ByteBuffer datagram, InetSocketAddress peer) {
        try {
            if (channel.send(datagram, peer) == 0) {
                counters.drop(DropReason.UNSENT);
            }
        } catch (IOException | UnsupportedAddressTypeException e) {
            counters.drop(DropReason.UNSENT);
        }
    }

    @Override
    public void close() {
        TcpEthernetLink.close(channel);
    }

    private @Nullable InetSocketAddress receive() {
        try {
            return (InetSocketAddress) channel.receive(in.clear());
        } catch (IOException e) {
            // Some systems report here that an earlier datagram found nobody.
            return null;
        }
    }
}

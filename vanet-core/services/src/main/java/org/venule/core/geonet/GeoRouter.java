package org.venule.core.geonet;

import it.unimi.dsi.fastutil.ints.Int2ObjectArrayMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.function.Consumer;
import org.venule.core.app.Layer;
import org.venule.core.app.Node;
import org.venule.core.geonet.bytes.Lifetime;
import org.venule.core.nic.AccessCategory;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;

/**
 * The source, forwarder and receiver operations of EN 302 636-4-1, clause 10.3. Above a NIC that is not {@link
 * Layer.Port#isAdHoc ad hoc} it only adds headers: it sends no beacons, forwards nothing, and hands up everything.
 */
final class GeoRouter {
    private static final int SEQUENCE_MASK = 0xffff;

    final GeoSettings settings;

    /** By their BTP ports. */
    final Int2ObjectMap<Consumer<Reception>> services = new Int2ObjectArrayMap<>();

    private final long[] counts = new long[GeoCounter.values().length];
    private final Layer.Port port;
    private final Node node;
    private final boolean isAdHoc;
    private final LocationTable table;
    private final Forwarding forwarding;
    private final BeaconService beacons;
    private int nextSequenceNumber;

    GeoRouter(Layer.Port port) {
        this.port = port;
        node = port.node();
        isAdHoc = port.isAdHoc();
        settings = GeoSettings.of(node.parameters());
        table = new LocationTable(settings.locationLifetime(), settings.duplicateListLength());
        forwarding = new Forwarding(port, settings, table, this::count);
        beacons = new BeaconService(port, settings, () -> count(GeoCounter.BEACONS));
        if (isAdHoc && settings.beaconInterval() > 0) {
            beacons.start();
        }
    }

    /** @param packet with its whole length */
    boolean originate(GeoRequest request, Packet packet) {
        boolean isForwarded = request.transport().isForwarded();
        int ownHopLimit = request.hopLimit() == 0 ? settings.hopLimit() : request.hopLimit();
        int hopLimit = isForwarded ? ownHopLimit : 1;
        GeoHeader header = new GeoHeader(
                request.transport(),
                Lifetime.nearest(request.lifetime() == 0 ? settings.lifetime() : request.lifetime()),
                hopLimit,
                hopLimit,
                AccessCategory.of(packet.userPriority()).ordinal(),
                request.storesAndCarries(),
                isForwarded ? nextSequenceNumber++ & SEQUENCE_MASK : 0,
                PositionVector.of(node),
                request.area(),
                request.btp());
        // A packet that waits for a neighbour must not silence the beacons by which they would find each other.
        if (!isForwarded && (!request.storesAndCarries() || table.hasNeighbours(node.now()))) {
            beacons.postpone();
        }
        return send(packet, header);
    }

    /** Sends a packet from above: a new one, or one that an application relays from another NIC. */
    boolean send(Packet packet, GeoHeader header) {
        if (isAdHoc && header.transport().isForwarded()) {
            table.addPacket(header.source(), header.sequenceNumber(), node.now());
        }
        return forwarding.send(new PendingPacket(packet, header, LocationTable.NOBODY, node.now()));
    }

    void receive(Reception reception, GeoHeader header) {
        if (isAdHoc && header.transport().isForwarded()) {
            receiveMultiHop(reception, header);
            return;
        }
        // A relayed packet says nothing about who is near.
        if (isAdHoc && header.source().address() == reception.sender()) {
            table.addNeighbour(header.source(), reception.time());
            forwarding.retryCarried();
        }
        deliver(reception, header);
    }

    void count(GeoCounter counter) {
        counts[counter.ordinal()]++;
    }

    void recordCounts() {
        for (GeoCounter counter : GeoCounter.values()) {
            node.statistics().scalar(counter.scalar, counts[counter.ordinal()]);
        }
    }

    private void receiveMultiHop(Reception reception, GeoHeader header) {
        PendingPacket copy = new PendingPacket(reception.packet(), header, reception.sender(), node.now());
        boolean hasHopsLeft = header.remainingHops() > 1;
        if (!table.addPacket(header.source(), header.sequenceNumber(), node.now())) {
            count(GeoCounter.DUPLICATES);
            if (hasHopsLeft) {
                forwarding.overhear(copy);
            }
            return;
        }
        forwarding.retryCarried();
        if (hasHopsLeft) {
            forwarding.send(copy);
        } else {
            count(GeoCounter.OUT_OF_HOPS);
        }
        GeoArea area = header.area();
        if (area == null || area.contains(node.position())) {
            deliver(reception, header);
        }
    }

    private void deliver(Reception reception, GeoHeader header) {
        Btp btp = header.btp();
        if (btp == null) {
            return;
        }
        count(GeoCounter.DELIVERED);
        Consumer<Reception> service = services.get(btp.destinationPort());
        if (service != null) {
            service.accept(reception);
        }
        port.deliverUp(reception);
    }
}

package org.venule.core.geonet;

import org.venule.core.app.Layer;
import org.venule.core.app.Node;
import org.venule.core.event.Timer;
import org.venule.core.geonet.GeoHeader.Transport;
import org.venule.core.geonet.bytes.Lifetime;
import org.venule.core.radio.Packet;

/** Sends a beacon whenever a router has sent no single-hop packet for the beacon timer and a jitter. */
final class BeaconService {
    private final Layer.Port port;
    private final Node node;
    private final GeoSettings settings;
    private final Runnable sent;
    private final Timer timer;
    private long due;

    BeaconService(Layer.Port port, GeoSettings settings, Runnable sent) {
        this.port = port;
        this.settings = settings;
        this.sent = sent;
        node = port.node();
        timer = node.timer(this::sendIfDue);
    }

    void start() {
        due = node.now() + jitter();
        timer.scheduleAt(due);
    }

    /** It leaves the timer alone unless that is too late, which spares most packets a move in the event queue. */
    void postpone() {
        due = node.now() + settings.beaconInterval() + jitter();
        if (timer.isScheduled() && due < timer.time()) {
            timer.scheduleAt(due);
        }
    }

    private void sendIfDue() {
        if (node.now() >= due) {
            long lifetime = Lifetime.nearest(settings.lifetime());
            GeoHeader header =
                    new GeoHeader(Transport.BEACON, lifetime, 1, 1, 0, false, 0, PositionVector.of(node), null, null);
            if (port.sendDown(Packet.of(new GeoBeacon(), 0).withHeader(header, Transport.BEACON.overheadBits()))) {
                sent.run();
            }
            postpone();
        }
        timer.scheduleAt(due);
    }

    private long jitter() {
        return node.random().nextLong(settings.beaconInterval() / 4 + 1);
    }
}

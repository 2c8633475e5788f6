package org.venule.core.geonet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.venule.core.app.Node;
import org.venule.core.event.Timer;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.radio.Transmission;
import org.venule.core.units.Time;

/** Routers on a link that loses nothing: each frame reaches all within a range after a fixed time. */
public final class IdealNetwork {
    public static final long FRAME_TIME = 500 * Time.MICROSECOND;
    public static final double RANGE_METERS = 500;

    /** All that has been sent, beacons apart. */
    public final List<Transmission> frames = new ArrayList<>();

    /** The rows of the applications' files. */
    public final List<List<Object>> rows = new ArrayList<>();

    final List<IdealNode> nodes = new ArrayList<>();
    final Map<String, Object> keys = new HashMap<>(Map.of("forwardingJitter", 0L));
    long now;

    private final TreeSet<Event> events =
            new TreeSet<>(Comparator.comparingLong(Event::time).thenComparingLong(event -> event.order));
    private long scheduled;

    private final class Event implements Timer {
        private final Runnable action;
        private long time = Time.NEVER;
        private long order = -1;

        Event(Runnable action) {
            this.action = action;
        }

        @Override
        public void scheduleAt(long due) {
            cancel();
            time = due;
            order = scheduled++;
            events.add(this);
        }

        @Override
        public void scheduleAt(long due, long duration) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void cancel() {
            events.remove(this);
            time = Time.NEVER;
        }

        @Override
        public boolean isScheduled() {
            return time != Time.NEVER;
        }

        @Override
        public long time() {
            return time;
        }
    }

    /** Sets a key for the layers and applications that start from now on. Times are picoseconds. */
    public IdealNetwork with(String key, Object value) {
        keys.put(key, value);
        return this;
    }

    public IdealNode add(double x, double y) {
        IdealNode node = new IdealNode(this, nodes.size(), new Node.Position(x, y));
        nodes.add(node);
        node.layer.start(node);
        return node;
    }

    /** Adds nodes on the x-axis, and runs for a second, in which all send a beacon. */
    public List<IdealNode> line(double... xs) {
        List<IdealNode> added = Arrays.stream(xs).mapToObj(x -> add(x, 0)).toList();
        runFor(Time.SECOND);
        return added;
    }

    public Timer timer(Runnable action) {
        return new Event(action);
    }

    public void runFor(long duration) {
        long end = now + duration;
        while (!events.isEmpty() && events.first().time <= end) {
            Event next = events.first();
            now = next.time;
            next.cancel();
            next.action.run();
        }
        now = end;
    }

    public List<Integer> senders() {
        return frames.stream().map(Transmission::sender).toList();
    }

    void transmit(IdealNode sender, Packet packet) {
        Transmission frame = new Transmission(sender.address(), packet, 0, now, now, Channel.CCH, Bitrate.MBPS_6, 1);
        if (!(packet.message() instanceof GeoBeacon)) {
            frames.add(frame);
        }
        for (IdealNode node : nodes) {
            if (node != sender
                    && node.position().distanceTo(sender.position()) <= RANGE_METERS
                    && (packet.isBroadcast() || packet.destination() == node.address())) {
                timer(() -> node.layer.onReception(new Reception(frame, now, 1, 1), node))
                        .scheduleAt(now + FRAME_TIME);
            }
        }
    }
}

package org.venule.core.congestion;

import java.util.ArrayDeque;
import java.util.EnumMap;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.ToLongFunction;
import org.venule.core.app.Node;
import org.venule.core.event.Timer;
import org.venule.core.nic.AccessCategory;
import org.venule.core.parameters.Checked;
import org.venule.core.radio.Packet;
import org.venule.core.stats.Series;
import org.venule.core.units.Time;

/**
 * The gate of TS 102 687, annex B: it closes behind each packet for a time that the rate control sets. Packets
 * wait in a queue for each access category. A full queue drops its oldest, as does the end of a packet's lifetime.
 */
public final class Gate {
    private record Waiting(Packet packet, long since) {}

    private final Node node;
    private final Consumer<Packet> radio;
    private final Consumer<Packet> onDrop;
    private final ToLongFunction<Packet> airTime;
    private final DoubleSupplier busyRatio;
    private final RateControl rate;
    private final long queueLength;
    private final long lifetime;

    /** From the highest category to the lowest. */
    private final Map<AccessCategory, Queue<Waiting>> queues = new EnumMap<>(AccessCategory.class);

    private final Series delays;
    private final Timer measurement;

    /** Scheduled while the gate is closed. */
    private final Timer opening;

    private long closedAt;
    private long lastAirTime;
    private long dropped;

    /** Reads the keys {@code dcc*} and starts measuring. The last four arguments are those of one radio. */
    public Gate(
            Node node,
            Consumer<Packet> radio,
            Consumer<Packet> onDrop,
            ToLongFunction<Packet> airTime,
            DoubleSupplier busyRatio) {
        this.node = node;
        this.radio = radio;
        this.onDrop = onDrop;
        this.airTime = airTime;
        this.busyRatio = busyRatio;
        rate = node.parameters().text("dcc", "").equals("reactive")
                ? new ReactiveRate(node.parameters(), node.statistics())
                : new AdaptiveRate(node.parameters(), node.statistics());
        queueLength = Checked.count(node.parameters(), "dccQueueLength", 2);
        lifetime = Checked.interval(node.parameters(), "dccLifetime", Time.SECOND);
        delays = node.statistics().series("dccDelay");
        node.statistics().scalar("dccDropped", 0);
        opening = node.timer(this::open);
        measurement = node.timer(this::measure);
        measurement.scheduleAt((node.now() / RateControl.WINDOW + 1) * RateControl.WINDOW);
    }

    public void send(Packet packet) {
        Queue<Waiting> queue =
                queues.computeIfAbsent(AccessCategory.of(packet.userPriority()), category -> new ArrayDeque<>());
        if (queue.size() == queueLength) {
            dropFirst(queue);
        }
        queue.add(new Waiting(packet, node.now()));
        if (!opening.isScheduled()) {
            open();
        }
    }

    /** How long it would now stay closed after a packet like the last one. */
    public long interval() {
        return rate.offTime(lastAirTime);
    }

    private void measure() {
        long now = node.now();
        long offTimeBefore = interval();
        rate.measure(now, busyRatio.getAsDouble());
        if (opening.isScheduled() && interval() != offTimeBefore) {
            long offTime = rate.revisedOffTime(lastAirTime, now - closedAt, opening.time() - closedAt);
            opening.scheduleAt(closedAt + offTime);
        }
        measurement.scheduleAt(now + RateControl.WINDOW);
    }

    private void open() {
        for (Queue<Waiting> queue : queues.values()) {
            while (!queue.isEmpty() && node.now() - queue.element().since() > lifetime) {
                dropFirst(queue);
            }
            if (!queue.isEmpty()) {
                pass(queue.remove());
                return;
            }
        }
    }

    private void pass(Waiting next) {
        Packet packet = next.packet();
        closedAt = node.now();
        lastAirTime = airTime.applyAsLong(packet);
        opening.scheduleAt(closedAt + interval());
        delays.record(Time.toSeconds(closedAt - next.since()));
        radio.accept(packet);
    }

    private void dropFirst(Queue<Waiting> queue) {
        onDrop.accept(queue.remove().packet());
        node.statistics().scalar("dccDropped", ++dropped);
    }
}

package org.venule.core.wire;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.stream.Stream;
import org.venule.core.nic.Nic;
import org.venule.core.radio.Packet;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Time;

/**
 * One direction of a wire, which belongs to its sender. Packets leave in the order in which they were handed in, each
 * when the one before has ended, and arrive with their last bit. That time is known at once, so the queue needs no
 * events. Jitter never lets a packet overtake.
 */
public final class Wire {
    /** What {@link #carry} returns for a packet that is lost on the way. */
    public static final long LOST = -1;

    /** Bounds the memory of a wire that is offered more than it carries. */
    private static final int MAX_QUEUED = 10_000;

    private final WireSettings settings;
    private final RandomStream draws;
    private final Queue<Waiting> queue = new ArrayDeque<>(0);
    private long busyUntil;
    private long lastArrival;

    private record Waiting(Packet packet, long start) {}

    public Wire(WireSettings settings, RandomStream draws) {
        this.settings = settings;
        this.draws = draws;
    }

    /** How many packets have yet to start. */
    int queued(long now) {
        while (!queue.isEmpty() && queue.element().start <= now) {
            queue.remove();
        }
        return queue.size();
    }

    Stream<Packet> waiting(long now) {
        return queued(now) == 0 ? Stream.empty() : queue.stream().map(Waiting::packet);
    }

    /** When the last packet has left. */
    long busyUntil() {
        return busyUntil;
    }

    long duration(int bits) {
        return (long) settings.duration(bits);
    }

    public boolean hasRoomFor(Packet packet, long now) {
        return queued(now) < MAX_QUEUED
                && Math.max(now, busyUntil) + settings.duration(packet.bits()) + settings.delay() < Time.NEVER;
    }

    /** Takes a packet for which there is room, and returns the time from now to its arrival, or {@link #LOST}. */
    public long carry(Packet packet, long now) {
        int bits = packet.bits();
        long start = Math.max(now, busyUntil);
        if (start > now) {
            queue.add(new Waiting(packet, start));
        }
        busyUntil = start + duration(bits);
        if (draws.nextDouble() < settings.lossProbability(bits)) {
            return LOST;
        }
        long jitter = settings.jitter() == 0 ? 0 : (long) draws.exponential((double) settings.jitter());
        lastArrival = Math.min(Time.NEVER, Math.max(lastArrival, busyUntil + settings.delay() + jitter));
        return Math.max(Nic.LEAST_DELAY, lastArrival - now);
    }
}

package org.venule.phy.ieee80211p.mac;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.core.access.Contention;
import org.venule.core.nic.AccessCategory;
import org.venule.core.radio.Packet;

/** The four queues that contend for one channel (IEEE 802.11-2012, 9.19.2). It keeps no time of its own. */
final class Edca {
    private final EdcaQueue[] queues =
            Arrays.stream(AccessCategory.values()).map(EdcaQueue::new).toArray(EdcaQueue[]::new);
    private final Backoffs backoffs;
    private final MacTotals totals;
    /** Whether no queue has a frame or a count. Most channel changes find it so, and need not visit the queues. */
    private boolean dormant = true;

    private int frames;

    Edca(Backoffs backoffs, MacTotals totals) {
        this.backoffs = backoffs;
        this.totals = totals;
    }

    EdcaQueue queueOf(Packet packet) {
        return queues[AccessCategory.of(packet.userPriority()).ordinal()];
    }

    void add(EdcaQueue queue, EdcaQueue.Entry entry) {
        queue.entries.add(entry);
        frames++;
        dormant = false;
    }

    /** Removes the first frame of a queue, which then backs off. */
    Packet finishFirst(EdcaQueue queue, Contention.Cause cause) {
        Packet packet = queue.finishFirst();
        frames--;
        backOff(queue, cause, packet);
        return packet;
    }

    /** The packets that have not been on air. */
    Stream<Packet> waiting() {
        return Arrays.stream(queues)
                .flatMap(queue -> queue.entries.stream().skip(queue.firstWasOnAir ? 1 : 0))
                .map(EdcaQueue.Entry::packet);
    }

    boolean hasFrames() {
        return frames > 0;
    }

    /** Draws the backoff that follows a transmission, or an arrival on a busy channel. */
    void backOff(EdcaQueue queue, Contention.Cause cause, Packet packet) {
        backoffs.draw(queue, cause, packet);
        totals.count(MacCounter.TIMES_INTO_BACKOFF);
        totals.add(MacCounter.SLOTS_BACKOFF, queue.backoffSlots);
        dormant = false;
    }

    /** The backoff that an arrival on a busy channel is likely to get. It changes nothing. */
    int guessBackoff(EdcaQueue queue) {
        return backoffs.guess(queue);
    }

    /** IEEE 1609.4 makes frames back off in a guard, so that they do not all start when it ends. */
    void backOffInGuard() {
        for (EdcaQueue queue : queues) {
            if (!queue.entries.isEmpty() && queue.backoffSlots == 0) {
                backoffs.draw(
                        queue, Contention.Cause.GUARD, queue.entries.element().packet());
                totals.count(MacCounter.TIMES_INTO_BACKOFF);
            }
        }
    }

    /** The queue that wins access first if the channel stays idle, or null if all are empty. */
    @Nullable
    EdcaQueue nextToSend(long idleSince, long now) {
        if (frames == 0) {
            return null;
        }
        EdcaQueue first = null;
        for (EdcaQueue queue : queues) {
            if (!queue.entries.isEmpty()
                    && (first == null || queue.accessTime(idleSince, now) < first.accessTime(idleSince, now))) {
                first = queue;
            }
        }
        return first;
    }

    /** Counts down, because somebody else has ended an idle spell. */
    void freeze(long idleTime) {
        if (dormant) {
            return;
        }
        dormant = true;
        for (EdcaQueue queue : queues) {
            if (queue.backoffSlots > 0) {
                queue.countDown(idleTime);
            }
            dormant &= queue.backoffSlots == 0 && queue.entries.isEmpty();
        }
    }

    /** Counts down at the moment of access and names the winner. Lower categories that were ready too draw again. */
    EdcaQueue win(long idleTime) {
        EdcaQueue winner = null;
        for (EdcaQueue queue : queues) {
            if (!queue.countDown(idleTime) || queue.entries.isEmpty()) {
                continue;
            }
            if (winner == null) {
                winner = queue;
            } else {
                totals.count(MacCounter.INTERNAL_CONTENTION);
                backoffs.draw(
                        queue,
                        Contention.Cause.INTERNAL_COLLISION,
                        queue.entries.element().packet());
            }
        }
        return Objects.requireNonNull(winner, "access was won without a frame");
    }
}

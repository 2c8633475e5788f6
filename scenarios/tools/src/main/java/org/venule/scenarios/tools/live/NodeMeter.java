package org.venule.scenarios.tools.live;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.venule.core.nic.LoadListener;
import org.venule.core.nic.Loss;
import org.venule.core.node.LogLine;
import org.venule.core.radio.Transmission;
import org.venule.core.units.Time;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.medium.Fate;
import org.venule.phy.medium.FateListener;

/**
 * Keeps one node's counts, last copies and last lines of log, so that they are there when the node is clicked in a
 * paused run. The node's events fill it, and the run's thread reads it between them.
 */
final class NodeMeter implements FateListener, LoadListener {
    /** @param loss null if it was received, with the power {@code powerMw} */
    record Copy(long end, int sender, @Nullable Loss loss, double powerMw) {}

    /** A round of beacons on a crowded motorway. */
    private static final int COPIES = 256;

    private static final int LOG_LINES = 100;
    private static final int LONGEST_LINE = 500;

    /** Older copies say little of who is heard now. */
    private static final long MEMORY = 2 * Time.SECOND;

    private static final List<Loss> LOSSES = List.of(Loss.values());

    /** Two entries for a copy: its end, and its sender above a float: the power, or minus one more than the loss. */
    private final long[] ring = new long[2 * COPIES];

    private final Queue<LogLine> log = new ArrayDeque<>(0);
    long sent;
    long received;
    long lost;
    long lastSentAt = -Time.NEVER;

    /** That of the node's busiest radio. It is not a number before the first measurement. */
    double busyRatio = Double.NaN;

    private long measuredAt = -1;

    @Override
    public void sent(String nic, Transmission transmission, @Nullable AirFrame onAir) {
        sent++;
        lastSentAt = transmission.start();
    }

    @Override
    public void ended(Fate fate) {
        Loss loss = fate.loss();
        note(fate.time(), fate.transmission().sender(), loss == null ? (float) fate.powerMw() : -1f - loss.ordinal());
        if (loss == null) {
            received++;
        } else {
            lost++;
        }
    }

    @Override
    public void busyRatio(long windowEnd, double ratio) {
        if (windowEnd >= measuredAt) {
            busyRatio = windowEnd == measuredAt ? Math.max(busyRatio, ratio) : ratio;
            measuredAt = windowEnd;
        }
    }

    void logged(LogLine line) {
        if (log.size() == LOG_LINES) {
            log.remove();
        }
        log.add(
                line.text().length() <= LONGEST_LINE
                        ? line
                        : new LogLine(
                                line.time(),
                                line.node(),
                                line.module(),
                                line.text().substring(0, LONGEST_LINE)));
    }

    private void note(long end, int sender, float outcome) {
        int at = 2 * (int) ((received + lost) % COPIES);
        ring[at] = end;
        ring[at + 1] = (long) sender << Integer.SIZE | Integer.toUnsignedLong(Float.floatToRawIntBits(outcome));
    }

    /** The oldest first. */
    List<Copy> recentCopies(long now) {
        List<Copy> copies = new ArrayList<>();
        for (long copy = Math.max(0, received + lost - COPIES); copy < received + lost; copy++) {
            int at = 2 * (int) (copy % COPIES);
            float outcome = Float.intBitsToFloat((int) ring[at + 1]);
            if (now - ring[at] <= MEMORY) {
                Loss loss = outcome < 0 ? LOSSES.get((int) -outcome - 1) : null;
                copies.add(new Copy(ring[at], (int) (ring[at + 1] >> Integer.SIZE), loss, outcome));
            }
        }
        return copies;
    }

    List<LogLine> log() {
        return List.copyOf(log);
    }
}

package org.venule.phy.sidelink;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venule.core.nic.Loss;
import org.venule.core.stats.Deliveries;
import org.venule.core.stats.DistanceTally;
import org.venule.phy.medium.FateTally;
import org.venule.phy.sidelink.scheduling.TransmissionPlan;

/**
 * What became of each packet that a radio has detected, however often it was sent. A packet counts once, at the
 * distance of its first detected copy. If all copies are lost, the cause is that of the copy which came closest:
 * interference before noise, and noise before the radio's own sending.
 */
final class PacketOutcomes {
    /** A packet of which more copies may come. */
    static final class Attempt {
        private final TransmissionPlan plan;
        private final boolean isCounted;
        private final double distanceMeters;
        private Loss loss = Loss.SENDING;
        private boolean isDecoded;

        /** Summed over the copies whose control information was decoded. */
        double sinr;

        double snr;

        private Attempt(SidelinkFrame frame, double distanceMeters) {
            plan = frame.plan;
            isCounted = frame.isCounted;
            this.distanceMeters = distanceMeters;
        }

        boolean isDecoded() {
            return isDecoded;
        }

        /** @param cause null if the copy was decoded */
        void note(@Nullable Loss cause) {
            if (cause == null) {
                isDecoded = true;
            } else if (cause.compareTo(loss) > 0) {
                loss = cause;
            }
        }
    }

    private final Deliveries deliveries = new Deliveries();
    private final byte[] fates = FateTally.newCounts();
    private final List<Attempt> open = new ArrayList<>(0);
    private long lostWhileSending;
    private long spoilt;

    int prefetch(int depth) {
        return depth == 1 ? (int) spoilt : fates[0];
    }

    /** Counts a packet that is sent only once. */
    void count(boolean isCounted, double distanceMeters, @Nullable Loss cause) {
        if (cause == Loss.SENDING) {
            lostWhileSending++;
        } else if (cause != null) {
            spoilt++;
        }
        if (isCounted) {
            FateTally.count(fates, FateTally.fateOf(cause), DistanceTally.binOf(distanceMeters), deliveries);
        }
    }

    /** The attempt at the packet of a frame that is one of several. */
    Attempt attemptAt(SidelinkFrame frame, double distanceMeters) {
        for (Attempt attempt : open) {
            if (attempt.plan == frame.plan) {
                return attempt;
            }
        }
        closeBefore(frame.slot);
        Attempt attempt = new Attempt(frame, distanceMeters);
        open.add(attempt);
        return attempt;
    }

    /** Without the packets that are still open. */
    DistanceTally received() {
        FateTally.moveTo(fates, deliveries);
        return deliveries.received();
    }

    /** Counts the packets that are still open as they stand, and hands on all counts. */
    void finish(SidelinkCounters counters) {
        closeBefore(Long.MAX_VALUE);
        FateTally.moveTo(fates, deliveries);
        counters.totals().deliveries().addAll(deliveries);
        counters.record("RXTXLostPackets", lostWhileSending);
        counters.record("SNIRLostPackets", spoilt);
        counters.record("TotalLostPackets", lostWhileSending + spoilt);
    }

    private void closeBefore(long slot) {
        int kept = 0;
        for (Attempt attempt : open) {
            if (attempt.plan.lastSlot() < slot) {
                count(attempt.isCounted, attempt.distanceMeters, attempt.isDecoded ? null : attempt.loss);
            } else {
                open.set(kept++, attempt);
            }
        }
        open.subList(kept, open.size()).clear();
    }
}

package org.venule.phy.sidelink;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venule.core.nic.Loss;
import org.venule.phy.sidelink.scheduling.TransmissionPlan;

/**
 * The packets of which one radio has detected a copy, and may detect more. A packet counts once, at the distance of its
 * first detected copy. If all copies are lost, the cause is that of the copy which came closest: interference before
 * noise, and noise before the radio's own sending.
 */
final class RepeatedPackets {
    /** What has become of one packet so far. */
    final class Attempt {
        private final TransmissionPlan plan;
        private final long lastSlot;
        private final boolean isCounted;
        private final double distanceMeters;
        private Loss loss = Loss.SENDING;
        private boolean isDecoded;
        private double sinr;
        private double snr;

        private Attempt(SidelinkFrame frame, double distanceMeters) {
            plan = frame.plan;
            lastSlot = plan.lastSlot();
            isCounted = frame.isCounted;
            this.distanceMeters = distanceMeters;
        }

        /** What earlier copies add to the SINR of the next. */
        double sinr() {
            return sinr;
        }

        /** The same without interference. */
        double snr() {
            return snr;
        }

        /** Keeps the sums over the copies whose control information was decoded, if the radio combines them. */
        void keep(double sinrSum, double snrSum) {
            if (combines) {
                sinr = sinrSum;
                snr = snrSum;
            }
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

    private final int radio;
    private final boolean combines;
    private final List<Attempt> open = new ArrayList<>(0);

    RepeatedPackets(int radio, boolean combines) {
        this.radio = radio;
        this.combines = combines;
    }

    /** The attempt at a frame's packet. A new one first counts those that are over. */
    Attempt attemptAt(SidelinkFrame frame, double distanceMeters, PacketCounter counter) {
        for (Attempt attempt : open) {
            if (attempt.plan == frame.plan) {
                return attempt;
            }
        }
        closeBefore(frame.slot, counter);
        Attempt attempt = new Attempt(frame, distanceMeters);
        open.add(attempt);
        return attempt;
    }

    /** Counts, as they stand, the packets whose last transmission lies before a slot. */
    void closeBefore(long slot, PacketCounter counter) {
        int kept = 0;
        for (Attempt attempt : open) {
            if (attempt.lastSlot < slot) {
                counter.count(radio, attempt.isCounted, attempt.distanceMeters, attempt.isDecoded ? null : attempt.loss);
            } else {
                open.set(kept++, attempt);
            }
        }
        open.subList(kept, open.size()).clear();
    }
}

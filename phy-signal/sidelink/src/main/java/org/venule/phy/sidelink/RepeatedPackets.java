package org.venule.phy.sidelink;

import java.util.ArrayList;
import java.util.List;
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
        private int verdict = Verdict.SENDING;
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

        /**
         * Notes a copy's verdict, and tells whether the packet was still missing.
         *
         * @param sinrSum of its data and the earlier copies'; like {@code snrSum} it is kept if the radio combines
         */
        boolean note(int next, double sinrSum, double snrSum) {
            if (combines && Verdict.hasControl(next)) {
                sinr = sinrSum;
                snr = snrSum;
            }
            Loss before = Verdict.lossOf(verdict);
            Loss loss = Verdict.lossOf(next);
            if (before != null && (loss == null || loss.compareTo(before) > 0)) {
                verdict = next;
            }
            return before != null;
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
                counter.count(radio, attempt.verdict, attempt.isCounted, attempt.distanceMeters);
            } else {
                open.set(kept++, attempt);
            }
        }
        open.subList(kept, open.size()).clear();
    }
}

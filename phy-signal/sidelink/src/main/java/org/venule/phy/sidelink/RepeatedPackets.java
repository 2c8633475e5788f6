package org.venule.phy.sidelink;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Iterator;
import org.venule.core.nic.Loss;
import org.venule.core.radio.Transmission;
import org.venule.core.stats.Deliveries;

/**
 * The packets of which one radio has detected a copy, and may detect more. A packet counts once, at the distance of its
 * first transmission. If all copies are lost, the cause is that of the copy which came closest: interference before
 * noise, and noise before the radio's own sending.
 */
final class RepeatedPackets {
    /** What has become of one packet so far. */
    final class Attempt {
        private final long lastSlot;
        private final boolean isCounted;
        private final double distanceMeters;
        private int verdict = Verdict.SENDING;
        private double sinr;
        private double snr;

        private Attempt(SidelinkFrame frame, double distanceMeters) {
            lastSlot = frame.plan.lastSlot();
            isCounted = frame.isCounted && !Double.isNaN(distanceMeters);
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

    private static final int SLOTS_BETWEEN_CLOSINGS = 32;

    private final int radio;
    private final boolean combines;

    /** By the sender and its number of the packet. */
    private final Long2ObjectOpenHashMap<Attempt> open = new Long2ObjectOpenHashMap<>(0);

    private long nextClosing;

    RepeatedPackets(int radio, boolean combines) {
        this.radio = radio;
        this.combines = combines;
    }

    /** The attempt at a frame's packet. From time to time this first counts those that are over. */
    Attempt attemptAt(SidelinkFrame frame, int copy, PacketCounter counter) {
        if (frame.slot >= nextClosing) {
            closeBefore(frame.slot, counter);
            nextClosing = frame.slot + SLOTS_BETWEEN_CLOSINGS;
        }
        Transmission transmission = frame.transmission();
        long key = transmission.packetNumber() << Integer.SIZE | transmission.sender();
        Attempt attempt = open.get(key);
        if (attempt == null) {
            attempt = new Attempt(frame, frame.countedMeters.applyAsDouble(frame.receivers()[copy]));
            open.put(key, attempt);
        }
        return attempt;
    }

    /** Counts, as they stand, the packets whose last transmission lies before a slot. */
    void closeBefore(long slot, PacketCounter counter) {
        for (Iterator<Attempt> attempts = open.values().iterator(); attempts.hasNext(); ) {
            Attempt attempt = attempts.next();
            if (attempt.lastSlot < slot) {
                counter.count(radio, attempt.verdict, attempt.isCounted, attempt.distanceMeters);
                attempts.remove();
            }
        }
    }

    /** Adds the packets that are still open, as they stand, and leaves them open. */
    void addOpenTo(Deliveries deliveries) {
        for (Attempt attempt : open.values()) {
            if (attempt.isCounted) {
                Verdict.tallyOf(attempt.verdict, deliveries).count(attempt.distanceMeters);
            }
        }
    }
}

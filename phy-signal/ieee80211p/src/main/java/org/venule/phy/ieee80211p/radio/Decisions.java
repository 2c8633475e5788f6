package org.venule.phy.ieee80211p.radio;

import static org.venule.phy.ieee80211p.radio.RadioTable.HASH;
import static org.venule.phy.ieee80211p.radio.RadioTable.LAST_COPY;
import static org.venule.phy.ieee80211p.radio.RadioTable.NOISE;
import static org.venule.phy.ieee80211p.radio.RadioTable.PASSING_AFTER;
import static org.venule.phy.ieee80211p.radio.RadioTable.PASSING_COPY;
import static org.venule.phy.ieee80211p.radio.RadioTable.PASSING_SINR;

import org.jspecify.annotations.Nullable;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Reception;
import org.venule.core.random.RandomStream;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.propagation.Emission;

/**
 * Decides the copies that radios have locked on to. It does so when the frame ends at its sender, with all frames that
 * have gone on air until then. Later ones can only add interference, so most losses are final. Any other decision is
 * kept for the copy's own end, and is made again only if the radio's chain has grown.
 */
final class Decisions {
    private final RadioTable table;
    private final CopyRing ring;
    private final Locking locking;

    // Of the copy that was judged last.
    private double sinr;
    private boolean isFinal;

    Decisions(RadioTable table, CopyRing ring, Locking locking) {
        this.table = table;
        this.ring = ring;
        this.locking = locking;
    }

    /** Counts a locked copy as lost if it is so already, for a cause that cannot change, and tells whether it did. */
    boolean loseEarly(int slot, int unit, long copy, AirFrame frame) {
        Outcome outcome = judge(slot, unit, copy, frame);
        if (isFinal) {
            locking.recount(slot, copy, outcome);
        } else if (outcome == Outcome.DECODED) {
            table.set(slot, PASSING_COPY, copy);
            table.set(slot, PASSING_AFTER, table.get(slot, LAST_COPY));
            table.setDouble(slot, PASSING_SINR, sinr);
        }
        return isFinal;
    }

    /** Decides a locked copy that ends now. Returns null if it is lost. */
    @Nullable
    Reception decide(int slot, int unit, long copy, AirFrame frame) {
        Outcome outcome = Outcome.DECODED;
        if (table.get(slot, PASSING_COPY) == copy && table.get(slot, PASSING_AFTER) == table.get(slot, LAST_COPY)) {
            sinr = table.getDouble(slot, PASSING_SINR);
        } else {
            outcome = judge(slot, unit, copy, frame);
        }
        locking.recount(slot, copy, outcome);
        if (outcome != Outcome.DECODED) {
            return null;
        }
        Reception reception = new Reception(frame.transmission(), ring.endOf(copy), ring.powerMw(copy, 1), sinr);
        table.add(slot, HASH, hashOf(reception));
        return reception;
    }

    /** The outcome with the copies that are known. It leaves {@link #sinr} exact if the copy is decoded. */
    private Outcome judge(int slot, int unit, long copy, AirFrame frame) {
        Decider decider = Decider.SHARED;
        Bitrate rate = frame.transmission().bitrate();
        int bits = frame.transmission().packet().bits();
        double noiseMw = table.getDouble(slot, NOISE);
        double snr = ring.leastPowerMw(copy) / noiseMw;
        RandomStream draws = frame.group().emission().draws(unit, Emission.DECIDER_DRAWS);
        double headerDraw = draws.nextDouble();
        double payloadDraw = draws.nextDouble();
        isFinal = true;
        if (!decider.passesHeader(headerDraw, snr)) {
            return Outcome.NOISE;
        }
        // Where noise alone spoils the payload, interference is the cause only if it spoils the header.
        boolean survivesNoise = decider.passesPayload(payloadDraw, rate, snr, bits);
        double hopeless = Decider.hopelessBelow(survivesNoise ? rate : Decider.HEADER_RATE);
        sinr = Interference.leastSinr(ring, table.get(slot, LAST_COPY), copy, noiseMw, hopeless);
        boolean isDisturbed = sinr != snr;
        if (isDisturbed
                && (!decider.passesHeader(headerDraw, sinr)
                        || (survivesNoise && !decider.passesPayload(payloadDraw, rate, sinr, bits)))) {
            return Outcome.INTERFERENCE;
        }
        isFinal = false;
        return survivesNoise ? Outcome.DECODED : Outcome.NOISE;
    }

    /** A term of a radio's hash, which is a sum and so needs no order. */
    private static long hashOf(Reception reception) {
        long powers = Double.doubleToRawLongBits(reception.powerMw())
                + Long.rotateLeft(Double.doubleToRawLongBits(reception.sinr()), 21);
        long mixed = (reception.time() + reception.sender() ^ powers) * 0x9e3779b97f4a7c15L;
        return mixed ^ mixed >>> Integer.SIZE;
    }
}

package org.venule.phy.ieee80211p.radio;

import static org.venule.phy.ieee80211p.radio.RadioTable.HASH;
import static org.venule.phy.ieee80211p.radio.RadioTable.LAST_COPY;
import static org.venule.phy.ieee80211p.radio.RadioTable.NOISE;

import org.jspecify.annotations.Nullable;
import org.venule.core.nic.Loss;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Reception;
import org.venule.core.radio.Transmission;
import org.venule.core.random.RandomStream;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.propagation.Emission;

/** Decides the copies that radios have locked on to. */
final class Decisions {
    

    private final RadioTable table;
    private final CopyRing ring;
    private final Locking locking;

    Decisions(RadioTable table, CopyRing ring, Locking locking) {
        this.table = table;
        this.ring = ring;
        this.locking = locking;
    }

    /**
     * Counts a locked copy as lost if it is so already, for a cause that cannot change, and tells whether it did. Frames
     * that are sent later only add interference.
     */
    boolean loseEarly(int slot, int unit, long copy, AirFrame frame) {
        Decider decider = Decider.SHARED;
        Bitrate rate = frame.transmission().bitrate();
        int bits = frame.transmission().packet().bits();
        double noiseMw = table.power(slot, NOISE);
        double snr = snrOf(copy, noiseMw);
        RandomStream draws = frame.group().emission().draws(unit, Emission.DECIDER_DRAWS);
        double headerDraw = draws.nextDouble();
        double payloadDraw = draws.nextDouble();
        if (!decider.passesHeader(headerDraw, snr)) {
            locking.recount(slot, copy, frame, Outcome.NOISE);
            return true;
        }
        // Where noise alone spoils the payload, interference is the cause only if it spoils the header.
        boolean needsHeaderLost = !decider.passesPayload(payloadDraw, rate, snr, bits);
        double hopeless = Decider.hopelessBelow(needsHeaderLost ? Decider.HEADER_RATE : rate);
        double bound = Interference.greatestSinr(ring, table.get(slot, LAST_COPY), copy, noiseMw, hopeless);
        if (needsHeaderLost ? decider.passesHeader(headerDraw, bound) : decider.passesPayload(payloadDraw, rate, bound, bits)) {
            return false;
        }
        locking.recount(slot, copy, frame, Outcome.INTERFERENCE);
        return true;
    }

    /** Decides a locked copy that ends now. Returns null if it is lost. */
    @Nullable
    Reception decide(int slot, int unit, long copy) {
        AirFrame frame = ring.frameOf(copy);
        Transmission content = frame.transmission();
        double noiseMw = table.power(slot, NOISE);
        double sinr = Interference.leastSinr(ring, table.get(slot, LAST_COPY), copy, noiseMw);
        double snr = snrOf(copy, noiseMw);
        RandomStream draws = frame.group().emission().draws(unit, Emission.DECIDER_DRAWS);
        Loss loss = Decider.SHARED.decide(
                content.bitrate(), content.packet().bits(), sinr, snr, draws.nextDouble(), draws.nextDouble());
        locking.recount(slot, copy, frame, Outcome.ofDecision(loss));
        if (loss != null) {
            return null;
        }
        table.add(slot, HASH, hashOf(ring.endOf(copy), Double.doubleToRawLongBits(sinr)));
        return new Reception(content, ring.endOf(copy), ring.powerMw(copy, 1), sinr);
    }

    /** A term of a radio's hash, which is a sum and so needs no order. */
    static long hashOf(long time, long strengthBits) {
        long mixed = (time ^ strengthBits) * 0x9e3779b97f4a7c15L;
        return mixed ^ mixed >>> Integer.SIZE;
    }

    private double snrOf(long copy, double noiseMw) {
        return Math.min(ring.powerMw(copy, 0), Math.min(ring.powerMw(copy, 1), ring.powerMw(copy, 2))) / noiseMw;
    }
}

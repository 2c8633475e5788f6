package org.venule.core.geonet;

import org.venule.core.app.Parameters;
import org.venule.core.geonet.bytes.Lifetime;
import org.venule.core.parameters.Checked;
import org.venule.core.units.Time;

/**
 * The keys {@code geonet.*}: the standard's protocol constants.
 *
 * @param beaconInterval 0 for no beacons
 * @param cbfDetectsDuplicates whether a node contends for a packet only once
 */
record GeoSettings(
        AreaForwarding areaForwarding,
        boolean contendsOutsideArea,
        int hopLimit,
        long lifetime,
        long beaconInterval,
        long locationLifetime,
        int duplicateListLength,
        long forwardingJitter,
        long cbfMinTime,
        long cbfMaxTime,
        double cbfRangeMeters,
        boolean cbfDetectsDuplicates,
        long cbfMaxCounter,
        double maxAreaSquareKilometers) {
    /** The algorithms of annex F. */
    enum AreaForwarding {
        SIMPLE,
        CBF,
        ADVANCED
    }

    /** The algorithms of annex E. */
    private enum NonAreaForwarding {
        GREEDY,
        CBF
    }

    static GeoSettings of(Parameters keys) {
        long hopLimit = keys.integer("hopLimit", 10);
        if (hopLimit < 1 || hopLimit > GeoRequest.MOST_HOPS) {
            throw keys.refusal("hopLimit", "a header of GeoNetworking cannot hold " + hopLimit, "Give 1 to 255.");
        }
        long lifetime = keys.time("packetLifetime", 60 * Time.SECOND);
        if (lifetime < Lifetime.LEAST || lifetime > Lifetime.MOST) {
            throw keys.refusal(
                    "packetLifetime",
                    "EN 302 636-4-1 lets no packet live " + Time.format(lifetime) + " s",
                    "Give 50ms to 600s.");
        }
        long jitter = keys.time("forwardingJitter", 10 * Time.MILLISECOND);
        if (jitter < 0 || jitter > Time.SECOND) {
            throw keys.refusal("forwardingJitter", Time.format(jitter) + " s is out of range", "Give 0s to 1s.");
        }
        long least = Checked.interval(keys, "cbfMinTime", Time.MILLISECOND);
        long most = Checked.interval(keys, "cbfMaxTime", 100 * Time.MILLISECOND);
        if (most < least) {
            throw keys.refusal(
                    keys.isSet("cbfMaxTime") ? "cbfMaxTime" : "cbfMinTime",
                    "cbfMaxTime is less than cbfMinTime, so the nearest node would forward first",
                    "Let cbfMaxTime be the greater.");
        }
        return new GeoSettings(
                Checked.choice(keys, "areaForwarding", AreaForwarding.CBF),
                Checked.choice(keys, "nonAreaForwarding", NonAreaForwarding.GREEDY) == NonAreaForwarding.CBF,
                (int) hopLimit,
                lifetime,
                keys.flag("beacons", true) ? Checked.interval(keys, "beaconTimer", 3 * Time.SECOND) : 0,
                Checked.interval(keys, "locationLifetime", 20 * Time.SECOND),
                (int) Math.min(Short.MAX_VALUE, Checked.count(keys, "duplicateListLength", 8)),
                jitter,
                least,
                most,
                Checked.positive(keys, "cbfRange", "m", 1000),
                keys.flag("cbfDetectsDuplicates", true),
                Checked.count(keys, "cbfMaxCounter", 3),
                Checked.positive(keys, "maxAreaSquareKilometers", "", 10));
    }

    /** The wait of contention-based forwarding, which falls linearly with the distance that a packet has gained. */
    long cbfTimeout(double progressMeters) {
        return cbfMaxTime - Math.round((cbfMaxTime - cbfMinTime) * Math.min(1, progressMeters / cbfRangeMeters));
    }
}

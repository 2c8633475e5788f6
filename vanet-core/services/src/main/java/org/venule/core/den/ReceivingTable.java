package org.venule.core.den;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.venule.core.units.Time;

/** The latest DENM of each warning that a node has heard of, until its validity ends (EN 302 637-3, 8.4). */
final class ReceivingTable {
    private final Map<ActionId, Denm> latest = new LinkedHashMap<>();
    private long nextExpiry = Time.NEVER;

    /** What a DENM has been to the table. */
    enum News {
        FIRST,
        CHANGED,
        /** It has expired, is outdated or repeated, or ends a warning that is not known. */
        NONE
    }

    News add(Denm denm, long now) {
        expire(now);
        Denm known = latest.get(denm.actionId());
        if (denm.expiry() <= now || (known == null ? denm.termination() != null : !supersedes(denm, known))) {
            return News.NONE;
        }
        latest.put(denm.actionId(), denm);
        nextExpiry = Math.min(nextExpiry, denm.expiry());
        return known == null ? News.FIRST : News.CHANGED;
    }

    /** Those that have neither expired nor been ended, in the order of their first receptions. */
    List<Denm> active(long now) {
        expire(now);
        return latest.values().stream()
                .filter(denm -> denm.termination() == null)
                .toList();
    }

    /** Times count in whole milliseconds, since a stack that passes a DENM on, or negates it, has no finer ones. */
    private static boolean supersedes(Denm denm, Denm known) {
        long referenceLead = millis(denm.referenceTime()) - millis(known.referenceTime());
        long detectionLead = millis(denm.detectionTime()) - millis(known.detectionTime());
        return Math.min(referenceLead, detectionLead) >= 0
                && (referenceLead + detectionLead > 0 || known.termination() == null && denm.termination() != null);
    }

    private static long millis(long time) {
        return Math.floorDiv(time, Time.MILLISECOND);
    }

    private void expire(long now) {
        if (now >= nextExpiry) {
            latest.values().removeIf(denm -> denm.expiry() <= now);
            nextExpiry = latest.values().stream().mapToLong(Denm::expiry).min().orElse(Time.NEVER);
        }
    }
}

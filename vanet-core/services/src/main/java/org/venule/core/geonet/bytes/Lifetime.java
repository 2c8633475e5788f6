package org.venule.core.geonet.bytes;

import java.util.List;
import org.venule.core.units.Time;

/** The lifetimes that a basic header can hold: up to 63 times one of four bases. All times are in picoseconds. */
public final class Lifetime {
    /** The least that is not zero. */
    public static final long LEAST = 50 * Time.MILLISECOND;

    /** The standard's itsGnMaxPacketLifetime. */
    public static final long MOST = 600 * Time.SECOND;

    private static final List<Long> BASES = List.of(LEAST, Time.SECOND, 10 * Time.SECOND, 100 * Time.SECOND);
    private static final int MOST_MULTIPLIER = 63;

    private Lifetime() {}

    /** The header's byte for the nearest lifetime, in the finest base that reaches it. */
    public static int encode(long lifetime) {
        int base = 0;
        while (base < BASES.size() - 1 && lifetime > MOST_MULTIPLIER * BASES.get(base)) {
            base++;
        }
        long unit = BASES.get(base);
        return (int) Math.min(MOST_MULTIPLIER, (lifetime + unit / 2) / unit) << 2 | base;
    }

    /** The lifetime that a header's byte means. */
    public static long decode(int field) {
        return (field >> 2 & MOST_MULTIPLIER) * BASES.get(field & 3);
    }

    /** The nearest lifetime that a header can hold. */
    public static long nearest(long lifetime) {
        return decode(encode(lifetime));
    }
}

package org.venule.core.geonet;

/** What a router counts, by the names of its scalars. */
enum GeoCounter {
    SENT("gnSent"),
    BEACONS("gnBeacons"),
    FORWARDED("gnForwarded"),
    DELIVERED("gnDelivered"),
    DUPLICATES("gnDuplicates"),
    SUPPRESSED("gnSuppressed"),
    CARRIED("gnCarried"),
    OUT_OF_HOPS("gnOutOfHops"),
    DROPPED("gnDropped");

    final String scalar;

    GeoCounter(String scalar) {
        this.scalar = scalar;
    }
}

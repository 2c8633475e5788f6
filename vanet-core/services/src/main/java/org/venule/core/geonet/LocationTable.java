package org.venule.core.geonet;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Node.Position;

/**
 * The stations that a router has heard of, each with its duplicate packet list. A reception from a known station costs
 * one look-up, allocates nothing and keeps no reference to the packet. Entries expire without timers: an old one counts
 * as absent, and all old ones go when the table has doubled.
 */
final class LocationTable {
    static final int NOBODY = -1;

    private static final int LEAST_SWEPT = 32;

    private final Int2ObjectOpenHashMap<Entry> entries = new Int2ObjectOpenHashMap<>();
    private final long lifetime;
    private final int duplicateListLength;
    private int sweepAtSize = LEAST_SWEPT;
    private long hasNeighboursUntil;

    private static final class Entry {
        long positionTime = Long.MIN_VALUE;
        double x;
        double y;
        boolean isAccurate;
        long expiry;
        long neighbourUntil;

        @Nullable
        IntArrayList sequenceNumbers;
    }

    LocationTable(long lifetime, int duplicateListLength) {
        this.lifetime = lifetime;
        this.duplicateListLength = duplicateListLength;
    }

    /** Notes a station that has been heard directly. */
    void addNeighbour(PositionVector station, long now) {
        hasNeighboursUntil = now + lifetime;
        update(station, now).neighbourUntil = hasNeighboursUntil;
    }

    /** Notes a packet of several hops and its source, and tells whether it is new. */
    boolean addPacket(PositionVector source, int sequenceNumber, long now) {
        Entry entry = update(source, now);
        IntArrayList seen = entry.sequenceNumbers;
        if (seen == null) {
            seen = new IntArrayList();
            entry.sequenceNumbers = seen;
        }
        if (seen.contains(sequenceNumber)) {
            return false;
        }
        if (seen.size() == duplicateListLength) {
            seen.removeInt(0);
        }
        return seen.add(sequenceNumber);
    }

    boolean hasNeighbours(long now) {
        return now < hasNeighboursUntil;
    }

    /** Where a station last said it was, if that is known and accurate. */
    Optional<Position> positionOf(int address, long now) {
        Entry entry = entries.get(address);
        return entry != null && now < entry.expiry && entry.isAccurate
                ? Optional.of(new Position(entry.x, entry.y))
                : Optional.empty();
    }

    /** The neighbour that is nearest to a place and nearer than {@code meters}, or {@link #NOBODY}. */
    int neighbourNearest(Position target, double meters, long now) {
        int best = NOBODY;
        double least = meters;
        for (Int2ObjectMap.Entry<Entry> station : entries.int2ObjectEntrySet()) {
            Entry entry = station.getValue();
            double distance = target.distanceTo(new Position(entry.x, entry.y));
            if (now < entry.neighbourUntil && (distance < least || distance == least && station.getIntKey() < best)) {
                best = station.getIntKey();
                least = distance;
            }
        }
        return best;
    }

    int size() {
        return entries.size();
    }

    private Entry update(PositionVector station, long now) {
        Entry entry = entries.get(station.address());
        if (entry == null || now >= entry.expiry) {
            if (entries.size() >= sweepAtSize) {
                entries.values().removeIf(old -> now >= old.expiry);
                sweepAtSize = Math.max(LEAST_SWEPT, 2 * entries.size());
            }
            entry = new Entry();
            entries.put(station.address(), entry);
        }
        entry.expiry = now + lifetime;
        if (station.time() > entry.positionTime) {
            entry.positionTime = station.time();
            entry.x = station.position().x();
            entry.y = station.position().y();
            entry.isAccurate = station.isAccurate();
        }
        return entry;
    }
}

package org.venule.core.geonet;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Node.Position;

/**
 * The stations that a router has heard of, each with its duplicate packet list. Neighbours are entered in batches,
 * or when the table is read, so that it comes into the processor's cache once for many receptions. It keeps no
 * reference to a packet. Entries expire without timers: an old one counts as absent, and all old ones go when the table
 * has doubled.
 */
final class LocationTable {
    static final int NOBODY = -1;

    private static final int LEAST_SWEPT = 32;
    private static final int BATCH = 48;

    // The fields of a neighbour that waits to be entered. The first is twice its address, plus 1 if it is accurate.
    private static final int STATION = 0;
    private static final int HEARD_AT = 1;
    private static final int POSITION_TIME = 2;
    private static final int X = 3;
    private static final int Y = 4;
    private static final int FIELDS = 5;

    private final Int2ObjectOpenHashMap<Entry> entries = new Int2ObjectOpenHashMap<>();
    private final long lifetime;
    private final int duplicateListLength;
    private int sweepAtSize = LEAST_SWEPT;
    private long hasNeighboursUntil;
    private final long[] waiting = new long[FIELDS * BATCH];
    private int waitingEnd;

    private static final class Entry {
        long positionTime = Long.MIN_VALUE;
        double x;
        double y;
        boolean isAccurate;
        long expiry;
        long neighbourUntil;

        @Nullable
        IntArrayList sequenceNumbers;

        void place(long time, double east, double north, boolean accurately) {
            if (time > positionTime) {
                positionTime = time;
                x = east;
                y = north;
                isAccurate = accurately;
            }
        }
    }

    LocationTable(long lifetime, int duplicateListLength) {
        this.lifetime = lifetime;
        this.duplicateListLength = duplicateListLength;
    }

    /** Notes a station that has been heard directly. */
    void addNeighbour(PositionVector station, long now) {
        hasNeighboursUntil = now + lifetime;
        waiting[waitingEnd + STATION] = 2L * station.address() + (station.isAccurate() ? 1 : 0);
        waiting[waitingEnd + HEARD_AT] = now;
        waiting[waitingEnd + POSITION_TIME] = station.time();
        waiting[waitingEnd + X] = Double.doubleToRawLongBits(station.position().x());
        waiting[waitingEnd + Y] = Double.doubleToRawLongBits(station.position().y());
        waitingEnd += FIELDS;
        if (waitingEnd == FIELDS * BATCH) {
            enterWaiting();
        }
    }

    private void enterWaiting() {
        for (int at = 0; at < waitingEnd; at += FIELDS) {
            Entry entry = renew((int) (waiting[at + STATION] >> 1), waiting[at + HEARD_AT]);
            entry.neighbourUntil = entry.expiry;
            entry.place(
                    waiting[at + POSITION_TIME],
                    Double.longBitsToDouble(waiting[at + X]),
                    Double.longBitsToDouble(waiting[at + Y]),
                    (waiting[at + STATION] & 1) == 1);
        }
        waitingEnd = 0;
    }

    /** Notes a packet of several hops and its source, and tells whether it is new. */
    boolean addPacket(PositionVector source, int sequenceNumber, long now) {
        enterWaiting();
        Entry entry = renew(source.address(), now);
        entry.place(source.time(), source.position().x(), source.position().y(), source.isAccurate());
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
        enterWaiting();
        Entry entry = entries.get(address);
        return entry != null && now < entry.expiry && entry.isAccurate
                ? Optional.of(new Position(entry.x, entry.y))
                : Optional.empty();
    }

    /** The neighbour that is nearest to a place and nearer than {@code meters}, or {@link #NOBODY}. */
    int neighbourNearest(Position target, double meters, long now) {
        enterWaiting();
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
        enterWaiting();
        return entries.size();
    }

    private Entry renew(int address, long now) {
        Entry entry = entries.get(address);
        if (entry == null || now >= entry.expiry) {
            if (entries.size() >= sweepAtSize) {
                entries.values().removeIf(old -> now >= old.expiry);
                sweepAtSize = Math.max(LEAST_SWEPT, 2 * entries.size());
            }
            entry = new Entry();
            entries.put(address, entry);
        }
        entry.expiry = now + lifetime;
        return entry;
    }
}

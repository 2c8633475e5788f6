package org.venule.core.cp;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Detection;
import org.venule.core.app.Node;
import org.venule.core.app.Node.Position;
import org.venule.core.etsi.Cam;
import org.venule.core.event.Message;
import org.venule.core.geonet.GeoHeader;
import org.venule.core.radio.Packet;

/**
 * A node's picture of its surroundings: the latest news of each object, from sensors, CAMs and CPMs. Receptions are
 * merged when it is next read. An entry refers to the message that all receivers share, and copies nothing.
 */
final class ObjectTable {
    private static final long NEVER = Long.MIN_VALUE / 2;
    private static final int LEAST_SWEPT = 32;

    /** What is known of one object. */
    static final class Entry {
        long newest = NEVER;
        long sensed = NEVER;
        long announcedByCam = NEVER;

        /** How many CPMs have included it in the round {@link #countedRound}. */
        private int reports;

        private int countedRound;

        // The latest news: the packet, unless it was sensed, and the object, unless it has sent that packet.
        private @Nullable Packet packet;
        private int sender;
        private @Nullable PerceivedObject state;

        private @Nullable List<KnownObject> heard;
    }

    private final Long2ObjectOpenHashMap<Entry> entries = new Long2ObjectOpenHashMap<>();
    private final NewsQueue unmerged;
    private final Node node;
    private final int ownAddress;
    private final int ownObject;
    private final long lifetime;
    private final long historyLength;
    private int sweepAtSize = LEAST_SWEPT;
    private int round;

    /** @param historyLength for how long {@link #heardOf} remembers; 0 if it is not used */
    ObjectTable(Node node, NewsQueue unmerged, long lifetime, long historyLength) {
        this.node = node;
        this.unmerged = unmerged;
        ownAddress = node.address();
        this.lifetime = lifetime;
        this.historyLength = historyLength;
        ownObject = node.objectOf(ownAddress);
    }

    /** Merges all that has been received, and what the own sensors see now. */
    void update(List<ObjectTrack> inSight) {
        unmerged.drainTo(this::merge);
        for (ObjectTrack track : inSight) {
            Entry entry = entryOf(track.state.trueObject());
            entry.sensed = track.state.measurementTime();
            take(entry, entry.sensed, null, ownAddress, track.state);
        }
        if (entries.size() >= sweepAtSize) {
            long oldest = node.now() - Math.max(lifetime, historyLength);
            entries.values().removeIf(entry -> entry.newest < oldest);
            sweepAtSize = Math.max(LEAST_SWEPT, entries.size() + entries.size() / 2);
        }
    }

    /** As of the last {@link #update}. It may be older than its lifetime. */
    @Nullable
    Entry find(int object) {
        return entries.get(object);
    }

    /** How many CPMs have included an object since the last {@link #endRound}. */
    int reportsOf(Entry entry) {
        return entry.countedRound == round ? entry.reports : 0;
    }

    void endRound() {
        round++;
    }

    /** The latest news of each object that is still known, by their numbers. Asking changes no result. */
    List<KnownObject> known() {
        unmerged.drainTo(this::merge);
        return entries.keySet()
                .longStream()
                .sorted()
                .filter(key -> node.now() - entries.get(key).newest <= lifetime)
                .mapToObj(key -> {
                    Entry entry = entries.get(key);
                    return describe(key, entry.packet, entry.sender, entry.state);
                })
                .toList();
    }

    /** What other nodes have told of an object within the history's length, in the order of its arrival. */
    List<KnownObject> heardOf(int object) {
        Entry entry = entries.get(object);
        return entry == null || entry.heard == null ? List.of() : Collections.unmodifiableList(recent(entry.heard));
    }

    private List<KnownObject> recent(List<KnownObject> heard) {
        long oldest = node.now() - historyLength;
        heard.removeIf(news -> news.time() < oldest);
        return heard;
    }

    private void merge(int object, long time, Packet packet, int sender, @Nullable PerceivedObject state) {
        if (sender == ownAddress) {
            return;
        } else if (state == null) {
            int sendersObject = node.objectOf(sender);
            if (sendersObject != Detection.NO_OBJECT) {
                Entry entry = hear(sendersObject, time, packet, sender, null);
                if (object == NewsQueue.SENDER_OF_CAM) {
                    entry.announcedByCam = Math.max(entry.announcedByCam, time);
                }
            }
        } else if (object == PerceivedObject.UNMATCHED) {
            hear(~((long) sender << Short.SIZE | state.objectId()), time, packet, sender, state);
        } else if (object != ownObject) {
            Entry entry = hear(object, time, packet, sender, state);
            entry.reports = reportsOf(entry) + 1;
            entry.countedRound = round;
        }
    }

    private Entry hear(long key, long time, Packet packet, int sender, @Nullable PerceivedObject state) {
        Entry entry = entryOf(key);
        take(entry, time, packet, sender, state);
        if (historyLength > 0) {
            List<KnownObject> heard = entry.heard == null ? new ArrayList<>() : entry.heard;
            entry.heard = heard;
            // Each pruning then frees half of the list or more.
            if (!heard.isEmpty() && time - heard.get(0).time() > 2 * historyLength) {
                recent(heard);
            }
            heard.add(describe(key, packet, sender, state));
        }
        return entry;
    }

    private Entry entryOf(long key) {
        Entry entry = entries.get(key);
        if (entry == null) {
            entry = new Entry();
            entries.put(key, entry);
        }
        return entry;
    }

    private static void take(
            Entry entry, long time, @Nullable Packet packet, int sender, @Nullable PerceivedObject state) {
        if (time >= entry.newest) {
            entry.newest = time;
            entry.packet = packet;
            entry.sender = sender;
            entry.state = state;
        }
    }

    private KnownObject describe(long key, @Nullable Packet packet, int sender, @Nullable PerceivedObject state) {
        int object = key < 0 ? PerceivedObject.UNMATCHED : (int) key;
        Message message = packet == null ? null : packet.message();
        if (state != null) {
            return new KnownObject(
                    object,
                    message == null ? KnownObject.Source.SENSOR : KnownObject.Source.CPM,
                    sender,
                    message instanceof Cpm cpm ? cpm.referencePosition() : node.position(),
                    state.measurementTime(),
                    state.position(),
                    state.speedMetersPerSecond(),
                    state.headingRadians());
        } else if (message instanceof Cam cam) {
            Position place = new Position(cam.x(), cam.y());
            return new KnownObject(
                    object,
                    KnownObject.Source.CAM,
                    sender,
                    place,
                    cam.generatedAt(),
                    place,
                    cam.speedMetersPerSecond(),
                    cam.headingRadians());
        }
        Cpm cpm = (Cpm) Objects.requireNonNull(message);
        // Only the header of GeoNetworking tells the speed of a CPM's sender.
        double speed = GeoHeader.of(Objects.requireNonNull(packet))
                .map(header -> header.source().speedMetersPerSecond())
                .orElse(0.0);
        return new KnownObject(
                object,
                KnownObject.Source.OWN_CPM,
                sender,
                cpm.referencePosition(),
                cpm.referenceTime(),
                cpm.referencePosition(),
                speed,
                cpm.headingRadians());
    }
}

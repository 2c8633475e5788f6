package org.venule.core.cp;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.venule.core.app.Detection;
import org.venule.core.app.Node;
import org.venule.core.app.Sensor;
import org.venule.core.mobility.Vehicle;

/** Merges what a node's sensors see into tracks, and chooses those that are due for a CPM. */
final class ObjectTracker {
    private static final int ID_MASK = 0xffff;

    private final CpSettings settings;
    private final List<Sensor> sensors;
    private final List<Sensor.Mounted> mounted;
    private final Int2ObjectMap<ObjectTrack> tracks = new Int2ObjectOpenHashMap<>();
    private final List<ObjectTrack> inSight = new ArrayList<>();
    private int nextId;

    ObjectTracker(Node node, List<Sensor> sensors, CpSettings settings) {
        this.settings = settings;
        this.sensors = sensors;
        mounted = sensors.stream().map(node::mount).toList();
        nextId = node.random().nextInt(ID_MASK + 1);
    }

    /** The sensors' fields at the last step. */
    List<SensorInformation> fields() {
        List<SensorInformation> fields = new ArrayList<>(sensors.size());
        for (int id = 0; id < sensors.size(); id++) {
            Sensor sensor = sensors.get(id);
            fields.add(new SensorInformation(
                    id,
                    0,
                    mounted.get(id).position(),
                    sensor.rangeMeters(),
                    sensor.fieldOfViewRadians() < 2 * Math.PI ? mounted.get(id).directionRadians() : 0,
                    sensor.fieldOfViewRadians(),
                    sensor.isOccluded()));
        }
        return fields;
    }

    /** Reads the sensors, and returns the tracks in sight. Of several sensors that see an object, the first counts. */
    List<ObjectTrack> update(long now) {
        inSight.clear();
        for (Sensor.Mounted sensor : mounted) {
            for (Detection detection : sensor.detections()) {
                follow(detection, now);
            }
        }
        if (tracks.size() > 2 * inSight.size()) {
            tracks.values().removeIf(track -> isLost(track, now));
        }
        return inSight;
    }

    private boolean isLost(ObjectTrack track, long now) {
        return now - track.state.measurementTime() > settings.objectLifetime();
    }

    private void follow(Detection detection, long now) {
        ObjectTrack track = tracks.get(detection.object());
        if (track == null || isLost(track, now)) {
            track = new ObjectTrack(stateOf(detection, nextId++ & ID_MASK, now, now));
            tracks.put(detection.object(), track);
            inSight.add(track);
        } else if (track.state.measurementTime() < now) {
            track.state = stateOf(detection, track.state.objectId(), track.state.firstDetectionTime(), now);
            inSight.add(track);
        }
    }

    /** The object has moved on since the step. */
    private static PerceivedObject stateOf(Detection detection, int id, long firstDetection, long now) {
        Vehicle truth = detection.truth();
        double speed = detection.speedMetersPerSecond();
        return new PerceivedObject(
                id,
                detection.object(),
                now,
                firstDetection,
                ObjectTrack.movedOn(detection.position(), speed, truth.headingRadians(), now - detection.time()),
                speed,
                truth.headingRadians(),
                truth.type().lengthMeters(),
                truth.type().widthMeters(),
                truth.type().heightMeters(),
                ObjectClass.of(truth));
    }

    /**
     * Those in sight that go into a CPM now, the most useful first.
     *
     * @param interval the time to the next generation event
     */
    List<ObjectTrack> due(long interval, Predicate<PerceivedObject> isRedundant) {
        boolean isTypeADue = isTypeADue(isRedundant);
        List<ObjectTrack> due = new ArrayList<>();
        for (ObjectTrack track : inSight) {
            boolean isDue = settings.inclusion() == CpSettings.Inclusion.ALL
                    || track.isNew()
                    || (isTypeADue && track.state.objectClass().isTypeA())
                    || track.isDueAsTypeB(settings, 0);
            if (isDue && !isRedundant.test(track.state)) {
                due.add(track);
            }
        }
        if (settings.inclusion() == CpSettings.Inclusion.AHEAD && !due.isEmpty()) {
            for (ObjectTrack track : inSight) {
                if (track.isDueAsTypeB(settings, interval)
                        && !track.isDueAsTypeB(settings, 0)
                        && !isRedundant.test(track.state)) {
                    due.add(track);
                }
            }
        }
        due.sort(Comparator.comparingDouble(track -> -track.utility()));
        return due;
    }

    private boolean isTypeADue(Predicate<PerceivedObject> isRedundant) {
        for (ObjectTrack track : inSight) {
            if (track.callsForTypeA(settings) && !isRedundant.test(track.state)) {
                return true;
            }
        }
        return false;
    }
}

package org.venule.core.cp;

import java.util.ArrayList;
import java.util.List;
import org.venule.core.app.Node;
import org.venule.core.failure.InputException;
import org.venule.core.geonet.Btp;
import org.venule.core.geonet.GeoRequest;
import org.venule.core.mobility.Vehicle;
import org.venule.core.parameters.Checked;
import org.venule.core.radio.Packet;
import org.venule.core.stats.Series;
import org.venule.core.units.Time;

/** Makes the CPMs of a node's generation events, and sends them by single-hop broadcast. */
final class CpmSender {
    private static final GeoRequest TRANSPORT =
            GeoRequest.singleHop().with(Btp.to(Cpm.PORT)).withLifetime(Time.SECOND);

    private final Node node;
    private final CpSettings settings;
    private final ObjectTracker tracker;
    private final List<String> nics;
    private final Segmentation segmentation;
    private final Series lengths;
    private long sensorsDueAt;
    private long generated;
    private long included;

    CpmSender(Node node, CpSettings settings, ObjectTracker tracker) {
        this.node = node;
        this.settings = settings;
        this.tracker = tracker;
        if (node.nics().isEmpty()) {
            throw new InputException(node.name(), "it has no NIC for CPMs", "Give it a radio or a wire.");
        }
        nics = Checked.nics(node, "cpmNics");
        int frameBits = nics.stream().mapToInt(node::largestPacketBits).min().orElseThrow();
        int bytes = (frameBits - TRANSPORT.transport().overheadBits()) / Byte.SIZE;
        segmentation = new Segmentation(
                Math.min(bytes, GeoRequest.MOST_PAYLOAD_BYTES), node.vehicle().isPresent());
        if (!segmentation.hasRoomFor(tracker.fields())) {
            throw new InputException(
                    node.name(),
                    "its packets have room for " + Math.max(0, segmentation.mostBytes())
                            + " bytes of a CPM, which is too little for its sensors or for one object",
                    "Give it fewer sensors, or a sidelink a higher mcs or more subchannels.");
        }
        lengths = node.statistics().series("cpmBytes");
    }

    /** Sends nothing if neither objects nor the sensors are due. */
    void generate(List<ObjectTrack> due, int perceived) {
        List<SensorInformation> sensors = node.now() >= sensorsDueAt ? tracker.fields() : List.of();
        if (!sensors.isEmpty()) {
            sensorsDueAt = node.now() + settings.sensorInformationInterval();
        } else if (due.isEmpty()) {
            return;
        }
        List<PerceivedObject> states = new ArrayList<>(due.size());
        due.forEach(track -> states.add(track.state));
        List<List<PerceivedObject>> segments = segmentation.split(sensors, states);
        int sent = 0;
        for (int index = 0; index < segments.size(); index++) {
            List<PerceivedObject> objects = segments.get(index);
            send(new Cpm(
                    node.address(),
                    node.now(),
                    node.position(),
                    segmentation.isFromVehicle(),
                    node.vehicle().map(Vehicle::headingRadians).orElse(0.0),
                    index + 1,
                    segments.size(),
                    index == 0 ? sensors : List.of(),
                    objects.isEmpty() ? 0 : Math.min(perceived, Cpm.MOST_OBJECTS),
                    objects));
            sent += objects.size();
        }
        due.subList(0, sent).forEach(ObjectTrack::noteIncluded);
    }

    private void send(Cpm cpm) {
        generated++;
        included += cpm.objects().size();
        int bytes = cpm.bytes();
        lengths.record(bytes);
        Packet packet = Packet.of(cpm, Byte.SIZE * bytes).withUserPriority(settings.userPriority());
        for (String nic : nics) {
            TRANSPORT.send(node, packet.via(nic));
        }
    }

    long generatedCpms() {
        return generated;
    }

    long includedObjects() {
        return included;
    }
}

package org.venule.phy.medium;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.venule.core.mobility.TraciValue;
import org.venule.core.mobility.Vehicle;
import org.venule.core.node.Pose;
import org.venule.core.units.Time;
import org.venule.phy.propagation.Antenna;
import org.venule.phy.propagation.Body;
import org.venule.phy.propagation.Snapshot;
import org.venule.phy.propagation.Station;

/** Gathers the radios and vehicles at a mobility step, and publishes them. For one global event. */
public final class SnapshotBuilder {
    private final List<Station> stations = new ArrayList<>();
    private final List<Body> bodies = new ArrayList<>();
    private final List<ObjLongConsumer<Snapshot>> onPublishing = new ArrayList<>();
    private final List<Receivers> receivers = new ArrayList<>();
    private final IntArrayList technologies = new IntArrayList();

    private long responseTime = Time.NEVER;

    /**
     * Adds a station for each of a node's radios, which share its antenna.
     *
     * @param nodeResponseTime see {@link org.venule.core.nic.Nic#responseTime}
     */
    public void addRadios(
            int unit, NodeRadios radios, Pose pose, double antennaHeight, Antenna antenna, long nodeResponseTime) {

        for (NodeRadios.AttachedRadio radio : radios.all()) {
            int station = stations.size();
            add(stationOf(unit, pose, antennaHeight, antenna, radio.floorMw()), radio.receivers());
            whenPublished((snapshot, least) -> radio.transmitter().place(snapshot, station, least));
            responseTime = Math.min(responseTime, nodeResponseTime);
        }
        for (RadioNetwork.Radio radio : radios.inNetworks()) {
            radio.moveTo(pose, antennaHeight);
        }
    }

    /** Returns the index of the first. */
    int addStations(List<Station> more, Receivers theirs) {
        more.forEach(station -> add(station, theirs));
        return stations.size() - more.size();
    }

    private void add(Station station, Receivers its) {
        stations.add(station);
        if (!receivers.contains(its)) {
            receivers.add(its);
        }
        technologies.add(receivers.indexOf(its));
    }

    /** The action gets the snapshot, and the least response time among the nodes that have a radio of their own. */
    void whenPublished(ObjLongConsumer<Snapshot> action) {
        onPublishing.add(action);
    }

    /** A radio that moves with its node. */
    public static Station stationOf(int unit, Pose pose, double antennaHeight, Antenna antenna, double floorMw) {
        return new Station(
                unit,
                pose.antennaX(),
                pose.antennaY(),
                antennaHeight,
                pose.velocityX(),
                pose.velocityY(),
                pose.headingRadians(),
                antenna,
                floorMw);
    }

    /** Adds a vehicle that casts a shadow. {@code unit} is its node's, or {@link Body#UNEQUIPPED}. */
    public void addBody(int unit, Vehicle vehicle, Pose pose) {
        if (!vehicle.joints().isEmpty()) {
            addSections(unit, vehicle, StrictMath.hypot(pose.velocityX(), pose.velocityY()));
            return;
        }
        Vehicle.Type type = vehicle.type();
        bodies.add(new Body(
                unit,
                vehicle.x(),
                vehicle.y(),
                pose.velocityX(),
                pose.velocityY(),
                vehicle.headingRadians(),
                type.lengthMeters(),
                type.widthMeters(),
                type.heightMeters()));
    }

    /** Each section moves on in its own direction. */
    private void addSections(int unit, Vehicle vehicle, double metersPerSecond) {
        TraciValue.Point front = new TraciValue.Point(vehicle.x(), vehicle.y());
        boolean isCoupled = false;
        for (TraciValue.Point rear : vehicle.joints()) {
            double east = front.x() - rear.x();
            double north = front.y() - rear.y();
            double heading = StrictMath.atan2(north, east);
            bodies.add(new Body(
                    unit,
                    front.x(),
                    front.y(),
                    metersPerSecond * StrictMath.cos(heading),
                    metersPerSecond * StrictMath.sin(heading),
                    heading,
                    StrictMath.hypot(east, north),
                    vehicle.type().widthMeters(),
                    vehicle.type().heightMeters(),
                    isCoupled));
            front = rear;
            isCoupled = true;
        }
    }

    public void addBody(Body body) {
        bodies.add(body);
    }

    /** Makes the snapshot, and lets all its radios send from it. */
    public Snapshot publish(long time) {
        Snapshot snapshot = new Snapshot(time, stations, bodies);
        snapshot.index(StationTable.class, made -> new StationTable(technologies.toIntArray(), List.copyOf(receivers)));
        onPublishing.forEach(action -> action.accept(snapshot, responseTime));
        return snapshot;
    }
}

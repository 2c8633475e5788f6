package org.venule.phy.medium;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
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
    private final List<Transmitter> transmitters = new ArrayList<>();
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
            stations.add(new Station(
                    unit,
                    pose.antennaX(),
                    pose.antennaY(),
                    antennaHeight,
                    pose.velocityX(),
                    pose.velocityY(),
                    pose.headingRadians(),
                    antenna,
                    radio.floorMw()));
            transmitters.add(radio.transmitter());
            if (!receivers.contains(radio.receivers())) {
                receivers.add(radio.receivers());
            }
            technologies.add(receivers.indexOf(radio.receivers()));
            responseTime = Math.min(responseTime, nodeResponseTime);
        }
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
        for (int station = 0; station < transmitters.size(); station++) {
            transmitters.get(station).place(snapshot, station, responseTime);
        }
        return snapshot;
    }
}

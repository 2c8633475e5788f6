package org.venule.core.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.venule.core.mobility.Answer;
import org.venule.core.mobility.SumoDomain;
import org.venule.core.mobility.TraciValue;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.units.Time;

/**
 * A vehicle or a person in SUMO, with or without a node. Lengths are in metres, and speeds in metres a second. SUMO
 * rejects what does not fit a person, and the commands on lanes and routes throw an {@link IllegalStateException}.
 */
public final class SumoVehicle extends SumoObject {
    /** The vehicle in front. The gap leaves out the follower's {@code minGap}. */
    public record Leader(String id, double gapMeters) {}

    /**
     * A traffic light ahead.
     *
     * @param signalIndex the place of the vehicle's signal in {@link SumoTrafficLight#state}
     * @param state that signal's letter
     */
    public record NextLight(String id, int signalIndex, double meters, char state) {}

    SumoVehicle(Sumo sumo, SumoDomain domain, String id) {
        super(sumo, domain, id);
    }

    /** The present speed. */
    public double speed() {
        return ask(0x40).number();
    }

    /** In the last step, in m/s². */
    public double acceleration() {
        return ask(0x72).number();
    }

    /** The middle of the front bumper. */
    public Node.Position position() {
        return Sumo.position(ask(0x42));
    }

    /** It starts with a colon on a junction. */
    public String roadId() {
        return ask(0x50).text();
    }

    /** Such as {@code main_0}. */
    public String laneId() {
        return ask(0x51).text();
    }

    /** Counted from the right, from 0. */
    public int laneIndex() {
        return ask(0x52).integer();
    }

    /** From the start of the lane to the front bumper. */
    public double lanePosition() {
        return ask(0x56).number();
    }

    /** SUMO appends {@code @} and the vehicle's id once a command has changed a value of the type. */
    public String typeId() {
        return ask(0x4f).text();
    }

    /** Such as {@code passenger} or {@code emergency}. */
    public String vehicleClass() {
        return ask(0x49).text();
    }

    /** The id of the present route. */
    public String routeId() {
        return ask(0x53).text();
    }

    /** The whole route, the roads behind the vehicle included. */
    public List<String> plannedRoadIds() {
        return ask(0x54).texts();
    }

    /** The place of the present road in {@link #plannedRoadIds}. */
    public int routeIndex() {
        return ask(0x69).integer();
    }

    /** What the vehicle can do. */
    public double maxSpeed() {
        return ask(0x41).number();
    }

    /** What its driver takes the lane's limit to be. */
    public double allowedSpeed() {
        return ask(0xb7).number();
    }

    /** In m/s². */
    public double maxAcceleration() {
        return ask(0x46).number();
    }

    /** Outside emergencies, in m/s². */
    public double maxDeceleration() {
        return ask(0x47).number();
    }

    /** Of the body. */
    public double length() {
        return ask(0x44).number();
    }

    /** Of the body. */
    public double width() {
        return ask(0x4d).number();
    }

    /** Of the body. */
    public double height() {
        return ask(0xbc).number();
    }

    /** Since it departed. */
    public double distanceDriven() {
        return ask(0x84).number();
    }

    /** How long it has stood, without a planned stop. */
    public double waitingSeconds() {
        return ask(0x7a).number();
    }

    /** As sumo-gui shows it. */
    public TraciValue.Color color() {
        return ask(0x45).as(TraciValue.Color.class);
    }

    /** Along the route to a place on a road; infinite if that does not lie ahead. */
    public double drivingDistanceTo(String roadId, double meters) {
        return Sumo.distance(ask(0x83, new TraciValue.RoadPosition(roadId, meters, 0), Sumo.BY_ROAD));
    }

    /** The vehicle in front. SUMO looks at least {@code meters} ahead. */
    public Optional<Leader> leader(double meters) {
        List<Answer> items = ask(0x68, meters).items();
        return Optional.of(new Leader(items.get(0).text(), items.get(1).number()))
                .filter(leader -> !leader.id().isEmpty());
    }

    /** The traffic lights on the rest of the route, the nearest first. */
    public List<NextLight> nextTrafficLights() {
        List<Answer> items = ask(0x70).items();
        List<NextLight> lights = new ArrayList<>();
        for (int at = 1; at < items.size(); at += 4) {
            lights.add(new NextLight(
                    items.get(at).text(),
                    items.get(at + 1).integer(),
                    items.get(at + 2).number(),
                    (char) items.get(at + 3).integer()));
        }
        return List.copyOf(lights);
    }

    /** Holds a speed as far as safety allows. A negative one gives control back to the driver. */
    public void setSpeed(double speed) {
        if (domain() == SumoDomain.PERSON) {
            set(0x40, speed);
        } else {
            steer(new TrafficCommand.SetSpeed(id(), speed));
        }
    }

    /** Changes the speed evenly over a time in picoseconds. Before SUMO 1.23, it takes one of SUMO's steps longer. */
    public void slowDown(double speed, long duration) {
        set(0x14, speed, Time.toSeconds(duration));
    }

    /** Changes what the vehicle can do. */
    public void setMaxSpeed(double speed) {
        set(0x41, speed);
    }

    /** Chooses the checks that a commanded speed must pass: 31 by default, and 0 for none. */
    public void setSpeedMode(int bits) {
        set(0xb3, bits);
    }

    /** Changes to a lane, and keeps it for a time in picoseconds. */
    public void changeLane(int laneIndex, long duration) {
        steer(new TrafficCommand.ChangeLane(id(), laneIndex, Time.toSeconds(duration)));
    }

    /** Chooses why it may change lanes: 1621 by default, 512 only when commanded and safe, 0 when commanded. */
    public void setLaneChangeMode(int bits) {
        set(0xb6, bits);
    }

    /** Sets its own travel time for a road, or forgets it if negative, and finds the fastest route. */
    public void reroute(String roadId, double travelSeconds) {
        steer(new TrafficCommand.Reroute(id(), roadId, travelSeconds));
    }

    /** Finds a route to a new last road. */
    public void changeTarget(String roadId) {
        steer(new TrafficCommand.ChangeTarget(id(), roadId));
    }

    /** Replaces the route. It must start with the road that the vehicle is on. */
    public void setRoute(List<String> roadIds) {
        steer(new TrafficCommand.SetRoute(id(), roadIds));
    }

    /** An opaque colour, with parts from 0 to 255. */
    public void setColor(int red, int green, int blue) {
        set(0x45, new TraciValue.Color(red, green, blue, 255));
    }

    private void steer(TrafficCommand command) {
        if (domain() == SumoDomain.PERSON) {
            throw new IllegalStateException(command + " is a command for vehicles, and \"" + id() + "\" is a person");
        }
        sumo().steer(command);
    }
}

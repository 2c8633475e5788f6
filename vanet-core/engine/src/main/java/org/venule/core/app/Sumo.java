package org.venule.core.app;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.venule.core.failure.QueryException;
import org.venule.core.mobility.Answer;
import org.venule.core.mobility.Question;
import org.venule.core.mobility.SumoDomain;
import org.venule.core.mobility.TraciValue;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.units.Time;

/**
 * SUMO, as one application sees it. An answer is SUMO's state at the last step, so it is the same under every kernel,
 * and shows no command yet that was given since. Commands act on the next step.
 *
 * <p>A query needs {@link Application#readsTraffic}, or {@link Application#readsMap} if it is part of the map. A
 * command needs {@link Application#steersTraffic}. A query that SUMO rejects throws a {@link QueryException}.
 */
public final class Sumo {
    static final TraciValue BY_ROAD = new TraciValue.BareByte(1);

    private static final int ID_LIST = 0x00;
    private static final int ROADS = 0x54;
    private static final int CONVERSION = 0x82;
    private static final int DISTANCE = 0x83;
    private static final int ADD = 0x85;
    private static final int AS_LON_LAT = 0x00;
    private static final int AS_POINT = 0x01;
    private static final int AS_ROAD_POSITION = 0x04;

    /** SUMO's marks for "no way" are -2^30 and numbers far above this. */
    private static final double LONGEST_METERS = 1e9;

    private final Function<Question, Answer> answers;
    private final Consumer<TrafficCommand> commands;

    /** For tests of an application, which play SUMO's part. In a run, use {@link Node#sumo}. */
    public Sumo(Function<Question, Answer> answers, Consumer<TrafficCommand> commands) {
        this.answers = answers;
        this.commands = commands;
    }

    /** Any vehicle. {@link Node#sumoVehicle} is the node's own. */
    public SumoVehicle vehicle(String id) {
        return new SumoVehicle(this, SumoDomain.VEHICLE, id);
    }

    /** Any person. Persons have ids of their own, so a vehicle may have the same. */
    public SumoVehicle person(String id) {
        return new SumoVehicle(this, SumoDomain.PERSON, id);
    }

    /** A road, which SUMO calls an edge. */
    public SumoRoad road(String id) {
        return new SumoRoad(this, id);
    }

    /** A lane, such as {@code main_0}. */
    public SumoLane lane(String id) {
        return new SumoLane(this, id);
    }

    /** A junction. */
    public SumoJunction junction(String id) {
        return new SumoJunction(this, id);
    }

    /** A traffic light. */
    public SumoTrafficLight trafficLight(String id) {
        return new SumoTrafficLight(this, id);
    }

    /** A detector of the kind E1. */
    public SumoDetector inductionLoop(String id) {
        return new SumoDetector(this, SumoDomain.INDUCTION_LOOP, id);
    }

    /** A detector of the kind E2. */
    public SumoDetector laneAreaDetector(String id) {
        return new SumoDetector(this, SumoDomain.LANE_AREA_DETECTOR, id);
    }

    /** An object of any kind, for {@link SumoObject#ask} and {@link SumoObject#set}. */
    public SumoObject object(SumoDomain domain, String id) {
        return new SumoObject(this, domain, id);
    }

    /** All objects of a kind. Roads, lanes, junctions, traffic lights and detectors are part of the map. */
    public List<String> ids(SumoDomain domain) {
        return object(domain, "").ask(ID_LIST).texts();
    }

    /** The roads of a route. */
    public List<String> routeRoadIds(String routeId) {
        return object(SumoDomain.ROUTE, routeId).ask(ROADS).texts();
    }

    /**
     * The metres by road between the points of the roads that are nearest to two places; infinite if there is no way.
     * SUMO takes the fastest way, which signs can change, so this is not part of the map.
     */
    public double drivingDistance(Node.Position from, Node.Position to) {
        return distance(simulation().ask(DISTANCE, point(from), point(to), BY_ROAD));
    }

    /** The same between two places on roads. */
    public double drivingDistance(TraciValue.RoadPosition from, TraciValue.RoadPosition to) {
        return distance(simulation().ask(DISTANCE, from, to, BY_ROAD));
    }

    /** Part of the map. A network without a projection gives metres, not degrees. */
    public TraciValue.LonLat lonLat(Node.Position place) {
        return converted(point(place), AS_LON_LAT).as(TraciValue.LonLat.class);
    }

    /** The reverse of {@link #lonLat}. Part of the map. */
    public Node.Position position(TraciValue.LonLat place) {
        return position(converted(place, AS_POINT));
    }

    /** The nearest place on a road. Part of the map. */
    public TraciValue.RoadPosition roadPosition(Node.Position place) {
        return converted(point(place), AS_ROAD_POSITION).as(TraciValue.RoadPosition.class);
    }

    /** Adds a vehicle, which departs from a stand at the start of its route as soon as there is room. */
    public void addVehicle(String id, String typeId, String routeId) {
        addVehicle(id, typeId, routeId, "first", "base", "0");
    }

    /** The same, with the {@code departLane}, {@code departPos} and {@code departSpeed} of a route file. */
    public void addVehicle(String id, String typeId, String routeId, String lane, String position, String speed) {
        vehicle(id)
                .set(ADD, routeId, typeId, "now", lane, position, speed, "current", "max", "current", "", "", "", 0, 0);
    }

    Answer ask(Question question) {
        return answers.apply(question);
    }

    void steer(TrafficCommand command) {
        commands.accept(command);
    }

    static Node.Position position(Answer answer) {
        TraciValue.Point point = answer.as(TraciValue.Point.class);
        return new Node.Position(point.x(), point.y());
    }

    static double distance(Answer answer) {
        return answer.number() < 0 || answer.number() > LONGEST_METERS ? Double.POSITIVE_INFINITY : answer.number();
    }

    /** SUMO counts whole milliseconds, and its "for ever" lies beyond Venule's clock. */
    static long time(Answer seconds) {
        return seconds.number() >= Time.toSeconds(Time.NEVER)
                ? Time.NEVER
                : Math.round(seconds.number() * 1000) * Time.MILLISECOND;
    }

    private Answer converted(TraciValue place, int type) {
        return simulation().ask(CONVERSION, place, new TraciValue.UnsignedByte(type));
    }

    private SumoObject simulation() {
        return object(SumoDomain.SIMULATION, "");
    }

    private static TraciValue point(Node.Position place) {
        return new TraciValue.Point(place.x(), place.y());
    }
}

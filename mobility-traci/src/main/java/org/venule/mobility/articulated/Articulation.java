package org.venule.mobility.articulated;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.venule.core.mobility.TraciValue.Point;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.Vehicle;

/**
 * Gives articulated vehicles their {@link Vehicle#joints}, step after step. A vehicle lies along the lanes behind its
 * front. Where lanes merge, its <i>trail</i>, the places of its front at earlier steps, tells which it came by, and
 * without a trail the straightest way counts. Off the lanes, and without a network, it lies along the trail itself.
 */
public final class Articulation {
    /** Longer than this, a vehicle of an unknown class is taken as articulated. No lorry of ordinary roads is. */
    public static final double LONGEST_RIGID_METERS = 20;

    public static final int MOST_SECTIONS = 1000;

    private static final double LONGEST_RIGID_BUS_METERS = 15;
    private static final double SECTION_METERS = 10;

    /** A vehicle whose joints are all this close to where its straight box has them stays that box. */
    private static final double STRAIGHT_METERS = 0.1;
    /** How much less a bend counts against a way than the same distance from the trail. */
    private static final double WEIGHT_OF_BENDS = 1e-4;
    /** A trail keeps no two places that are closer, as they would tell no direction. */
    private static final double TRAIL_STEP_METERS = 1;

    private record Trail(Polyline places, double headingRadians) {}

    private final @Nullable Path network;
    private Map<String, Trail> trails = Map.of();
    private @Nullable LanesBackward lanes;

    /** @param network is read when the first articulated vehicle comes */
    public Articulation(@Nullable Path network) {
        this.network = network;
    }

    /** The next step, with its vehicles bent. */
    public Traffic bend(Traffic traffic) {
        Map<String, Trail> before = trails;
        trails = new HashMap<>();
        List<Vehicle> vehicles = new ArrayList<>(traffic.vehicles());
        vehicles.replaceAll(vehicle -> isArticulated(vehicle.type()) && !vehicle.parked()
                ? bent(vehicle, traffic.teleported().contains(vehicle.id()) ? null : before.get(vehicle.id()))
                : vehicle);
        return trails.isEmpty()
                ? traffic
                : new Traffic(
                        traffic.time(),
                        List.copyOf(vehicles),
                        traffic.teleported(),
                        traffic.exhausted(),
                        traffic.persons());
    }

    private static boolean isArticulated(Vehicle.Type type) {
        return type.lengthMeters() > LONGEST_RIGID_BUS_METERS
                && switch (type.vehicleClass()) {
                    case "truck", "trailer", "transport", "ship", "aircraft" -> false;
                    case "bus", "public_transport", "tram", "lightrail" -> true;
                    default -> type.lengthMeters() > LONGEST_RIGID_METERS;
                };
    }

    private Vehicle bent(Vehicle vehicle, @Nullable Trail before) {
        double meters = vehicle.type().lengthMeters();
        Point front = new Point(vehicle.x(), vehicle.y());
        Polyline trail = trailOf(vehicle, front, before);
        Polyline straight = new Polyline(List.of(
                front,
                new Point(
                        front.x() - meters * StrictMath.cos(vehicle.headingRadians()),
                        front.y() - meters * StrictMath.sin(vehicle.headingRadians()))));
        if (lanes == null && network != null) {
            lanes = new LanesBackward(network);
        }
        List<Polyline> ways = lanes == null ? List.of() : lanes.waysBehind(vehicle, Math.max(meters, trail.meters()));
        List<Point> inLine = jointsOn(straight, front, meters);
        List<Point> joints = ways.stream()
                .filter(way -> way.meters() > 0)
                .min(Comparator.comparingDouble(
                        way -> misses(way, trail.points()) + WEIGHT_OF_BENDS * misses(way, inLine)))
                .map(way -> jointsOn(way, front, meters))
                .orElseGet(() -> trail.points().size() > 1 ? jointsOn(trail, front, meters) : inLine);
        boolean isStraight = IntStream.range(0, joints.size())
                .allMatch(at -> Polyline.distance(joints.get(at), inLine.get(at)) < STRAIGHT_METERS);
        return isStraight ? vehicle : vehicle.withJoints(joints);
    }

    /** Keeps the trail for the next step. It begins anew when a train reverses. */
    private Polyline trailOf(Vehicle vehicle, Point front, @Nullable Trail before) {
        List<Point> earlier = before == null || StrictMath.cos(vehicle.headingRadians() - before.headingRadians) < 0
                ? List.of()
                : before.places.points();
        boolean hasMoved = earlier.isEmpty() || Polyline.distance(front, earlier.get(0)) >= TRAIL_STEP_METERS;
        Polyline trail = new Polyline(List.of(front))
                .followedBy(hasMoved ? earlier : earlier.subList(1, earlier.size()))
                .reaching(vehicle.type().lengthMeters());
        trails.put(vehicle.id(), new Trail(hasMoved ? trail : new Polyline(earlier), vehicle.headingRadians()));
        return trail;
    }

    private static double misses(Polyline way, List<Point> places) {
        double meters = 0;
        for (Point place : places) {
            meters += way.footOf(place).metersOff();
        }
        return meters;
    }

    /** The way is moved so that it begins at the front, which may be beside the lane's middle. */
    private static List<Point> jointsOn(Polyline way, Point front, double meters) {
        int sections = (int) Math.min(MOST_SECTIONS, Math.ceil(meters / SECTION_METERS));
        Point start = way.points().get(0);
        return IntStream.rangeClosed(1, sections)
                .mapToObj(section -> way.at(meters * section / sections))
                .map(joint -> new Point(joint.x() + front.x() - start.x(), joint.y() + front.y() - start.y()))
                .toList();
    }
}

package org.venule.models.sensors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.venule.core.app.Detection;
import org.venule.core.app.Node.Position;
import org.venule.core.app.Sensor;
import org.venule.core.mobility.Outline;
import org.venule.core.mobility.TraciValue;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.Vehicle;
import org.venule.core.node.Pose;
import org.venule.core.random.RandomStream;
import org.venule.models.buildings.SimpleObstacleShadowing;
import org.venule.models.buildings.Towns;
import org.venule.models.geometry.Rings;

/** Holds sensors against JTS, which tries every line against every wall and every body. */
class SensorSightTest {
    private static final GeometryFactory JTS = new GeometryFactory();
    private static final Vehicle.Type CAR = new Vehicle.Type("car", 5, 2, 1.5);
    private static final Pose ORIGIN = new Pose(0, 0, 0, 0, 0, 0, 0, 0);

    private record Shape(Vehicle owner, Geometry box) {}

    /** A random town, in which node i is on the i-th vehicle. */
    private static final class BruteForceTown {
        final List<Vehicle> all = new ArrayList<>();
        final List<Shape> shapes = new ArrayList<>();
        final List<LineString> walls = new ArrayList<>();
        final SensorSight sight;

        BruteForceTown(RandomStream random) {
            List<Outline> outlines = Towns.scattered(random, 0, 300, 25);
            outlines.stream()
                    .filter(outline -> Towns.TYPES.containsKey(outline.type()))
                    .flatMap(outline -> Stream.concat(Stream.of(outline.coordinates()), outline.holes().stream()))
                    .forEach(ring -> walls.add(JTS.createLineString(Rings.closed(ring))));
            for (int i = 0; i < 70; i++) {
                all.add(randomVehicle(random, "v" + i % 60, i >= 60));
                addShapes(all.get(i));
            }
            sight = sightOf(outlines);
            sight.noteStep(new Traffic(0, all.subList(0, 60), Set.of(), false, all.subList(60, 70)));
            for (int address = 0; address < all.size(); address++) {
                sight.noteNode(address, all.get(address));
            }
        }

        private void addShapes(Vehicle vehicle) {
            List<Coordinate> spine = new ArrayList<>(List.of(new Coordinate(vehicle.x(), vehicle.y())));
            vehicle.joints().forEach(joint -> spine.add(new Coordinate(joint.x(), joint.y())));
            if (spine.size() == 1) {
                spine.add(onBoard(vehicle, -vehicle.type().lengthMeters(), 0));
            }
            BufferParameters flat = new BufferParameters(1, BufferParameters.CAP_FLAT);
            for (int i = 1; i < spine.size(); i++) {
                Geometry axis = line(spine.get(i - 1), spine.get(i));
                shapes.add(new Shape(
                        vehicle, BufferOp.bufferOp(axis, vehicle.type().widthMeters() / 2, flat)));
            }
        }

        List<Vehicle> seenBy(Vehicle own, Sensor sensor) {
            Sensor.Place place = sensor.place();
            Coordinate eye = onBoard(own, place.aheadMeters(), place.leftMeters());
            double direction = own.headingRadians() + place.directionRadians();
            return shapes.stream()
                    .filter(shape -> !shape.owner.equals(own))
                    .filter(shape -> Stream.concat(
                                    Stream.of(shape.box.getCoordinates()),
                                    Stream.of(shape.box.getCentroid().getCoordinate()))
                            .anyMatch(point -> eye.distance(point) <= sensor.rangeMeters()
                                    && Math.abs(Angle.normalize(Angle.angle(eye, point) - direction))
                                            <= sensor.fieldOfViewRadians() / 2
                                    && (!sensor.isOccluded()
                                            || isClear(eye, place.heightMeters(), point, List.of(own, shape.owner)))))
                    .map(Shape::owner)
                    .distinct()
                    .toList();
        }

        boolean isClear(Coordinate eye, double height, Coordinate point, List<Vehicle> ignored) {
            LineString line = line(eye, point);
            return walls.stream().noneMatch(line::intersects)
                    && shapes.stream()
                            .filter(shape -> line.intersects(shape.box))
                            .filter(shape -> !shape.owner.isPerson() && !ignored.contains(shape.owner))
                            .noneMatch(shape -> Stream.of(
                                            line.intersection(shape.box).getCoordinates())
                                    .anyMatch(cut -> height * cut.distance(point) / line.getLength()
                                            < shape.owner.type().heightMeters()));
        }
    }

    private static Vehicle randomVehicle(RandomStream random, String id, boolean isPerson) {
        Vehicle.Type type = isPerson
                ? new Vehicle.Type("person", 0.2, 0.5, 1.7)
                : new Vehicle.Type("t", random.uniform(2, 18), random.uniform(0.6, 2.6), random.uniform(1, 4));
        double heading = random.nextInt(3) == 0 ? random.nextInt(4) * Math.PI / 2 : random.uniform(-4, 4);
        Vehicle vehicle =
                new Vehicle(id, type, random.uniform(0, 300), random.uniform(0, 300), heading, 9, "", 0, false);
        if (isPerson || random.nextInt(8) > 0) {
            return isPerson ? vehicle.asPerson() : vehicle;
        }
        return vehicle.withJoints(
                Stream.of(onBoard(vehicle, -15, 0), onBoard(vehicle, -28, 7), onBoard(vehicle, -35, 20))
                        .map(joint -> new TraciValue.Point(joint.x, joint.y))
                        .toList());
    }

    private static Coordinate onBoard(Vehicle vehicle, double ahead, double left) {
        return AffineTransformation.rotationInstance(vehicle.headingRadians())
                .translate(vehicle.x(), vehicle.y())
                .transform(new Coordinate(ahead, left), new Coordinate());
    }

    private static LineString line(Coordinate from, Coordinate to) {
        return JTS.createLineString(new Coordinate[] {from, to});
    }

    private static SensorSight sightOf(List<Outline> outlines) {
        return new SensorSight(new SimpleObstacleShadowing(outlines, Towns.TYPES, text -> {})::nearWalls, () -> {});
    }

    private static Vehicle car(String id, double x, double y) {
        return new Vehicle(id, CAR, x, y, 0, 10, "", 0, false);
    }

    private static void step(SensorSight sight, long time, Vehicle... vehicles) {
        sight.noteStep(new Traffic(time, List.of(vehicles), Set.of(), false));
    }

    private static List<String> ids(Sensor.Mounted sensor) {
        return sensor.detections().stream().map(each -> each.truth().id()).toList();
    }

    @Property(tries = 20, seed = "1")
    void aSensorSeesWhatJtsFinds(@ForAll long seed) {
        RandomStream random = new RandomStream(seed);
        BruteForceTown town = new BruteForceTown(random);
        int seen = 0;
        for (int address = 0; address < town.all.size(); address += 7) {
            Sensor sensor = Sensor.of(random.uniform(40, 200), Math.min(2 * Math.PI, random.uniform(0.2, 9)))
                    .at(new Sensor.Place(
                            random.uniform(-4, 0),
                            random.uniform(-1, 1),
                            Math.max(0, random.uniform(-10, 10)),
                            random.uniform(-4, 4)));
            sensor = address == 0 ? sensor.unoccluded() : sensor;
            List<Detection> detections =
                    town.sight.mount(sensor, address, ORIGIN, 0).detections();
            assertThat(detections.stream().map(Detection::truth).toList())
                    .isEqualTo(town.seenBy(town.all.get(address), sensor));
            seen += detections.size();
        }
        assertThat(seen).isPositive();
    }

    @Property(tries = 10, seed = "2")
    void aLineOfSightIsWhatJtsFinds(@ForAll long seed) {
        BruteForceTown town = new BruteForceTown(new RandomStream(seed));
        Set<Boolean> answers = new HashSet<>();
        for (Vehicle own : town.all.subList(0, 5)) {
            for (Vehicle other : town.all.subList(5, 70)) {
                Point end = JTS.createPoint(new Coordinate(other.x(), other.y()));
                List<Vehicle> ignored = Stream.concat(
                                Stream.of(own),
                                town.shapes.stream()
                                        .filter(shape -> shape.box.isWithinDistance(end, 0.01))
                                        .map(Shape::owner))
                        .toList();
                boolean isClear = town.sight.isClear(
                        town.all.indexOf(own), new Position(own.x(), own.y()), new Position(other.x(), other.y()));
                assertThat(isClear).isEqualTo(town.isClear(onBoard(own, 0, 0), 0, end.getCoordinate(), ignored));
                answers.add(isClear);
            }
        }
        assertThat(answers).hasSize(2);
    }

    @Test
    void inAQueueOnlyAMastSeesPastTheFirstCar() {
        SensorSight sight = sightOf(List.of());
        step(sight, 0, car("a", 10, 0), car("b", 60, 0));
        assertThat(ids(sight.mount(Sensor.STANDARD, 0, ORIGIN, 0))).containsExactly("a");
        assertThat(ids(sight.mount(Sensor.STANDARD.at(new Sensor.Place(0, 0, 6, 0)), 0, ORIGIN, 0)))
                .containsExactly("a", "b");
    }

    @Test
    void anObjectKeepsItsNumberAndASensorFollowsItsVehicleWhoeverLooks() {
        SensorSight sight = sightOf(List.of(Towns.rectangle("house", 40, 5, 60, 15)));
        step(sight, 0, car("own", 0, 0), car("z", 52, 30));
        sight.noteNode(3, car("own", 0, 0));
        Sensor.Mounted sensor = sight.mount(Sensor.STANDARD, 3, ORIGIN, 0);
        Detection first = sensor.detections().get(0);
        assertThat(first.position()).isEqualTo(new Position(49.5, 30));

        step(sight, 1, car("a", 900, 0), car("own", 50, 0), car("z", 52, 30));
        assertThat(sight.workAhead()).isTrue();
        assertThat(sight.workAhead()).isFalse();
        assertThat(sensor.detections()).isEmpty();
        step(sight, 2, car("a", 900, 0), car("own", 100, 0), car("z", 52, 30));
        assertThat(sensor.detections()).extracting(Detection::object).containsExactly(first.object());
        assertThat(sensor.position()).isEqualTo(new Position(100, 0));
        step(sight, 3, car("z", 52, 30));
        assertThat(sensor.detections()).isEmpty();
    }

    @Test
    void noiseAndMissesHaveTheirDistributionsAndDependOnTheKeyAlone() {
        SensorSight sight = sightOf(List.of());
        Sensor noisy = Sensor.STANDARD.with(new Sensor.Errors(0.5, 0.2, 0.25));
        Sensor.Mounted sensor = sight.mount(noisy, 0, ORIGIN, 7);
        List<Detection> all = new ArrayList<>();
        for (int time = 0; time < 4000; time++) {
            step(sight, time, car("a", 52.5, 0));
            all.addAll(sensor.detections());
            assertThat(sight.mount(noisy, 0, ORIGIN, 7).detections()).isEqualTo(sensor.detections());
        }
        // Each bound is four standard errors.
        assertThat(all.size() / 4000.0).isCloseTo(0.75, within(0.028));
        assertThat(deviation(all, each -> each.position().x() - 50)).isCloseTo(0.5, within(0.026));
        assertThat(deviation(all, each -> each.position().y())).isCloseTo(0.5, within(0.026));
        assertThat(deviation(all, each -> each.speedMetersPerSecond() - 10)).isCloseTo(0.2, within(0.011));
    }

    private static double deviation(List<Detection> all, ToDoubleFunction<Detection> error) {
        return Math.sqrt(all.stream()
                .mapToDouble(error)
                .map(each -> each * each)
                .average()
                .orElseThrow());
    }
}

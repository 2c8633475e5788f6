package org.venule.models.buildings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.venule.core.mobility.Outline;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Decibels;
import org.venule.models.Frames;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.ListMemory;
import org.venule.phy.propagation.MovingLinks;
import org.venule.phy.propagation.ObstacleModel;
import org.venule.phy.propagation.SharedLists;
import org.venule.phy.propagation.Snapshot;
import org.venule.phy.propagation.Station;

/** Holds the geometry against JTS, and the tree, the sweep and the early stop against a visit to every building. */
class BuildingPropertiesTest {
    private static final long HALF_A_SECOND = 500_000_000_000L;

    @Property(tries = 25, seed = "1")
    void lossIsWhatJtsFinds(@ForAll long seed) {
        RandomStream random = new RandomStream(seed);
        List<Outline> outlines = Towns.scattered(random, -100, 400, 150);
        Links links = Frames.links(Towns.radios(random, -100, 400, 40), 0, HALF_A_SECOND);
        double[] factors = Frames.factors(links, model(outlines));
        for (int link = 0; link < links.size(); link++) {
            double expected = 0;
            for (Outline outline : outlines) {
                expected += Towns.TYPES.containsKey(outline.type()) ? jtsLossDb(outline, links, link) : 0;
            }
            assertThat(-Decibels.ofFactor(factors[Links.SAMPLES * link])).isCloseTo(expected, within(1e-6));
        }
    }

    @Property(tries = 25, seed = "6")
    void theSumOverWallsIsTheLossByCrossingsThroughCornersAndWithManyTypes(@ForAll long seed) {
        RandomStream random = new RandomStream(seed);
        List<Building> buildings =
                OutlineCheck.buildings(Towns.onLattice(random, 30, 60), Towns.TYPES, text -> {}).stream()
                        .map(each -> Building.of(
                                each.corners(),
                                each.holes(),
                                new ObstacleType(random.nextInt(10), random.nextInt(4) / 8.0),
                                each.isSimple()))
                        .toList();
        List<Station> stations = IntStream.range(0, 60)
                .mapToObj(unit -> Frames.station(unit, 10 * random.nextInt(30), 10 * random.nextInt(30)))
                .toList();
        Links links = Frames.links(new Snapshot(0, stations, List.of()), 0, 0);
        double[] factors = visitAll(buildings, links);
        Walls walls = new Walls(buildings);
        Ray ray = new Ray(walls);
        ray.startAt(links.senderX(), links.senderY());
        for (int link = 0; link < links.size(); link++) {
            ray.aimAt(links, link);
            long loss = IntStream.range(0, buildings.size())
                    .mapToLong(number -> ray.lossIn(walls.start(number)))
                    .sum();
            assertThat(-Decibels.ofFactor(factors[Links.SAMPLES * link]))
                    .isCloseTo(loss / LossUnits.PER_DB, within(1e-6));
        }
    }

    @Property(tries = 60, seed = "2")
    void shortCutsChangeNothingAmongAnyShapes(@ForAll long seed) {
        RandomStream random = new RandomStream(seed);
        double origin = random.nextInt(3) == 0 ? 5e6 : -300;
        double side = random.uniform(300, 1200);
        List<Outline> outlines = new ArrayList<>(Towns.scattered(random, origin, side, 700));
        if (random.nextInt(10) == 0) {
            outlines.add(Towns.rectangle("stray", 9e5, -9e5, 9e5 + 10, -9e5 + 10));
        }
        assertShortCutsHold(outlines, Towns.radios(random, origin, side, 200), random);
    }

    @Property(tries = 60, seed = "3")
    void shortCutsChangeNothingThroughCornersAndAlongWalls(@ForAll long seed) {
        RandomStream random = new RandomStream(seed);
        List<Station> stations = IntStream.range(0, 200)
                .mapToObj(unit -> Frames.station(unit, 10 * random.nextInt(40), 10 * random.nextInt(40)))
                .toList();
        assertShortCutsHold(Towns.onLattice(random, 40, 200), new Snapshot(0, stations, List.of()), random);
    }

    @Property(tries = 500, seed = "5")
    void anOutlineIsNamedIfJtsFindsItNotSimple(@ForAll long seed) {
        RandomStream random = new RandomStream(seed);
        int corners = random.nextInt(20) == 0 ? 20 : 3 + random.nextInt(4);
        double[] points = IntStream.range(0, 2 * corners)
                .mapToDouble(at -> random.nextInt(4))
                .toArray();
        List<String> warnings = new ArrayList<>();
        OutlineCheck.buildings(List.of(new Outline("b", "house", points)), Towns.TYPES, warnings::add);
        assertThat(warnings.isEmpty())
                .isEqualTo(new GeometryFactory().createPolygon(ring(points)).isValid());
    }

    @Test
    void theSweepProvesMostLinksOfATownLostForAWholeSecond() {
        RandomStream random = new RandomStream(4);
        ObstacleModel model = model(Towns.onLattice(random, 200, 4000));
        Links links = Frames.links(Towns.radios(random, 300, 1400, 1000), 0, 0);
        Arrays.fill(links.headroom(), Decibels.toFactor(60));
        model.findObstacles(moving(links, 0.5), SharedLists.of(new ListMemory(new ArrayDeque<>())));
        assertThat(Arrays.stream(links.headroom(), 0, links.size())
                        .filter(headroom -> headroom == 0)
                        .count())
                .isGreaterThan(750);
    }

    private static void assertShortCutsHold(List<Outline> outlines, Snapshot snapshot, RandomStream random) {
        AnalogueModel model = model(outlines);
        List<Building> buildings = OutlineCheck.buildings(outlines, Towns.TYPES, warning -> {});
        for (int sender = 0; sender < 3; sender++) {
            Links links = Frames.links(snapshot, sender, HALF_A_SECOND);
            double[] exact = visitAll(buildings, links);
            assertThat(Frames.factorsInRanges(links, random, model)).isEqualTo(exact);
            for (int link = 0; link < links.size(); link++) {
                links.headroom()[link] = Towns.headroom(random, exact[Links.SAMPLES * link]);
            }
            double[] stoppedEarly = Frames.factors(links, model);
            for (int link = 0; link < links.size(); link++) {
                double factor = exact[Links.SAMPLES * link];
                boolean lost = factor * links.headroom()[link] < 1;
                assertThat(stoppedEarly[Links.SAMPLES * link]).isIn(factor, lost ? 0 : factor);
            }
        }
    }

    static MovingLinks moving(Links middle, double halfSeconds) {
        double[] east = new double[middle.size()];
        double[] north = new double[middle.size()];
        Arrays.setAll(east, link -> middle.receiver(link).velocityX());
        Arrays.setAll(north, link -> middle.receiver(link).velocityY());
        double[] none = new double[middle.size()];
        return new MovingLinks(middle, halfSeconds, east, north, none, 0, none);
    }

    static double[] visitAll(List<Building> buildings, Links links) {
        double[] factors = new double[Links.SAMPLES * links.size()];
        Walls walls = new Walls(buildings);
        Ray ray = new Ray(walls);
        ray.startAt(links.senderX(), links.senderY());
        WallEntries entries = new WallEntries();
        for (int link = 0; link < links.size(); link++) {
            ray.aimAt(links, link);
            entries.beginLink(link);
            for (int number = 0; number < buildings.size(); number++) {
                if (entries.beginBuilding(walls.records(), walls.start(number), WallEntries.ALL_SLICES)) {
                    for (int ring = walls.start(number);
                            ring >= 0;
                            ring = (int) walls.records()[ring + Walls.NEXT_RING]) {
                        entries.makeRoomFor(walls.mostWalls());
                        ray.listCutWalls(ring, entries);
                    }
                }
            }
        }
        long[] losses = new WallLosses(walls).of(links, entries);
        Arrays.setAll(factors, sample -> LossUnits.toFactor(losses[sample / Links.SAMPLES]));
        return factors;
    }

    static ObstacleModel model(List<Outline> outlines) {
        return new SimpleObstacleShadowing(outlines, Towns.TYPES, warning -> {});
    }

    private static Coordinate[] ring(double[] points) {
        Coordinate[] ring = new Coordinate[points.length / 2 + 1];
        Arrays.setAll(ring, at -> new Coordinate(points[2 * at % points.length], points[2 * at % points.length + 1]));
        return ring;
    }

    private static double jtsLossDb(Outline outline, Links links, int link) {
        LineSegment line = new LineSegment(links.senderX(), links.senderY(), links.x()[link], links.y()[link]);
        List<Coordinate[]> rings = Stream.concat(Stream.of(outline.coordinates()), outline.holes().stream())
                .map(BuildingPropertiesTest::ring)
                .toList();
        List<Double> stops = new ArrayList<>(List.of(0.0, 1.0));
        LineIntersector intersector = new RobustLineIntersector();
        for (Coordinate[] ring : rings) {
            for (int wall = 1; wall < ring.length; wall++) {
                intersector.computeIntersection(line.p0, line.p1, ring[wall - 1], ring[wall]);
                if (intersector.hasIntersection()) {
                    stops.add(line.projectionFactor(intersector.getIntersection(0)));
                }
            }
        }
        Collections.sort(stops);
        double inside = 0;
        for (int stop = 1; stop < stops.size(); stop++) {
            Coordinate between = line.pointAlong((stops.get(stop - 1) + stops.get(stop)) / 2);
            if (rings.stream()
                                    .filter(ring ->
                                            RayCrossingCounter.locatePointInRing(between, ring) == Location.INTERIOR)
                                    .count()
                            % 2
                    == 1) {
                inside += (stops.get(stop) - stops.get(stop - 1)) * links.distanceMeters()[link];
            }
        }
        ObstacleType type = Towns.TYPES.get(outline.type());
        return (stops.size() - 2) * type.dbPerCut() + inside * type.dbPerMeter();
    }
}

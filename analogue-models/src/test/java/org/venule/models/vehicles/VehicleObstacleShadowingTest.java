package org.venule.models.vehicles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Decibels;
import org.venule.models.Frames;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Antenna;
import org.venule.phy.propagation.Attenuator;
import org.venule.phy.propagation.Body;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.Snapshot;
import org.venule.phy.propagation.Station;

class VehicleObstacleShadowingTest {
    private static final double[][] SIZES = {{4.5, 1.8, 1.5}, {5.5, 2, 2.4}, {16, 2.5, 4}, {5, 2, Frames.ANTENNA_HEIGHT}
    };
    /** 6.9 + 20·log10(√1.01 - 0.1): an edge that just touches the line. */
    private static final double GRAZING_DB = 6.032852;

    private final AnalogueModel model = new VehicleObstacleShadowing();

    @Property(tries = 30, seed = "1")
    void aRoadInAnyDirectionMatchesBruteForce(@ForAll long seed) {
        RandomStream random = new RandomStream(seed);
        double road = random.nextInt(2) == 0 ? random.nextInt(4) * Math.PI / 2 : random.uniform(0, 7);
        List<Body> bodies = new ArrayList<>();
        for (int unit = 0; unit < 150; unit++) {
            int lane = random.nextInt(6);
            double along = random.uniform(-1500, 1500);
            double x = along * StrictMath.cos(road) - 3.2 * lane * StrictMath.sin(road);
            double y = along * StrictMath.sin(road) + 3.2 * lane * StrictMath.cos(road);
            bodies.add(
                    moving(unit, x, y, lane < 3 ? road : road + Math.PI, SIZES[random.nextInt(SIZES.length)], random));
        }
        assertMatchesBruteForce(bodies, random, false);
    }

    @Property(tries = 40, seed = "2")
    void aJumbleOfOverlappingBodiesMatchesBruteForce(@ForAll long seed) {
        RandomStream random = new RandomStream(seed);
        double side = random.uniform(20, 600);
        List<Body> bodies = new ArrayList<>();
        for (int unit = 2 + random.nextInt(150); unit > 0; unit--) {
            double[] size = {random.uniform(1, 25), random.uniform(0.5, 4), random.uniform(1, 4)};
            bodies.add(moving(
                    unit, random.uniform(0, side), random.uniform(0, side), random.uniform(-7, 7), size, random));
        }
        assertMatchesBruteForce(bodies, random, true);
    }

    @Property(tries = 60, seed = "3")
    void aQueueOfLikeCarsMatchesBruteForceUnderAnyAntennas(@ForAll long seed) {
        RandomStream random = new RandomStream(seed);
        List<Body> bodies = new ArrayList<>();
        for (int unit = 0; unit < 200; unit++) {
            double[] size = SIZES[random.nextInt(5) == 0 ? random.nextInt(SIZES.length) : 0];
            bodies.add(moving(unit, random.uniform(0, 700), random.uniform(0, 7), 0, size, random));
        }
        assertMatchesBruteForce(bodies, random, true);
    }

    @Property(tries = 40, seed = "4")
    void aCarBetweenTwoTallBodiesCostsOnlyInALongSpan(@ForAll long seed) {
        RandomStream random = new RandomStream(seed);
        double span = random.uniform(100, 500);
        Snapshot snapshot = snapshot(
                700,
                0,
                box(50, -1, 2.4),
                box(50 + span * random.uniform(0.3, 0.7), -1, 1.5),
                box(50 + span, -1, 2.4),
                box(0, 50, 1.5),
                box(0, 60, 1.5));
        Links links = Frames.links(snapshot, 0, 0);
        double[] lossesDb = Arrays.stream(Frames.factors(links, model))
                .map(factor -> -Decibels.ofFactor(factor))
                .toArray();
        assertThat(lossesDb).containsExactly(new KnifeEdgeOracle(links).lossesDb(0), within(1e-5));
    }

    @Test
    void everyEdgeOfALevelRowIsAMainEdge() {
        // Spans of 100 m each: the correction is 10·log10(2³/4).
        double height = Frames.ANTENNA_HEIGHT;
        assertThat(lossDb(400, 0, box(100, -1, height), box(200, -1, height), box(300, -1, height)))
                .isCloseTo(3 * GRAZING_DB + 3.010300, within(1e-5));
    }

    @Test
    void aVeryLongRowDoesNotOverflow() {
        Body[] row = IntStream.range(1, 300)
                .mapToObj(at -> box(100 * at, -1, Frames.ANTENNA_HEIGHT))
                .toArray(Body[]::new);
        assertThat(lossDb(30_000, 0, row))
                .isCloseTo(299 * (GRAZING_DB + 3.010300) - Decibels.ofFactor(300), within(1e-3));
    }

    @Test
    void ofTwoEdgesAtOneDistanceTheHigherCounts() {
        double alone = lossDb(200, 0, box(100, -1, 4));
        assertThat(lossDb(200, 0, box(100, -1, 3), box(100, -1, 4))).isEqualTo(alone);
        assertThat(lossDb(200, 0, box(100, -1, 4), box(100, -1, 3))).isEqualTo(alone);
    }

    @Test
    void aBodyAroundTheSenderIsNoEdgeButOneAroundTheReceiverIs() {
        assertThat(lossDb(200, 0, box(-2, -1, 4))).isCloseTo(0, within(0.0));
        assertThat(lossDb(200, 0, box(198, -1, 4))).isGreaterThan(20);
    }

    @Test
    void aCornerOrASideOnTheLineCounts() {
        double height = Frames.ANTENNA_HEIGHT;
        assertThat(lossDb(200, 200, box(100, 98, height))).isCloseTo(GRAZING_DB, within(1e-5));
        assertThat(lossDb(200, 200, box(100, 97.999, height))).isCloseTo(0, within(0.0));
        assertThat(lossDb(200, 0, box(100, 0, height))).isCloseTo(GRAZING_DB, within(1e-5));
        assertThat(lossDb(200, 0, box(100, -2, height))).isCloseTo(GRAZING_DB, within(1e-5));
    }

    @Test
    void antennasAtOnePlaceLoseNothing() {
        assertThat(lossDb(0, 0, box(0.0001, -1, 4))).isCloseTo(0, within(0.0));
    }

    @Test
    void framesMayTakeTurnsOnOneThread() {
        Snapshot snapshot = snapshot(200, 0, box(30, -1, 4), box(100, -1, 3));
        Links there = Frames.links(snapshot, 0, 0);
        Attenuator first = model.prepare(there);
        double[] expected = Frames.factors(there, model);
        first.attenuate(0, 1, new double[Links.SAMPLES]);
        assertThat(Frames.factors(Frames.links(snapshot, 1, 0), model)).isNotEqualTo(expected);
        double[] factors = {1, 1, 1};
        first.attenuate(0, 1, factors);
        assertThat(factors).isEqualTo(expected);
    }

    private void assertMatchesBruteForce(List<Body> bodies, RandomStream random, boolean anyAntennaHeight) {
        double equipped = random.uniform(0.05, 0.7);
        List<Station> stations = new ArrayList<>();
        for (Body body : bodies) {
            if (stations.size() < 2 || random.nextDouble() < equipped) {
                double z = anyAntennaHeight ? random.uniform(0.5, 5) : Frames.ANTENNA_HEIGHT;
                stations.add(new Station(
                        body.unit(),
                        body.frontX(),
                        body.frontY(),
                        z,
                        body.velocityX(),
                        body.velocityY(),
                        0,
                        Antenna.ISOTROPIC,
                        0));
            }
        }
        Links links = Frames.links(new Snapshot(0, stations, bodies), 0, random.nextLong(3_000_000_000_000L));
        double[] factors = Frames.factors(links, model);
        KnifeEdgeOracle oracle = new KnifeEdgeOracle(links);
        for (int link = 0; link < links.size(); link++) {
            double[] own = Arrays.copyOfRange(factors, Links.SAMPLES * link, Links.SAMPLES * (link + 1));
            double[] lossesDb =
                    Arrays.stream(own).map(factor -> -Decibels.ofFactor(factor)).toArray();
            assertThat(lossesDb).containsExactly(oracle.lossesDb(link), within(1e-5));
            assertThat(Arrays.stream(own)).allMatch(factor -> factor <= model.maxGain());
        }
        assertThat(Frames.factorsInRanges(links, random, model)).isEqualTo(factors);
    }

    private static Body moving(int unit, double x, double y, double heading, double[] size, RandomStream random) {
        double speed = random.uniform(0, 40);
        return new Body(
                unit,
                x,
                y,
                speed * StrictMath.cos(heading),
                speed * StrictMath.sin(heading),
                heading,
                size[0],
                size[1],
                size[2]);
    }

    /** A parked body of 4 by 2 metres, from its south-west corner. */
    @ParameterizedTest
    @CsvSource({"100, 0", "-100, 0", "100, 1.5", "-100, -1.5"})
    void sectionsInLineShadowAsOneBody(double x, double y) {
        double front = x / 2 + 20;
        Body[] sections = IntStream.range(0, 4)
                .mapToObj(at -> new Body(Body.UNEQUIPPED, front - 10 * at, 0, 0, 0, 0, 10, 2, 4, at > 0))
                .toArray(Body[]::new);

        assertThat(lossDb(x, y, sections))
                .isGreaterThan(10)
                .isCloseTo(lossDb(x, y, new Body(Body.UNEQUIPPED, front, 0, 0, 0, 0, 40, 2, 4)), within(1e-9));
    }

    private static Body box(double west, double south, double height) {
        return new Body(Body.UNEQUIPPED, west + 4, south + 1, 0, 0, 0, 4, 2, height);
    }

    private static Snapshot snapshot(double x, double y, Body... bodies) {
        return new Snapshot(0, List.of(Frames.station(0, 0, 0), Frames.station(1, x, y)), List.of(bodies));
    }

    private double lossDb(double x, double y, Body... bodies) {
        return Frames.lossDb(Frames.links(snapshot(x, y, bodies), 0, 0), 1, model);
    }
}

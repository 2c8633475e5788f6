package org.venule.benchmarks.micro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.venule.core.mobility.Outline;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Dbm;
import org.venule.phy.propagation.Antenna;
import org.venule.phy.propagation.Body;
import org.venule.phy.propagation.Snapshot;
import org.venule.phy.propagation.Station;

/** Traffic and buildings of the size and density of the bundled scenarios, or a multiple of their size. */
record Scene(Snapshot snapshot, List<Outline> outlines) {
    private static final double[] CAR = {4.5, 1.8, 1.5};
    private static final double[] VAN = {5.5, 2, 2.4};
    private static final double[] TRUCK = {16, 2.5, 4};
    private static final double[][][] LANE_MIXES = {{CAR}, {VAN, CAR, CAR, CAR, CAR}, {TRUCK, VAN, CAR}};
    private static final double BLOCK_METERS = 120;
    private static final int LOTS_PER_SIDE = 5;

    /** Three lanes each way, with a vehicle every 100 m in each, on 5 km times {@code size}. */
    static Scene motorway(int size) {
        RandomStream random = new RandomStream(1);
        List<Body> bodies = new ArrayList<>();
        for (int slot = 0; slot < 50 * size; slot++) {
            for (int lane = 0; lane < 6; lane++) {
                double[][] mix = LANE_MIXES[lane / 2];
                int way = lane % 2 == 0 ? 1 : -1;
                double[] front = {100 * slot + random.uniform(20, 80), -way * (1.6 + 3.2 * (lane / 2))};
                bodies.add(body(bodies.size(), front, 30 * way, 0, mix[random.nextInt(mix.length)]));
            }
        }
        return of(bodies, List.of());
    }

    /** Bent streets with about 50,000 houses and 2,300 cars, times {@code size}. Traffic is thickest in the centre. */
    static Scene city(int size) {
        RandomStream random = new RandomStream(2);
        int blocks = (int) (57 * Math.sqrt(size));
        List<Outline> houses = new ArrayList<>();
        for (int column = 0; column < blocks * LOTS_PER_SIDE; column++) {
            for (int row = 0; row < blocks * LOTS_PER_SIDE; row++) {
                boolean onStreet = column % LOTS_PER_SIDE % 4 == 0 || row % LOTS_PER_SIDE % 4 == 0;
                if (onStreet && random.nextInt(25) > 0) {
                    houses.add(house(lotStart(column), lotStart(row), random));
                }
            }
        }
        List<Body> cars = new ArrayList<>();
        while (cars.size() < 2300 * size) {
            double along = random.normal(blocks / 2.0, blocks / 4.5);
            double street = Math.rint(random.normal(blocks / 2.0, blocks / 4.5)) + random.uniform(-0.02, 0.02);
            if (Math.min(along, street) > 0 && Math.max(along, street) < blocks) {
                cars.add(
                        random.nextInt(2) == 0
                                ? body(cars.size(), place(along, street), 1, 0, CAR)
                                : body(cars.size(), place(street, along), 0, 1, CAR));
            }
        }
        return of(cars, houses);
    }

    private static double lotStart(int lot) {
        return lot / LOTS_PER_SIDE + 0.09 + 0.164 * (lot % LOTS_PER_SIDE);
    }

    /** A rectangle or an L. */
    private static Outline house(double lotU, double lotV, RandomStream random) {
        double u = lotU + random.uniform(0, 0.025);
        double v = lotV + random.uniform(0, 0.025);
        double width = random.uniform(0.09, 0.135);
        double depth = random.uniform(0.09, 0.135);
        double[][] shape = random.nextInt(5) < 2
                ? new double[][] {{0, 0}, {1, 0}, {1, 0.5}, {0.5, 0.5}, {0.5, 1}, {0, 1}}
                : new double[][] {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
        double[] coordinates = Arrays.stream(shape)
                .flatMapToDouble(corner -> Arrays.stream(place(u + width * corner[0], v + depth * corner[1])))
                .toArray();
        return new Outline("house", "building", coordinates);
    }

    /** From blocks to metres. */
    private static double[] place(double u, double v) {
        return new double[] {
            BLOCK_METERS * u + 45 * StrictMath.sin(v / 3.1), BLOCK_METERS * v + 45 * StrictMath.sin(u / 2.7)
        };
    }

    private static Body body(int unit, double[] front, double east, double north, double[] size) {
        return new Body(
                unit, front[0], front[1], east, north, StrictMath.atan2(north, east), size[0], size[1], size[2]);
    }

    private static Scene of(List<Body> bodies, List<Outline> outlines) {
        double floorMw = new Dbm(-148).milliwatts();
        List<Station> stations = bodies.stream()
                .map(body -> new Station(
                        body.unit(),
                        body.frontX(),
                        body.frontY(),
                        1.895,
                        body.velocityX(),
                        body.velocityY(),
                        body.headingRadians(),
                        Antenna.ISOTROPIC,
                        floorMw))
                .toList();
        return new Scene(new Snapshot(0, stations, bodies), outlines);
    }
}

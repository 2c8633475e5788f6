package org.venule.models.buildings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.venule.core.mobility.Outline;
import org.venule.core.radio.Channel;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Time;
import org.venule.phy.propagation.Antenna;
import org.venule.phy.propagation.Band;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.ListMemory;
import org.venule.phy.propagation.MovingLinks;
import org.venule.phy.propagation.ObstacleModel;
import org.venule.phy.propagation.SharedLists;
import org.venule.phy.propagation.Snapshot;
import org.venule.phy.propagation.Station;

/** Holds what is found once for a window of time against a visit to every building at moments of that window. */
class WallListsTest {
    private static final int RADIOS = 100;
    private static final int MOMENTS = 7;
    private static final int TRIES = Integer.getInteger("venule.tries", 1);

    @Property(tries = 60, seed = "1")
    void amongAnyShapesAtAnySpeed(@ForAll long seed) {
        RandomStream random = new RandomStream(seed);
        for (int i = 0; i < TRIES; i++) {
            double origin = random.nextInt(3) == 0 ? 5e6 : -300;
            double side = random.uniform(100, 900);
            double speed = new double[] {1, 14, 60}[random.nextInt(3)];
            List<Station> stations = IntStream.range(0, RADIOS)
                    .mapToObj(unit -> {
                        double own = random.nextInt(3) == 0 ? 0 : speed;
                        return station(
                                origin + random.uniform(0, side),
                                origin + random.uniform(0, side),
                                random.uniform(1, 10),
                                own * random.uniform(-1, 1),
                                own * random.uniform(-1, 1));
                    })
                    .toList();
            assertListsHold(Towns.scattered(random, origin, side, (int) side / 2), stations, random);
        }
    }

    @Property(tries = 40, seed = "2")
    void drivingAlongWallsAndThroughCorners(@ForAll long seed) {
        RandomStream random = new RandomStream(seed);
        for (int i = 0; i < TRIES; i++) {
            List<Station> stations = IntStream.range(0, RADIOS)
                    .mapToObj(unit -> station(
                            10 * random.nextInt(30),
                            10 * random.nextInt(30),
                            2,
                            10 * random.nextInt(3) - 10,
                            10 * random.nextInt(3) - 10))
                    .toList();
            assertListsHold(Towns.onLattice(random, 30, 120), stations, random);
        }
    }

    private static Station station(double x, double y, double z, double east, double north) {
        return new Station(0, x, y, z, east, north, 0, Antenna.ISOTROPIC, 0);
    }

    private static void assertListsHold(List<Outline> outlines, List<Station> stations, RandomStream random) {
        Snapshot snapshot = new Snapshot(0, stations, List.of());
        List<Building> buildings = OutlineCheck.buildings(outlines, Towns.TYPES, warning -> {});
        long half = random.nextInt(4) == 0 ? Time.SECOND / 20 : Time.SECOND / 2;
        int[] all = IntStream.range(1, RADIOS).toArray();
        long[] times = new long[MOMENTS];
        Arrays.setAll(times, moment -> moment < 3 ? moment * half : random.nextLong(2 * half));
        double mostStray = new double[] {0, 0.5, 6}[random.nextInt(3)];
        double[] strays = IntStream.range(0, RADIOS)
                .mapToDouble(radio -> random.nextInt(3) * mostStray / 2)
                .toArray();
        Snapshot[] real = new Snapshot[MOMENTS];
        Arrays.setAll(real, moment -> strayed(stations, strays, random));
        double[][] exact = new double[MOMENTS][];
        Arrays.setAll(
                exact, moment -> BuildingPropertiesTest.visitAll(buildings, links(real[moment], times[moment], all)));
        Links middle = links(snapshot, half, all);
        Arrays.setAll(
                middle.headroom(),
                link -> Towns.headroom(random, exact[random.nextInt(MOMENTS)][Links.SAMPLES * link]));
        double[] headroom = middle.headroom().clone();

        MovingLinks straight = BuildingPropertiesTest.moving(middle, Time.toSeconds(half));
        ObstacleModel.ObstacleLists obstacles = BuildingPropertiesTest.model(outlines)
                .findObstacles(
                        new MovingLinks(
                                middle,
                                straight.halfSeconds(),
                                straight.velocityX(),
                                straight.velocityY(),
                                Arrays.copyOfRange(strays, 1, RADIOS),
                                strays[0],
                                straight.shortestMeters()),
                        SharedLists.of(new ListMemory(new ArrayDeque<>())));

        int[] survivors = Arrays.stream(all)
                .filter(station -> !(middle.headroom()[station - 1] < 1))
                .toArray();
        for (int moment = 0; moment < MOMENTS; moment++) {
            Links links = links(real[moment], times[moment], survivors);
            Arrays.setAll(links.headroom(), link -> headroom[survivors[link] - 1]);
            double[] listed = new double[survivors.length];
            obstacles.factors(links, listed);
            for (int link = 0; link < all.length; link++) {
                int place = Arrays.binarySearch(survivors, all[link]);
                double factor = exact[moment][Links.SAMPLES * link];
                assertThat(place < 0 ? 0 : listed[place]).isIn(factor, factor * headroom[link] < 1 ? 0 : factor);
            }
        }
    }

    /** Each station as far from its line as it may be, in any direction. */
    private static Snapshot strayed(List<Station> stations, double[] strayMeters, RandomStream random) {
        List<Station> moved = new ArrayList<>();
        for (Station line : stations) {
            double angle = random.uniform(0, 2 * Math.PI);
            double stray = strayMeters[moved.size()];
            moved.add(station(
                    line.x() + stray * Math.cos(angle),
                    line.y() + stray * Math.sin(angle),
                    line.z(),
                    line.velocityX(),
                    line.velocityY()));
        }
        return new Snapshot(0, moved, List.of());
    }

    /** From station 0 to the given ones, in their order. */
    private static Links links(Snapshot snapshot, long time, int[] receivers) {
        Emission emission = new Emission(snapshot, 0, time, Band.of(Channel.CCH), 1, 0);
        Links links = emission.newLinks(List.of(), receivers.length);
        emission.claim(links, receivers.length);
        for (int link = 0; link < receivers.length; link++) {
            Station receiver = snapshot.stations().get(receivers[link]);
            links.stations()[link] = receivers[link];
            links.x()[link] = receiver.x() + receiver.velocityX() * Time.toSeconds(time);
            links.y()[link] = receiver.y() + receiver.velocityY() * Time.toSeconds(time);
            links.z()[link] = receiver.z();
            links.distanceMeters()[link] = Math.hypot(
                    Math.hypot(links.x()[link] - links.senderX(), links.y()[link] - links.senderY()),
                    receiver.z() - links.senderZ());
            links.headroom()[link] = Double.POSITIVE_INFINITY;
        }
        return links;
    }
}

package org.venule.phy.medium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.node.Pose;
import org.venule.core.random.RandomStream;
import org.venule.core.stats.DistanceTally;
import org.venule.core.units.Time;
import org.venule.phy.candidates.Forecast;
import org.venule.phy.candidates.ForecastBuilder;
import org.venule.phy.candidates.ModelsByReceiver;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Antenna;
import org.venule.phy.propagation.Band;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Link;
import org.venule.phy.propagation.LinkModel;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.MovingLinks;
import org.venule.phy.propagation.ObstacleModel;
import org.venule.phy.propagation.PathLossModel;
import org.venule.phy.propagation.SharedLists;
import org.venule.phy.propagation.Snapshot;
import org.venule.phy.propagation.Station;

/** Holds frames that share a list against frames that compute every copy, and counts the searches that lists save. */
class NeighbourListTest {
    private static final double FLOOR_MW = 1e-6;
    private static final MediumSettings SETTINGS = new MediumSettings(1500, true);
    private static final Band BAND = new Band(5.89e9, 10e6);
    private static final long START = Time.SECOND;

    private static final class FreeSpace implements LinkModel, PathLossModel {
        @Override
        public double factor(Link link, double wavelengthMeters) {
            return maxGainBeyond(link.distanceMeters(), wavelengthMeters);
        }

        @Override
        public double maxGainBeyond(double groundMeters, double wavelengthMeters) {
            return wavelengthMeters * wavelengthMeters / (1 + groundMeters * groundMeters);
        }

        @Override
        public void limit(Links links) {
            for (int link = 0; link < links.size(); link++) {
                links.headroom()[link] *= maxGainBeyond(links.distanceMeters()[link], links.wavelengthMeters(0));
            }
        }
    }

    /** Halves the power at receivers to the north of the sender. Its lists check what they are promised. */
    private static final class Hill implements ObstacleModel {
        private int windows;
        private int linksWithoutList;

        @Override
        public void factors(Links links, double[] factors) {
            linksWithoutList += links.size();
            compute(links, factors);
        }

        private static void compute(Links links, double[] factors) {
            for (int link = 0; link < links.size(); link++) {
                factors[link] = links.y()[link] > links.senderY() ? 0.5 : 1;
            }
        }

        @Override
        public ObstacleLists findObstacles(MovingLinks window, SharedLists shared) {
            windows++;
            Links middle = window.middle();
            long survivors = Arrays.stream(middle.headroom(), 0, middle.size())
                    .filter(room -> !(room < 1))
                    .count();
            long time = middle.time();
            double x = middle.senderX();
            double eastward = middle.sender().velocityX();
            return new ObstacleLists() {
                @Override
                public void factors(Links links, double[] factors) {
                    double seconds = Time.toSeconds(links.time() - time);
                    assertThat(links.size()).isEqualTo(survivors);
                    assertThat(Math.abs(seconds)).isLessThanOrEqualTo(window.halfSeconds());
                    assertThat(links.senderX())
                            .isCloseTo(x + eastward * seconds, within(window.senderStrayMeters() + 1e-5));
                    compute(links, factors);
                }

                @Override
                public long bytes() {
                    return 0;
                }
            };
        }
    }

    /** Radios that change their course at each step, and of which some are there only for a while. */
    private static final class Ways {
        final long step;
        final List<Snapshot> snapshots = new ArrayList<>();

        Ways(RandomStream random, int count, double side, double speed, long step, int steps) {
            this.step = step;
            List<Station> stations = scatter(random, count, side, speed);
            double seconds = Time.toSeconds(step);
            for (int index = 0; index < steps; index++) {
                int now = index;
                snapshots.add(new Snapshot(
                        START + index * step,
                        stations.stream()
                                .filter(each -> each.unit() < count * 0.95 || (each.unit() + now / 4) % 2 == 0)
                                .toList(),
                        List.of()));
                stations = stations.stream()
                        .map(each -> moved(each, seconds, each.velocityX() == 0 ? 0 : random.uniform(-2, 2) * seconds))
                        .toList();
            }
        }

        private static Station moved(Station from, double seconds, double faster) {
            return new Station(
                    from.unit(),
                    from.x() + (from.velocityX() + faster) * seconds,
                    from.y() + from.velocityY() * seconds,
                    from.z(),
                    from.velocityX() + faster,
                    from.velocityY(),
                    0,
                    from.antenna(),
                    from.floorMw());
        }

        /** That of the steps from {@code first} on, made when the step {@code known} was the latest. */
        Forecast forecast(int known, int first, int steps) {
            Map<Integer, List<Pose>> poses = new TreeMap<>();
            Map<Integer, Station> radios = new TreeMap<>();
            for (Snapshot snapshot : snapshots.subList(first, first + steps)) {
                for (Station at : snapshot.stations()) {
                    radios.put(at.unit(), at);
                    poses.computeIfAbsent(at.unit(), unit -> new ArrayList<>())
                            .add(new Pose(
                                    snapshot.time(),
                                    at.x(),
                                    at.y(),
                                    at.x(),
                                    at.y(),
                                    at.velocityX(),
                                    at.velocityY(),
                                    0));
                }
            }
            ForecastBuilder forecast = new ForecastBuilder(START + first * step, step, steps);
            poses.forEach((unit, way) -> {
                boolean exists = snapshots.get(known).stations().stream().anyMatch(each -> each.unit() == unit);
                forecast.add(exists ? unit : Forecast.NEWCOMER, List.of(radios.get(unit)), way);
            });
            return forecast.build();
        }
    }

    @Property(tries = 120, seed = "1", shrinking = ShrinkingMode.OFF)
    void copiesAndCountsAreThoseOfBruteForce(@ForAll long seed) {
        RandomStream random = new RandomStream(seed);
        long step = new long[] {Time.SECOND / 10, Time.SECOND / 4, Time.SECOND, 5 * Time.SECOND}[random.nextInt(4)];
        int steps = Forecast.stepsOf(step);
        double side = random.uniform(50, 2500);
        Ways ways = new Ways(random, 100, side, new double[] {1, 30, 300}[random.nextInt(3)], step, 3 * steps);
        // A forecast may be true, or be that of other traffic altogether.
        Ways foreseen = random.nextInt(5) > 0 ? ways : new Ways(random, 100, side, 30, step, 3 * steps);
        boolean hasSecondList = random.nextInt(3) == 0;
        boolean isMixed = random.nextInt(4) == 0;
        boolean knowsSteps = random.nextInt(5) > 0;
        Medium sharing = new Medium(
                SETTINGS, models(new FreeSpace(), new Hill(), hasSecondList), knowsSteps ? step : Time.NEVER);
        LinkModel undeclared = new FreeSpace()::factor;
        LinkModel hill =
                (link, wavelength) -> link.receiver().y() > link.sender().y() ? 0.5 : 1;
        Medium bruteForce = new Medium(SETTINGS, models(undeclared, hill, hasSecondList), 0);

        for (int index = 0; index < 3 * steps; index++) {
            Snapshot snapshot = ways.snapshots.get(index);
            if (isMixed) {
                int[] technologies = snapshot.stations().stream()
                        .mapToInt(each -> each.unit() % 2)
                        .toArray();
                snapshot.index(
                        StationTable.class, made -> new StationTable(technologies, Collections.nCopies(2, null)));
            }
            if (knowsSteps && index % steps == 0 && index < 2 * steps && random.nextInt(5) > 0) {
                sharing.candidates().expect(foreseen.forecast(index, index + steps, steps));
            }
            for (int frame = 0, frames = 30 / steps; frame < frames; frame++) {
                // Guesses come out of order, and some frames are later than the next step should be.
                long time = snapshot.time() + frame * step / frames + random.nextLong(step / 5);
                Band band = random.nextInt(15) == 0 ? new Band(random.uniform(1e9, 9e9), 10e6) : BAND;
                double powerMw = random.nextInt(15) == 0 ? random.uniform(0.1, 200) : 20;
                Emission emission = new Emission(snapshot, random.nextInt(2), time, band, powerMw, frame);
                assertThat(outcome(sharing, emission)).isEqualTo(outcome(bruteForce, emission));
                IntStream.range(0, 10).forEach(list -> sharing.candidates().workAhead(false));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"100, false", "100, true", "1000, false"})
    void listsThatAreMadeAheadServeAllFramesAndNoneIsMadeAfterAStep(int stepMillis, boolean hasSecondList) {
        long step = stepMillis * Time.MILLISECOND;
        int steps = Forecast.stepsOf(step);
        Ways ways = new Ways(new RandomStream(2), 100, 1000, 14, step, 2 * steps);
        Hill hill = new Hill();
        Medium medium = new Medium(SETTINGS, models(new FreeSpace(), hill, hasSecondList), step);
        medium.candidates().expect(ways.forecast(0, steps, steps));
        int[] madeAhead = new int[10];
        for (int tenth = 0; tenth < 10; tenth++) {
            sendFromTwenty(medium, ways, tenth);
            while (medium.candidates().workAhead(tenth < 9)) {
                madeAhead[tenth]++;
            }
        }
        assertThat(IntStream.of(madeAhead).max().orElseThrow()).isLessThan(100 / 2);
        hill.windows = 0;
        hill.linksWithoutList = 0;

        IntStream.range(10, 20).forEach(tenth -> sendFromTwenty(medium, ways, tenth));

        assertThat(hill.windows).isZero();
        assertThat(hill.linksWithoutList).isZero();
    }

    @Test
    void withoutAForecastAListStillOutlivesShortSteps() {
        Ways ways = new Ways(new RandomStream(2), 100, 1000, 14, Time.SECOND / 10, 10);
        Hill hill = new Hill();
        Medium medium = new Medium(SETTINGS, List.of(new FreeSpace(), hill), ways.step);

        IntStream.range(0, 10).forEach(tenth -> sendFromTwenty(medium, ways, tenth));

        assertThat(hill.windows).isEqualTo(2 * 20);
        assertThat(hill.linksWithoutList).isLessThan(10 * 20 * 5);
    }

    @Test
    void stepsOfUnknownLengthHaveListsToo() {
        Ways ways = new Ways(new RandomStream(2), 100, 1000, 14, Time.SECOND, 3);
        Hill hill = new Hill();
        Medium medium = new Medium(SETTINGS, List.of(new FreeSpace(), hill), Time.NEVER);

        IntStream.range(0, 30).forEach(tenth -> sendFromTwenty(medium, ways, tenth));

        assertThat(hill.windows).isEqualTo(3 * 20);
        assertThat(hill.linksWithoutList).isZero();
    }

    private static void sendFromTwenty(Medium medium, Ways ways, int tenth) {
        long time = START + tenth * Time.SECOND / 10 + Time.MILLISECOND;
        Snapshot snapshot = ways.snapshots.get((int) ((time - START) / ways.step));
        for (int sender = 0; sender < 20; sender++) {
            medium.groupOf(new Emission(snapshot, sender, time, BAND, 20, tenth))
                    .prepare();
        }
    }

    /** In the second list, every third of the radios that stay has no obstacles. */
    private static List<AnalogueModel> models(AnalogueModel pathLoss, AnalogueModel obstacles, boolean hasSecondList) {
        if (!hasSecondList) {
            return List.of(pathLoss, obstacles);
        }
        ModelsByReceiver both = new ModelsByReceiver(List.of(List.of(pathLoss, obstacles), List.of(pathLoss)));
        IntStream.range(0, 30).forEach(third -> both.assign(3 * third, 1));
        return List.of(both);
    }

    /** Many stand on the edges of bins, and some at one place. */
    private static List<Station> scatter(RandomStream random, int count, double side, double speed) {
        List<Station> stations = new ArrayList<>();
        for (int unit = 0; unit < count; unit++) {
            double grain = unit < 2 || random.nextInt(3) == 0 ? 50 : 1e-3;
            double own = random.nextInt(3) == 0 ? 0 : speed;
            stations.add(new Station(
                    unit,
                    600_000 + Math.floor(random.uniform(0, side) / grain) * grain,
                    Math.floor(random.uniform(0, side) / grain) * grain,
                    random.nextInt(5) == 0 ? random.uniform(0, 80) : 2,
                    own * random.uniform(-1, 1),
                    own * random.uniform(-1, 1) * random.nextInt(2),
                    0,
                    Antenna.ISOTROPIC,
                    FLOOR_MW));
        }
        return stations;
    }

    private static List<Number> outcome(Medium medium, Emission emission) {
        SignalGroup group = medium.groupOf(emission);
        int copies = group.prepare();
        group.evaluate(0, copies);
        List<Number> outcome = new ArrayList<>();
        for (int copy = 0; copy < copies; copy++) {
            double powerMw = group.powerMw()[Links.SAMPLES * copy];
            if (powerMw >= FLOOR_MW) {
                outcome.addAll(List.of(group.receivers()[copy], group.arrivals()[copy], powerMw));
            }
        }
        DistanceTally inRange = group.inRange();
        IntStream.range(0, inRange.bins()).forEach(bin -> outcome.add(inRange.countIn(bin)));
        return outcome;
    }
}

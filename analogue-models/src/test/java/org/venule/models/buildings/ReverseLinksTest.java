package org.venule.models.buildings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Time;
import org.venule.models.pathloss.SimplePathlossModel;
import org.venule.phy.medium.Medium;
import org.venule.phy.medium.MediumSettings;
import org.venule.phy.medium.SignalGroup;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Antenna;
import org.venule.phy.propagation.Band;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.MovingLinks;
import org.venule.phy.propagation.ObstacleModel;
import org.venule.phy.propagation.SharedLists;
import org.venule.phy.propagation.Snapshot;
import org.venule.phy.propagation.Station;

/** Holds a town in which all radios send, and so share their lists and their memory, against frames without lists. */
class ReverseLinksTest {
    private static final int RADIOS = 70;
    private static final int STEPS = 3;
    private static final int FRAMES_A_STEP = 4;
    private static final MediumSettings SETTINGS = new MediumSettings(350, true);

    /** Counts the links that are taken from the way back. */
    private static final class Counting implements ObstacleModel {
        private final ObstacleModel model;
        private int reversed;

        Counting(ObstacleModel model) {
            this.model = model;
        }

        @Override
        public void factors(Links links, double[] factors) {
            model.factors(links, factors);
        }

        @Override
        public ObstacleLists findObstacles(MovingLinks window, SharedLists shared) {
            for (int link = 0; link < window.middle().size(); link++) {
                reversed += shared.reverseOf(link) == null ? 0 : 1;
            }
            return model.findObstacles(window, shared);
        }
    }

    @Property(tries = 20, seed = "1", shrinking = ShrinkingMode.OFF)
    void copiesAreThoseWithoutLists(@ForAll long seed) {
        RandomStream random = new RandomStream(seed);
        ObstacleModel buildings = BuildingPropertiesTest.model(
                random.nextInt(2) == 0 ? Towns.onLattice(random, 30, 80) : Towns.scattered(random, 0, 300, 100));
        Counting counting = new Counting(buildings);
        AnalogueModel freeSpace = new SimplePathlossModel(2);
        Medium sharing = new Medium(SETTINGS, List.of(freeSpace, counting), Time.SECOND);
        Medium alone = new Medium(SETTINGS, List.of(freeSpace, buildings), 0);

        for (int step = 0; step < STEPS; step++) {
            Snapshot snapshot = new Snapshot(step * Time.SECOND, stations(random), List.of());
            for (int frame = 0; frame < FRAMES_A_STEP * RADIOS; frame++) {
                long time = snapshot.time() + (frame < RADIOS ? 0 : random.nextLong(Time.SECOND));
                Band band = new Band(random.nextInt(20) == 0 ? 7e8 : 5.89e9, 10e6);
                double powerMw = random.nextInt(8) == 0 ? 2000 : 20;
                Emission emission = new Emission(snapshot, frame % RADIOS, time, band, powerMw, frame);
                assertThat(copies(sharing, emission)).isEqualTo(copies(alone, emission));
            }
        }
        assertThat(counting.reversed).isGreaterThan(RADIOS);
    }

    /** They stand on the corners and walls of a lattice, and many stay there. */
    private static List<Station> stations(RandomStream random) {
        return IntStream.range(0, RADIOS)
                .mapToObj(unit -> new Station(
                        unit,
                        10 * random.nextInt(30),
                        10 * random.nextInt(30),
                        2,
                        unit % 3 == 0 ? 0 : random.uniform(-15, 15),
                        unit % 3 < 2 ? 0 : random.uniform(-15, 15),
                        0,
                        Antenna.ISOTROPIC,
                        unit % 7 == 0 ? 1e-11 : 1e-14))
                .toList();
    }

    private static List<Number> copies(Medium medium, Emission emission) {
        SignalGroup group = medium.groupOf(emission);
        int count = group.prepare();
        group.evaluate(0, count);
        List<Number> copies = new ArrayList<>();
        for (int copy = 0; copy < count; copy++) {
            int receiver = group.receivers()[copy];
            double powerMw = group.powerMw()[Links.SAMPLES * copy];
            if (powerMw >= emission.snapshot().stations().get(receiver).floorMw()) {
                copies.addAll(List.of(receiver, powerMw));
            }
        }
        return copies;
    }
}

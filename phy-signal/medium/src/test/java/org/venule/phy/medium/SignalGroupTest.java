package org.venule.phy.medium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.failure.RunException;
import org.venule.core.radio.Channel;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Time;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Antenna;
import org.venule.phy.propagation.Band;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Link;
import org.venule.phy.propagation.LinkModel;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.Snapshot;
import org.venule.phy.propagation.Station;

class SignalGroupTest {
    private static final double FLOOR_MW = 1e-3;

    /** Falls with the square of the distance, by a draw of its own for each copy, and says so in its limit. */
    private static final class Fading implements LinkModel {
        @Override
        public double factor(Link link, double wavelengthMeters) {
            return link.random().nextDouble() / (1 + link.distanceMeters() * link.distanceMeters());
        }

        @Override
        public void limit(Links links) {
            for (int link = 0; link < links.size(); link++) {
                links.headroom()[link] /= 1 + links.distanceMeters()[link] * links.distanceMeters()[link];
            }
        }
    }

    private static final Antenna FORWARD = new Antenna() {
        @Override
        public double gain(double headingRadians, double east, double north) {
            return east > 0 ? 4 : 0.5;
        }

        @Override
        public double maxGain() {
            return 4;
        }
    };

    private static Snapshot scatter(RandomStream random, int count, double width, double height, double floorMw) {
        List<Station> stations = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double x = 600_000 + Math.floor(random.uniform(0, width) / 10) * 10;
            stations.add(new Station(
                    3 * i,
                    x,
                    Math.floor(random.uniform(0, height) / 10) * 10,
                    2,
                    random.uniform(-30, 30),
                    random.uniform(-30, 30),
                    0,
                    i % 2 == 0 ? FORWARD : Antenna.ISOTROPIC,
                    floorMw));
        }
        return new Snapshot(Time.SECOND, stations, List.of());
    }

    private static SignalGroup compute(Snapshot snapshot, double range, AnalogueModel model) {
        SignalGroup group = new Medium(new MediumSettings(range, true), List.of(model), 0)
                .groupOf(new Emission(snapshot, 0, 3 * Time.SECOND / 2, Band.of(Channel.CCH), 20, 7));
        group.evaluate(0, group.prepare());
        return group;
    }

    /** The earlier frame goes on air at 1.5 s, and arrives with all of its 20 mW. */
    @ParameterizedTest
    @CsvSource({
        "1.4, 1.6, 1, CCH, true",
        "1.5, 1.6, 1, CCH, false",
        "1.4, 1.5, 1, CCH, false",
        "1.4, 1.6, 21, CCH, false",
        "1.4, 1.6, 1, SCH2, false"
    })
    void aFrameUpsetsAGuessWhoseSenderHearsItInTheMeantime(
            double guessedAt, double start, double sensedMw, Channel channel, boolean isUpset) {
        List<Station> pair = IntStream.range(0, 2)
                .mapToObj(unit -> new Station(unit, 10 * unit, 0, 2, 0, 0, 0, Antenna.ISOTROPIC, 0))
                .toList();
        Snapshot snapshot = new Snapshot(Time.SECOND, pair, List.of());
        SignalGroup earlier = compute(snapshot, 100, links -> (from, to, powerMw) -> {});
        SignalGroup guess = new Medium(new MediumSettings(100, true), List.of(), 0)
                .groupOf(new Emission(snapshot, 1, Time.ofSeconds(start), Band.of(channel), 20, 8));
        guess.noteGuess(Time.ofSeconds(guessedAt), sensedMw);

        assertThat(earlier.upsets(guess)).isEqualTo(isUpset);
    }

    @Property(seed = "1", tries = 300)
    void theGridFindsTheRadiosThatWereInRangeAtTheStep(
            @ForAll long key,
            @ForAll @IntRange(min = 1, max = 200) int count,
            @ForAll @IntRange(max = 3000) int width,
            @ForAll @IntRange(max = 3000) int height,
            @ForAll @IntRange(max = 200) int tensOfMeters) {
        Snapshot snapshot = scatter(new RandomStream(key), count, width, height, 0);
        Station sender = snapshot.stations().get(0);
        Map<Integer, Double> expected = new HashMap<>();
        for (Station station : snapshot.stations().subList(1, count)) {
            double east = station.x() - sender.x();
            double north = station.y() - sender.y();
            if (east * east + north * north <= 100.0 * tensOfMeters * tensOfMeters) {
                expected.put(
                        station.unit(),
                        Math.hypot(
                                east + (station.velocityX() - sender.velocityX()) / 2,
                                north + (station.velocityY() - sender.velocityY()) / 2));
            }
        }

        SignalGroup group = compute(snapshot, 10.0 * tensOfMeters, new Fading());

        assertThat(Arrays.stream(group.receivers()).boxed().toList())
                .containsExactlyInAnyOrderElementsOf(expected.keySet());
        assertThat(group.arrivals()).isSorted();
        for (int copy = 0; copy < group.receivers().length; copy++) {
            double delay = expected.get(group.receivers()[copy]) / 299_792_458 * 1e12;
            assertThat((double) (group.arrivals()[copy] - group.time())).isCloseTo(delay, within(0.501));
        }
        for (int bin = 0; bin < 50; bin++) {
            int each = bin;
            assertThat(group.inRange().countIn(bin))
                    .isEqualTo(expected.values().stream()
                            .filter(meters -> (int) (meters / 50) == each)
                            .count());
        }
    }

    @Property(seed = "2", tries = 100)
    void cullingKeepsEachCopyAboveTheFloorWithItsOwnDraws(@ForAll long key) {
        Snapshot snapshot = scatter(new RandomStream(key), 150, 1500, 300, FLOOR_MW);
        LinkModel undeclared = new Fading()::factor;

        SignalGroup culled = compute(snapshot, 2600, new Fading());
        SignalGroup whole = compute(snapshot, 2600, undeclared);

        assertThat(whole.receivers()).hasSize(149);
        assertThat(culled.receivers().length).isLessThan(149);
        assertThat(aboveFloor(culled)).isNotEmpty().isEqualTo(aboveFloor(whole));
    }

    private record Flat(double factor, double maxGain) implements LinkModel {
        @Override
        public double factor(Link link, double wavelengthMeters) {
            return factor;
        }
    }

    @ParameterizedTest
    @CsvSource({"NaN, 1", "-3, 1", "1.001, 1", "Infinity, Infinity"})
    void aFactorThatIsNoRatioOrAboveItsBoundNamesTheModel(double factor, double maxGain) {
        Snapshot snapshot = scatter(new RandomStream(1), 5, 100, 100, FLOOR_MW);

        assertThatThrownBy(() -> compute(snapshot, 2600, new Flat(factor, maxGain)))
                .isInstanceOf(RunException.class)
                .hasMessageContaining("Flat gave the factor " + factor);
    }

    private static List<String> aboveFloor(SignalGroup group) {
        return IntStream.range(0, group.receivers().length)
                .filter(copy -> group.powerMw()[3 * copy] >= FLOOR_MW)
                .mapToObj(copy -> group.receivers()[copy] + " " + group.powerMw()[3 * copy])
                .toList();
    }
}

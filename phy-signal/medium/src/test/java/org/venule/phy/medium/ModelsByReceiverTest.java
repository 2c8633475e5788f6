package org.venule.phy.medium;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.venule.core.radio.Channel;
import org.venule.core.random.RandomStream;
import org.venule.phy.candidates.ModelsByReceiver;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Antenna;
import org.venule.phy.propagation.Band;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Link;
import org.venule.phy.propagation.LinkModel;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.Snapshot;
import org.venule.phy.propagation.Station;

class ModelsByReceiverTest {
    private static final int STATIONS = 200;

    /** Falls with a power of the distance and by a draw, and says so in its limit. */
    private record Fading(double exponent) implements LinkModel {
        @Override
        public double factor(Link link, double wavelengthMeters) {
            return link.random().nextDouble() / StrictMath.pow(link.distanceMeters(), exponent);
        }

        @Override
        public void limit(Links links) {
            for (int link = 0; link < links.size(); link++) {
                links.headroom()[link] /= StrictMath.pow(links.distanceMeters()[link], exponent);
            }
        }
    }

    /** By receiver, the power of each copy that is not culled, evaluated in ranges of that length. */
    private static Map<Integer, Double> powers(List<AnalogueModel> models, int range) {
        RandomStream random = new RandomStream(1);
        List<Station> stations = new ArrayList<>();
        for (int unit = 0; unit < STATIONS; unit++) {
            stations.add(new Station(unit, random.uniform(0, 900), 0, 2, 0, 0, 0, Antenna.ISOTROPIC, 1e-6));
        }
        SignalGroup group = new Medium(new MediumSettings(1000, true), models, 0)
                .groupOf(new Emission(new Snapshot(0, stations, List.of()), 0, 0, Band.of(Channel.CCH), 1, 7));
        int copies = group.prepare();
        Map<Integer, Double> powers = new TreeMap<>();
        for (int from = 0; from < copies; from += range) {
            group.evaluate(from, Math.min(copies, from + range));
        }
        for (int copy = 0; copy < copies; copy++) {
            powers.put(group.receivers()[copy], group.powerMw()[Links.SAMPLES * copy]);
        }
        return powers;
    }

    @Test
    void eachReceiverGetsWhatItWouldIfAllHadItsModels() {
        List<List<AnalogueModel>> lists =
                List.of(List.of(new Fading(2)), List.of(new Fading(1), new Fading(1.5)), List.of(new Fading(3)));
        ModelsByReceiver mixed = new ModelsByReceiver(lists);
        Map<Integer, Double> expected = new TreeMap<>();
        for (int list = 0; list < lists.size(); list++) {
            Map<Integer, Double> ifAllHadIt = powers(lists.get(list), STATIONS);
            for (int unit = list; unit < STATIONS; unit += lists.size()) {
                mixed.assign(unit, list);
                if (ifAllHadIt.containsKey(unit)) {
                    expected.put(unit, ifAllHadIt.get(unit));
                }
            }
        }

        assertThat(expected).hasSizeBetween(STATIONS / 3, STATIONS - 20);
        for (int range : new int[] {1, 7, STATIONS}) {
            assertThat(powers(List.of(mixed), range)).isEqualTo(expected);
        }
    }
}

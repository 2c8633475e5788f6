package org.venule.phy.propagation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.venule.core.radio.Channel;

class LinksTest {
    private record Fading(double depth) implements LinkModel {
        @Override
        public double factor(Link link, double wavelengthMeters) {
            return 1 - depth * link.random().nextDouble();
        }
    }

    @Test
    void equalModelsTheirHelpersAndTheDeciderDrawApart() {
        Station station = new Station(7, 0, 0, 2, 0, 0, 0, Antenna.ISOTROPIC, 0);
        Emission emission =
                new Emission(new Snapshot(0, List.of(station), List.of()), 0, 0, Band.of(Channel.CCH), 1, 42);
        List<AnalogueModel> models = List.of(new Fading(1), new Fading(1));
        Links links = emission.newLinks(models, 1);

        assertThat(List.of(
                        links.random(0, models.get(0)).nextLong(),
                        links.random(0, models.get(1)).nextLong(),
                        links.random(0, new Fading(0.5)).nextLong(),
                        emission.draws(station.unit(), Emission.DECIDER_DRAWS).nextLong()))
                .doesNotHaveDuplicates();
    }
}

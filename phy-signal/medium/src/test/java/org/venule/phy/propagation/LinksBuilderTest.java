package org.venule.phy.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.venule.core.units.Time;
import org.venule.phy.propagation.Link.Position;

class LinksBuilderTest {
    @Test
    void fogHalvesThePowerBeyond100Meters() {
        LinkModel fog = (link, wavelengthMeters) -> link.distanceMeters() > 100 ? 0.5 : 1;
        LinksBuilder frame =
                LinksBuilder.between(new Position(0, 0, 2), new Position(300, 0, 2), new Position(0, 40, 2));

        assertEquals(0.5, frame.factor(fog, 1));
        assertEquals(1.0, frame.factor(fog, 2));
    }

    @Test
    void theManualShowsThatTest() throws IOException {
        String manual = Files.readString(Path.of("../../docs/propagation.md"));
        String example = manual.split("```java\n")[1].split("```")[0];
        assertThat(Files.readString(Path.of("src/test/java/org/venule/phy/propagation/LinksBuilderTest.java")))
                .containsIgnoringWhitespaces(example);
    }

    @Test
    void linksAscendByTheDistanceAtTheTimeOfSending() {
        Snapshot snapshot = new Snapshot(Time.SECOND, List.of(at(0, 10, 30), at(1, 0, 0), at(2, 20, 0)), List.of());

        assertThat(new LinksBuilder(snapshot, 1).build().stations()).startsWith(0, 2);
        Links later = new LinksBuilder(snapshot, 1).time(2 * Time.SECOND).build();
        assertThat(later.size()).isEqualTo(2);
        assertThat(later.stations()).startsWith(2, 0);
        assertThat(later.distanceMeters()).startsWith(20, 40);
    }

    @Test
    void theSeedChoosesTheDrawsAndTheSenderIsNoReceiver() {
        LinkModel random = (link, wavelengthMeters) -> link.random().nextDouble();
        LinksBuilder frame = LinksBuilder.between(new Position(0, 0, 2), new Position(9, 0, 2));

        double first = frame.factor(random, 1);
        assertThat(frame.factor(random, 1)).isEqualTo(first);
        assertThat(frame.seed(1).factor(random, 1)).isNotEqualTo(first);
        assertThatThrownBy(() -> frame.factor(random, 0)).hasMessageContaining("not among the receivers");
    }

    private static Station at(int unit, double x, double velocityX) {
        return new Station(unit, x, 0, 2, velocityX, 0, 0, Antenna.ISOTROPIC, 0);
    }
}

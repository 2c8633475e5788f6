package org.venule.models.buildings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.mobility.Outline;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Decibels;
import org.venule.models.Frames;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Antenna;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.Station;

class SimpleObstacleShadowingTest {
    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({
        "right through,           -5,  5, 15,  5, 22",
        "sender inside,            5,  5, 15,  5, 11",
        "receiver inside,         -5,  5,  5,  5, 11",
        "both inside,              2,  5,  7,  5, 2",
        "short of the wall,       -5,  5, -1,  5, 0",
        "up to the wall,          -5,  5,  0,  5, 9",
        "through two corners,     -5, -5, 15, 15, 23.656854",
        "corner on the left,      -5,  5,  5, -5, 0",
        "corner on the right,      5, -5, -5,  5, 18",
        "both at the same place,   5,  5,  5,  5, 0"
    })
    void aSquareCostsItsWallsAndItsInside(String name, double x0, double y0, double x1, double y1, double lossDb) {
        assertThat(lossDb(x0, y0, x1, y1, Towns.rectangle("square", 0, 0, 10, 10)))
                .as(name)
                .isCloseTo(lossDb, within(1e-6));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"-5, 65, 48", "30, 65, 24", "20, 40, 0"})
    void aCourtyardCostsItsWallsAndNoMetres(double from, double to, double lossDb) {
        Outline yard = new Outline(
                "yard", "hole:block", Towns.rectangle("", 15, 15, 45, 45).coordinates());

        assertThat(lossDb(
                        from,
                        30,
                        to,
                        30,
                        yard,
                        Towns.rectangle("block", 0, 0, 60, 60),
                        Towns.rectangle("shed", 20, 20, 25, 25)))
                .isCloseTo(lossDb, within(1e-6));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aBuildingWithinAnotherCountsAsInVeinsAndIsNamed() {
        assertThat(lossDb(
                        -5,
                        30,
                        65,
                        30,
                        Towns.rectangle("yard", 15, 15, 45, 45),
                        Towns.rectangle("block", 0, 0, 60, 60)))
                .isCloseTo(72, within(1e-6));
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("within buildings")
                .endsWith(": yard");
    }

    @Test
    void holesThatAreAstrayAreNamed() {
        double[] outside = Towns.rectangle("", 70, 0, 80, 10).coordinates();
        model(
                Towns.rectangle("block", 0, 0, 60, 60),
                new Outline("a", "hole:block", outside),
                new Outline("b", "hole:typo", outside));

        assertThat(String.join("\n", warnings)).contains("as drawn: block", "left out: b");
    }

    @Test
    void aLinkStraightUpCostsItsLengthInside() {
        Station upstairs = new Station(1, 5, 5, Frames.ANTENNA_HEIGHT + 10, 0, 0, 0, Antenna.ISOTROPIC, 0);
        Links links = Frames.links(List.of(Frames.station(0, 5, 5), upstairs));
        assertThat(Frames.lossDb(links, 1, model(Towns.rectangle("square", 0, 0, 10, 10))))
                .isCloseTo(4, within(1e-6));
    }

    @Test
    void closingPointsRepeatsAndDirectionMakeNoDifference() {
        Outline untidy = house("untidy", 0, 0, 0, 10, 0, 10, 10, 10, 10, 0, 0, 0, 0, 0);
        assertThat(lossDb(-5, 5, 15, 5, untidy)).isCloseTo(22, within(1e-6));
        assertThat(warnings).isEmpty();
    }

    @Test
    void anOutlineThatCrossesItselfCountsAsDrawnAndIsNamed() {
        assertThat(lossDb(-5, 2, 15, 2, house("bow tie", 0, 0, 10, 10, 10, 0, 0, 10)))
                .isCloseTo(4 * 9 + 4 * 0.4, within(1e-6));
        assertThat(warnings).singleElement().asString().contains("cross themselves", "bow tie");
    }

    @Test
    void aLineIsAWallThereAndBack() {
        assertThat(lossDb(-5, 5, 15, 5, house("fence", 0, 0, 0, 10))).isCloseTo(18, within(1e-6));
        assertThat(warnings).singleElement().asString().contains("no area", "fence");
    }

    @Test
    void outlinesWithoutWallsAreLeftOutAndNamed() {
        Outline[] outlines = {house("empty"), house("dot", 1, 5, 1, 5), house("broken", 0, 0, 0, 10, Double.NaN, 3)};
        assertThat(lossDb(-5, 5, 15, 5, outlines)).isCloseTo(0, within(0.0));
        assertThat(String.join("\n", warnings)).contains("empty, dot", "broken", "No building casts a shadow");
    }

    @Test
    void aWarningNamesTheFirstTen() {
        model(IntStream.range(0, 25)
                .mapToObj(id -> house("f" + id, id, 0, id, 10))
                .toArray(Outline[]::new));
        assertThat(warnings).singleElement().asString().endsWith("f8, f9 and 15 more");
    }

    @Test
    void wallsCannotAmplify() {
        assertThatThrownBy(() -> new ObstacleType(-1, 0))
                .hasMessageContaining("db-per-cut")
                .hasMessageContaining("-1");
    }

    @Property(tries = 200, seed = "1")
    void headroomIsReadSlightlyHigh(@ForAll long seed) {
        double decibels = new RandomStream(seed).uniform(-300, 300);
        assertThat(DecibelBound.atMostDb(Decibels.toFactor(decibels))).isBetween(decibels, decibels + 0.26);
    }

    private static Outline house(String id, double... coordinates) {
        return new Outline(id, "house", coordinates);
    }

    private AnalogueModel model(Outline... outlines) {
        return new SimpleObstacleShadowing(List.of(outlines), Towns.TYPES, warnings::add);
    }

    private double lossDb(double x0, double y0, double x1, double y1, Outline... outlines) {
        return Frames.lossDb(
                Frames.links(List.of(Frames.station(0, x0, y0), Frames.station(1, x1, y1))), 1, model(outlines));
    }
}

package org.venule.scenarios.bundled;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The values in scripts/reference hold only for the very scenarios on which Veins ran. */
class WorkloadsTest {
    private static int hash(Roads roads) {
        return Arrays.asList(
                        roads.nodes(),
                        roads.edges(),
                        roads.routes(),
                        roads.buildings().stream()
                                .map(house -> Arrays.hashCode(house.coordinates()))
                                .toList())
                .hashCode();
    }

    @Test
    void theReferenceVariantStaysAsVeinsRanIt() {
        Variant reference = new Variant(true, 1);
        assertThat(hash(new MotorwayRoads(reference)) + " " + hash(new UrbanRoads(reference)))
                .isEqualTo("874574469 -1886651014");
    }

    @Test
    void theScaleMultipliesVehiclesAndRoad() {
        Variant twice = new Variant(true, 2);
        assertThat(new MotorwayRoads(twice).routes())
                .filteredOn(line -> line.startsWith("<vehicle"))
                .hasSize(600);
        assertThat(new UrbanRoads(twice).routes()).hasSize(1 + 4600);
        assertThat(new UrbanRoads(twice).nodes()).hasSize(85 * 85);
    }
}

package org.venule.core.geonet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.mobility.Vehicle;

class StationTypeTest {
    @ParameterizedTest
    @CsvSource({
        "bicycle, 2",
        "moped, 3",
        "motorcycle, 4",
        "taxi, 5",
        "coach, 6",
        "delivery, 7",
        "trailer, 8",
        "emergency, 10",
        "tram, 11",
        "rail, 0"
    })
    void aVehicleHasThatOfItsClassAndAPersonIsAPedestrian(String vehicleClass, int stationType) {
        Vehicle vehicle = new Vehicle("v", new Vehicle.Type("t", 5, 2, 2, vehicleClass), 0, 0, 0, 0, "", 0, false);
        assertThat(StationType.of(Optional.of(vehicle))).isEqualTo(stationType);
        assertThat(StationType.of(Optional.of(vehicle.asPerson()))).isEqualTo(1);
    }
}

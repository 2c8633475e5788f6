package org.venule.mobility.network;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GeoreferenceTest {
    @Test
    void parametersForHeightsChangeNothing() {
        String carla = "+proj=tmerc +lat_0=49 +lon_0=8 +k=1 +x_0=0 +y_0=0 +datum=WGS84 +units=m"
                + " +geoidgrids=egm96_15.gtx +vunits=m +no_defs ";

        assertThat(Georeference.of(carla, new Georeference.Point(0, 0)).toMap(8.01, 49.01))
                .isEqualTo(Georeference.withOrigin(49, 8).toMap(8.01, 49.01));
    }
}

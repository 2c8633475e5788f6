package org.venule.phy.cellular.frame;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CarrierTest {
    @ParameterizedTest
    @CsvSource({
        "0, 5, 25", "0, 35, 188", "0, 45, 242", "0, 50, 270",
        "1, 5, 11", "1, 35, 92", "1, 45, 119", "1, 100, 273",
        "2, 10, 11", "2, 35, 44", "2, 45, 58", "2, 100, 135"
    })
    void aChannelHasTheBlocksOfTs38104(int numerology, int megahertz, int blocks) {
        assertThat(Carrier.megahertzAt(numerology)).contains(megahertz);
        assertThat(Carrier.blocksIn(megahertz, numerology)).isEqualTo(blocks);
    }
}

package org.venule.core.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.event.Message;
import org.venule.core.units.Dbm;

class PacketTest {
    private static final Packet PACKET = Packet.of(new Message() {}, 100);

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, 4000})
    void refusesAPowerThatNoSumCouldHold(double dbm) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PACKET.withPower(new Dbm(dbm)))
                .withMessageContaining(dbm + " dBm");
    }

    @Test
    void mayHaveNoPowerAtAll() {
        assertThat(PACKET.withPower(Dbm.ofMilliwatts(0)).powerMwOr(20)).isZero();
    }
}

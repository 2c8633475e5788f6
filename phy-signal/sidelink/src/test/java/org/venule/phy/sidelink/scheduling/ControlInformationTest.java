package org.venule.phy.sidelink.scheduling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.venule.core.access.Resource;

class ControlInformationTest {
    private static final long LATE = 1L << 35;

    static Stream<ControlInformation> extremes() {
        return Stream.of(
                new ControlInformation(0, 1, 0, 1, List.of(new Resource(0, 0))),
                new ControlInformation(20, 8, 1000, 25, List.of(new Resource(5, 0), new Resource(20, 0))),
                new ControlInformation(20, 5, 20, 1, List.of(new Resource(20, 24), new Resource(35, 0))),
                new ControlInformation(
                        LATE,
                        8,
                        4000,
                        1,
                        List.of(new Resource(LATE, 20), new Resource(LATE + 1, 0), new Resource(LATE + 31, 20))));
    }

    @ParameterizedTest
    @MethodSource("extremes")
    void itsBitsTellAll(ControlInformation control) {
        long lastSlot = control.resources().get(control.resources().size() - 1).slot();

        assertThat(control.bits()).isPositive();
        assertThat(ControlInformation.of(control.slot(), control.bits())).isEqualTo(control);
        assertThat(ControlInformation.lastReservedSlot(control.slot(), control.bits()))
                .isEqualTo(lastSlot + control.periodSlots());
    }
}

package org.venule.scenarios.language.ini;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.units.Time;

class ClockTimeTest {
    @ParameterizedTest
    @CsvSource({
        "0:10:03, 603000",
        "0:10:03.25, 603250",
        "8:30, 30600000",
        "1:00:00:01, 86401000",
        "603, 603000",
        "5ms, 5"
    })
    void everyOptionTakesTheClocksForms(String text, long milliseconds) {
        assertThat(Setting.ofOption("--time", text).time()).isEqualTo(milliseconds * Time.MILLISECOND);
    }

    @Test
    void aMinuteHasSixtySeconds() {
        assertThatThrownBy(() -> Setting.ofOption("--time", "0:10:63"))
                .hasMessageContaining("--time")
                .hasMessageContaining("no time of day");
    }
}

package org.venule.scenarios.coupling.veins.radios;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeSharesTest {
    @ParameterizedTest
    @CsvSource({"0, does not pay", "60000, does not pay", "200000, may pay", "5000000, pays"})
    void theVerdictFollowsTheCopies(long copies, String verdict) {
        StringWriter out = new StringWriter();

        new TimeShares(0.5, 1.5, 8, copies).print(new PrintWriter(out));

        assertThat(out.toString())
                .startsWith("Time shares  15% radio, 5% Venule's start, 80% OMNeT++ and SUMO")
                .contains("Plug-in      " + verdict + " here: Venule took 2.0 s");
    }
}

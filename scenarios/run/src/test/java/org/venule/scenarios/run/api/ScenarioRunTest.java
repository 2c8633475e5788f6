package org.venule.scenarios.run.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venule.core.failure.InputException;

class ScenarioRunTest {
    @TempDir
    Path folder;

    @Test
    void theResultIsThatOfTheSummaryAndIsNeverOverwritten() {
        ScenarioRun simulation =
                ScenarioRun.of("motorway").set("sim-time-limit = 1.1s").computation("sync", "horizon", 2);
        ScenarioRun.Result result = simulation.run(folder);

        assertThat(folder.resolve("summary.json"))
                .content()
                .contains(result.fingerprint(), "\"nodes\": " + result.nodes() + ",", "horizon");
        assertThat(result.simulatedSeconds()).isEqualTo(0.1);
        assertThat(result.totals().get("SentPackets")).isPositive();
        assertThatThrownBy(() -> simulation.run(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("earlier run");
        assertThatThrownBy(() -> simulation.config("Missing", 0).run(folder.resolve("other")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Missing");
    }
}

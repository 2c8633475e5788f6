package org.venule.scenarios.coupling.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venule.scenarios.run.fixtures.BackgroundRun;
import org.venule.scenarios.run.fixtures.RecordedStreet;

class WallClockPacerTest {
    @TempDir
    Path folder;

    @Test
    void neitherClockNorWarmUpChangesAResult() throws IOException {
        Path street = RecordedStreet.write(folder);
        BackgroundRun run = CoupledRun.of(street)
                .realtime()
                .speed(5)
                .startAt("2s")
                .warmUp("0.2s")
                .onMiss(OnMiss.SLIP)
                .run();
        BackgroundRun plain = CoupledRun.of(street).threads(1).run();
        assertThat(run.summary("fingerprint")).isEqualTo(plain.summary("fingerprint"));
        assertThat(run.file("scalars.csv")).hasSameTextualContentAs(plain.file("scalars.csv"));
        assertThat(run.count("deadlines")).isBetween(3000L, 3005L);
        assertThat(List.of("p50", "p99", "max", "missedDeadlines"))
                .allSatisfy(member ->
                        assertThat(Double.parseDouble(run.summary(member))).isNotNegative());
        assertThat(run.out()).containsPattern("Lag +p50");
    }
}

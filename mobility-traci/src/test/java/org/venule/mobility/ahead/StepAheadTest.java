package org.venule.mobility.ahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.venule.core.units.Time.SECOND;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.venule.core.failure.RunException;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.units.Time;
import org.venule.mobility.ScriptedTraffic;

class StepAheadTest {
    @Test
    void computesTheNextStepUnaskedButNoneAfterTheLast() throws InterruptedException {
        CountDownLatch second = new CountDownLatch(2);
        ScriptedTraffic source = new ScriptedTraffic() {
            @Override
            public Traffic step(long time, List<TrafficCommand> commands) {
                second.countDown();
                return super.step(time, commands);
            }
        };
        try (Mobility ahead = new StepAhead(source, SECOND, 3 * SECOND)) {
            assertThat(ahead.step(SECOND, List.of())).isEqualTo(ScriptedTraffic.at(SECOND));
            assertThat(second.await(1, TimeUnit.MINUTES)).isTrue();
            assertThat(ahead.outlines()).hasSize(1);
            assertThat(ahead.step(2 * SECOND, List.of())).isEqualTo(ScriptedTraffic.at(2 * SECOND));
            assertThat(ahead.step(3 * SECOND, List.of())).isEqualTo(ScriptedTraffic.at(3 * SECOND));
        }
        assertThat(source.steps).containsExactly(SECOND, 2 * SECOND, 3 * SECOND);
        assertThat(source.closed).isTrue();
    }

    @Test
    void failureSurfacesAtItsOwnStep() {
        RunException failure = new RunException("SUMO stopped");
        ScriptedTraffic source = new ScriptedTraffic() {
            @Override
            public Traffic step(long time, List<TrafficCommand> commands) {
                if (time == 2 * SECOND) {
                    throw failure;
                }
                return super.step(time, commands);
            }
        };
        try (Mobility ahead = new StepAhead(source, SECOND, Time.NEVER)) {
            ahead.step(SECOND, List.of());
            assertThatThrownBy(() -> ahead.step(2 * SECOND, List.of())).isSameAs(failure);
        }
    }

    @Test
    void refusesCommands() {
        try (Mobility ahead = new StepAhead(new ScriptedTraffic(), SECOND, Time.NEVER)) {
            assertThatThrownBy(() -> ahead.step(SECOND, List.of(new TrafficCommand.SetSpeed("car7", 0))))
                    .isInstanceOf(RunException.class)
                    .hasMessageContainingAll("car7", "steers");
        }
    }
}

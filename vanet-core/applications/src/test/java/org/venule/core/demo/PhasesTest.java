package org.venule.core.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.app.FakeNode;
import org.venule.core.units.Time;

class PhasesTest {
    private static final long MS = Time.MILLISECOND;

    /** From either interval of 0 to 100 ms, the next control interval starts at 100 ms. */
    @ParameterizedTest
    @CsvSource({"0, false, 100", "70, false, 100", "20, true, 150", "70, true, 150"})
    void phasesFillTheNextIntervalOfTheirKind(long nowMillis, boolean service, long fromMillis) {
        FakeNode node = new FakeNode(1, Map.of());
        node.switching = true;
        node.advanceTo(nowMillis * MS);
        assertThat(Stream.generate(() -> Phases.firstSendingTime(node, 100 * MS, service) / MS - fromMillis)
                        .limit(1000))
                .containsOnlyElementsOf(
                        Stream.iterate(0L, each -> each + 1).limit(50).toList())
                .contains(0L, 49L);
    }

    /** At 104 ms, a clock that is 5 ms late still shows the service interval. */
    @Test
    void aLateClockGivesNoTimeInThePast() {
        FakeNode node = new FakeNode(1, Map.of());
        node.switching = true;
        node.clockLateness = 5 * MS;
        node.advanceTo(104 * MS);
        assertThat(Stream.generate(() -> Phases.firstSendingTime(node, 100 * MS, false))
                        .limit(1000))
                .allMatch(time -> time >= 104 * MS && time % (100 * MS) <= 50 * MS);
    }
}

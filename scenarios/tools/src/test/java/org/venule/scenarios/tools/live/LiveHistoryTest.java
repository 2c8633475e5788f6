package org.venule.scenarios.tools.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LiveHistoryTest {
    @Test
    void aLongRunKeepsItsWholeSpanEvenlyAndItsGreatestLag() {
        LiveHistory history = new LiveHistory();

        for (int second = 1; second <= 4 * LiveHistory.MOST_ENTRIES; second++) {
            LiveHistory.Sample sample = new LiveHistory.Sample(second, 0.2, 0.1, 0.3, second == 5 ? 9 : 1);
            history.add(sample);
            history.add(sample);
        }

        List<LiveHistory.Sample> entries = history.entries();
        assertThat(entries).hasSize(LiveHistory.MOST_ENTRIES).allMatch(entry -> entry.seconds() % 4 == 0);
        assertThat(entries).extracting(LiveHistory.Sample::lagMillis).startsWith(1.0, 9.0, 1.0);
    }
}

package org.venule.core.etsi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.app.FakeNode;
import org.venule.core.event.Message;
import org.venule.core.failure.InputException;
import org.venule.core.radio.Packet;
import org.venule.core.units.Time;

class CongestionControlTest {
    private static final long MS = Time.MILLISECOND;

    private record Numbered(int number) implements Message {}

    /** At 6 Mbit/s, 5738 + 22 bits are 120 symbols: 40 + 960 us. */
    private static Packet millisecondLong(int number) {
        return Packet.of(new Numbered(number), 5738);
    }

    private static List<Long> offMillisAfter(String table, double... loads) {
        FakeNode node = new FakeNode(1, Map.of("dcc", "reactive", "dccTable", table));
        CongestionControl gate = CongestionControl.start(node);
        List<Long> offTimes = new ArrayList<>();
        for (double load : loads) {
            node.busyRatio = load;
            node.advanceTo((offTimes.size() + 1) * 100 * MS + 1);
            offTimes.add(gate.interval() / MS);
        }
        return offTimes;
    }

    @Test
    void reactiveMovesOneStateAMeasurement() {
        assertThat(offMillisAfter("A.1", 0.9, 0.9, 0.9, 0.9, 0.9, 0, 0, 0, 0, 0))
                .containsExactly(200L, 400L, 500L, 1000L, 1000L, 500L, 400L, 200L, 100L, 100L);
    }

    @Test
    void reactiveStatesBeginAtTheLoadsOfTheTables() {
        assertThat(offMillisAfter("A.1", 0.29, 0.3, 0.39, 0.4, 0.49, 0.5, 0.59, 0.6, 0.59))
                .containsExactly(100L, 200L, 200L, 400L, 400L, 500L, 500L, 1000L, 500L);
        assertThat(offMillisAfter("A.2", 0.29, 0.3, 0.39, 0.4, 0.49, 0.5, 0.64, 0.65, 0.64))
                .containsExactly(50L, 100L, 100L, 200L, 200L, 250L, 250L, 1000L, 250L);
    }

    /**
     * With a load of n * d, the fixed point of d = 0.984 d + 0.0012 (0.68 - n d) is 0.000816 / (0.016 + 0.0012 n):
     * 0.006 for 100 nodes, 0.0031875 for 200 and 0.01275 for 40. For 5 it is 0.037, above the limit of 0.03; for 1500
     * it is 0.00045, below that of 0.0006.
     */
    @ParameterizedTest
    @CsvSource({"5, 0.03", "40, 0.01275", "100, 0.006", "200, 0.0031875", "1500, 0.0006"})
    void adaptiveSettlesAtItsFixedPoint(int nodes, double dutyCycle) {
        FakeNode node = new FakeNode(1, Map.of("dcc", "adaptive"));
        CongestionControl.start(node);
        List<Double> history = node.series.get("dccDutyCycle");
        for (int update = 1; update <= 500; update++) {
            node.advanceTo(update * 200 * MS + 1);
            node.busyRatio = Math.min(1, nodes * history.get(update - 1));
        }
        assertThat(history.get(499)).isCloseTo(dutyCycle, within(1e-9));
    }

    /**
     * From 0.0153. Loads 0.1, 0.1: the offset 0.000696 is cut to 0.0005, so 0.0150552 + 0.0005. Loads 0.8, 1.0:
     * smoothed (0.1 + 0.9) / 2 = 0.5, so 0.0153063168 + 0.000216. Loads 1, 1: 0.75, so 0.0152739597 - 0.000084. Again:
     * 0.875, so 0.0149469204 - 0.000234. Again: 0.9375, and -0.000309 is cut to -0.00025, so 0.0144775137 - 0.00025.
     */
    @Test
    void adaptiveSmoothsTheLoadAndLimitsItsSteps() {
        FakeNode node = new FakeNode(1, Map.of("dcc", "adaptive"));
        CongestionControl.start(node);
        double[] loads = {0.1, 0.1, 0.8, 1, 1, 1, 1, 1, 1, 1};
        for (int window = 0; window < loads.length; window++) {
            node.busyRatio = loads[window];
            node.advanceTo((window + 1) * 100 * MS + 1);
        }
        assertThat(node.series.get("dccDutyCycle").stream()
                        .mapToDouble(each -> each)
                        .toArray())
                .containsExactly(
                        new double[] {0.0155552, 0.0155223168, 0.0151899597, 0.0147129204, 0.0142275137},
                        within(1e-10));
    }

    /**
     * A frame of 1 ms at 180 ms closes the gate for 1 / 0.0153 = 65.3595 ms. At 200 ms, 69.4% of that are to go, and
     * the duty cycle becomes 0.0155552: 0.694 * 64.2872 ms = 44.6153 ms more. The next gap is the whole 64.2872 ms.
     */
    @Test
    void adaptiveGateFollowsTheDutyCycleWhileItIsClosed() {
        FakeNode node = new FakeNode(1, Map.of("dcc", "adaptive"));
        CongestionControl gate = CongestionControl.start(node);
        node.advanceTo(180 * MS);
        IntStream.range(0, 3).forEach(number -> gate.send(millisecondLong(number)));
        node.advanceTo(400 * MS);
        assertThat(node.sent.stream()
                        .mapToDouble(each -> (double) each.time() / MS)
                        .toArray())
                .containsExactly(new double[] {180, 244.6153, 308.9025}, within(1e-4));
    }

    /** 48 us / 0.0153 are 3 ms, and 20 ms / 0.0153 are 1.3 s. */
    @ParameterizedTest
    @CsvSource({"8, 25", "120000, 1000"})
    void adaptiveGateStaysClosedWithinItsBounds(int bits, long millis) {
        FakeNode node = new FakeNode(1, Map.of("dcc", "adaptive"));
        CongestionControl gate = CongestionControl.start(node);
        gate.send(Packet.of(new Numbered(0), bits));
        assertThat(gate.interval()).isEqualTo(millis * MS);
    }

    /** 0 passes at once. 1 is pushed out by 3. 4 overtakes. 2 passes at 200 ms; at 300 ms, 3 is past its 250 ms. */
    @Test
    void gatePrefersHighCategoriesAndDropsTheOldest() {
        FakeNode node = new FakeNode(1, Map.of("dcc", "reactive", "dccLifetime", 250 * MS));
        CongestionControl gate = CongestionControl.start(node);
        IntStream.range(0, 4)
                .forEach(number -> gate.send(millisecondLong(number).withUserPriority(0)));
        gate.send(millisecondLong(4).withUserPriority(5));
        node.advanceTo(Time.SECOND);
        assertThat(node.sent)
                .extracting(each -> each.packet().message())
                .containsExactly(new Numbered(0), new Numbered(4), new Numbered(2));
        assertThat(node.timesOf(Numbered.class)).containsExactly(0L, 100 * MS, 200 * MS);
        assertThat(node.scalars).containsEntry("dccDropped", 2.0);
    }

    @Test
    void refusesAnUnknownKind() {
        assertThatThrownBy(() -> CongestionControl.start(new FakeNode(1, Map.of("dcc", "limeric"))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("\"limeric\"", "\"adaptive\"");
    }
}

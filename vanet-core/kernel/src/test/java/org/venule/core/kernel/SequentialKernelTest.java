package org.venule.core.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.venule.core.event.Message;
import org.venule.core.event.Timer;
import org.venule.core.event.Unit;
import org.venule.core.units.Time;

class SequentialKernelTest {
    private record Note(String text) implements Message {}

    private final Kernel kernel = new SequentialKernel();
    private final Unit a = kernel.addUnit("a");
    private final Unit b = kernel.addUnit("b");
    private final List<String> log = new ArrayList<>();

    private Timer logging(Unit unit, String text) {
        return unit.timer(0, () -> log.add(text + "@" + unit.now()));
    }

    @Test
    void tiesGoByDepthThenTimeOfSchedulingThenUnitThenSequence() {
        a.timer(0, () -> logging(a, "child").scheduleAt(10)).scheduleAt(10);
        a.timer(0, () -> logging(a, "late").scheduleAt(10)).scheduleAt(5);
        logging(b, "b1").scheduleAt(10);
        logging(b, "b2").scheduleAt(10);
        logging(a, "a").scheduleAt(10);
        kernel.scheduleGlobal(10, () -> log.add("global"));
        kernel.advanceTo(11);
        assertThat(log).containsExactly("global", "a@10", "b1@10", "b2@10", "late@10", "child@10");
    }

    @Test
    void advancingLeavesTheEventsOfThatTime() {
        logging(a, "timer").scheduleAt(10);
        kernel.scheduleGlobal(10, () -> log.add("global"));
        kernel.advanceTo(10);
        assertThat(log).isEmpty();
        assertThat(a.now()).isEqualTo(10);
        assertThat(kernel.now()).isEqualTo(10);
    }

    @Test
    void aTimerIsPendingAtMostOnce() {
        Timer moved = logging(a, "moved");
        Timer cancelled = logging(a, "cancelled");
        moved.scheduleAt(5);
        moved.scheduleAt(7);
        cancelled.scheduleAt(6);
        cancelled.cancel();
        assertThat(moved.time()).isEqualTo(7);
        assertThat(cancelled.isScheduled()).isFalse();
        kernel.advanceTo(100);
        assertThat(log).containsExactly("moved@7");
        assertThat(moved.time()).isEqualTo(Time.NEVER);
        assertThat(kernel.profile().events()).isEqualTo(1);
    }

    @Test
    void aRemovedUnitGetsNothingButWhatItHasSentArrives() {
        for (Unit unit : List.of(a, b)) {
            kernel.linkToAll(unit, 1);
            unit.onMessage((sender, note) -> log.add(((Note) note).text()));
        }
        a.send(b.id(), 10, new Note("from a"));
        b.send(a.id(), 10, new Note("to a"));
        logging(a, "timer").scheduleAt(10);
        kernel.scheduleGlobal(5, () -> kernel.removeUnit(a));
        kernel.advanceTo(100);
        assertThat(log).containsExactly("from a");
    }

    @Test
    void inputRunsAsAGlobalEventWhenTheKernelNextAdvances() {
        kernel.advanceTo(10);
        logging(a, "timer").scheduleAt(10);
        kernel.submit(() -> log.add("input@" + kernel.now()));
        kernel.advanceTo(20);
        assertThat(log).containsExactly("input@10", "timer@10");
    }

    @Test
    void theFingerprintKnowsOrderAndUnitAndKeepsRemovedUnits() {
        a.fingerprint(1);
        a.fingerprint(2);
        long before = kernel.fingerprint();
        kernel.removeUnit(a);
        assertThat(kernel.fingerprint()).isEqualTo(before).isEqualTo(fingerprintOf(0, 1, 2));
        assertThat(before).isNotIn(fingerprintOf(0, 2, 1), fingerprintOf(1, 1, 2));
    }

    private static long fingerprintOf(int unit, long... values) {
        Kernel other = new SequentialKernel();
        Arrays.stream(values)
                .forEach(List.of(other.addUnit("a"), other.addUnit("b")).get(unit)::fingerprint);
        return other.fingerprint();
    }
}

package org.venule.phy.sidelink.scheduling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.access.Resource;
import org.venule.core.access.ResourceRule;
import org.venule.core.nic.RuleInUse;
import org.venule.core.random.RandomStream;
import org.venule.phy.sidelink.pool.Generation;
import org.venule.phy.sidelink.pool.ResourcePool;

class SemiPersistentSchedulerTest {
    /** A radio on a silent channel. */
    private static final class Radio {
        final SensingWindow sensing;
        final SemiPersistentScheduler scheduler;

        Radio(Generation generation, int period, int t2, double keep, int reselectAfter, int transmissions) {
            SchedulingSettings settings = new SchedulingSettings(
                    new ResourcePool(generation, 0, 5.9e9, 50, 10, 2, true),
                    period,
                    period == 0 ? List.of() : List.of(period),
                    1,
                    t2,
                    1000,
                    Collections.nCopies(64, 1e-11),
                    20,
                    keep,
                    reselectAfter,
                    transmissions,
                    generation == Generation.NR);
            sensing = new SensingWindow(settings, 1, 0);
            scheduler = new SemiPersistentScheduler(
                    settings, () -> sensing, RuleInUse.standard(ResourceRule.STANDARD), new RandomStream(1));
        }

        void listenUntil(long slot) {
            while (sensing.nextSlot() < slot) {
                sensing.recordMonitored(new double[2], 1);
            }
        }

        TransmissionPlan plan(long slot, int length) {
            listenUntil(slot);
            return Objects.requireNonNull(scheduler.plan(slot, length, 5));
        }
    }

    private static Resource later(Resource resource, int slots) {
        return new Resource(resource.slot() + slots, resource.subchannel());
    }

    @ParameterizedTest
    @CsvSource({
        "LTE, 100, 5, 15",
        "LTE, 1000, 5, 15",
        "LTE, 50, 10, 30",
        "LTE, 20, 25, 75",
        "NR, 30, 20, 60",
        "NR, 5, 25, 75"
    })
    void aGrantRecursAsOftenAsItsCounterSaysAndItsLastTurnReservesNothing(
            Generation generation, int period, int least, int most) {
        Radio radio = new Radio(generation, period, Math.min(20, period), 0, 0, 1);
        IntSummaryStatistics turns = new IntSummaryStatistics();
        for (long slot = 0; turns.getCount() < 400; slot += period) {
            TransmissionPlan plan = radio.plan(slot, 1);
            assertTrue(plan.isNewChoice());
            int count = 1;
            for (; plan.reservesSlots() == period; count++) {
                Resource expected = later(plan.resources().get(0), period);
                slot += period;
                plan = radio.plan(slot, 1);
                assertEquals(List.of(expected), plan.resources());
            }
            turns.accept(count);
        }
        assertEquals(List.of(least, most), List.of(turns.getMin(), turns.getMax()));
        assertEquals((least + most) / 2.0, turns.getAverage(), 0.05 * least + 1);
    }

    @Test
    void keepingAGrantWithProbabilityFourFifthsMakesItLastFiveTimesAsLong() {
        Radio radio = new Radio(Generation.LTE, 100, 20, 0.8, 0, 1);
        for (int packet = 0; packet < 20_000; packet++) {
            radio.plan(100L * packet, 1);
        }
        assertEquals(400, radio.scheduler.selections(), 60);
    }

    @ParameterizedTest
    @CsvSource({
        // slot and length of the second packet, reselectAfter, whether it selects
        "100, 1, 0, false",
        "100, 2, 0, true",
        "900, 1, 0, false",
        "1100, 1, 0, true",
        "300, 1, 3, false",
        "400, 1, 3, true",
        "150, 1, 0, true"
    })
    void aGrantThatIsTooSmallIdleOrLateIsSelectedAnew(long slot, int length, int reselectAfter, boolean selects) {
        Radio radio = new Radio(Generation.LTE, 100, 20, 0, reselectAfter, 1);
        radio.plan(0, 1);
        TransmissionPlan second = radio.plan(slot, length);
        assertEquals(selects, second.isNewChoice());
        assertEquals(100, second.reservesSlots());
        assertTrue(second.firstSlot() > slot && second.lastSlot() <= slot + 20);
    }

    @Test
    void furtherPacketsGetSlotsOfTheirOwnUntilTheWindowIsFull() {
        Radio radio = new Radio(Generation.LTE, 100, 20, 0, 0, 1);
        TransmissionPlan first = radio.plan(0, 1);
        Set<Long> slots = new HashSet<>(Set.of(first.firstSlot()));
        for (int packet = 1; packet < 20; packet++) {
            TransmissionPlan further = radio.plan(0, 1);
            assertEquals(0, further.reservesSlots());
            assertTrue(slots.add(further.firstSlot()));
        }
        assertNull(radio.scheduler.plan(0, 1, 5));
        assertEquals(first.firstSlot() + 100, radio.plan(100, 1).firstSlot());
    }

    @ParameterizedTest
    @CsvSource({"LTE, 2, 15", "NR, 2, 31", "NR, 6, 31"})
    void eachRetransmissionIsNamedByTheOneBefore(Generation generation, int transmissions, int widestGap) {
        Radio radio = new Radio(generation, 0, 100, 0, 0, transmissions);
        IntSummaryStatistics gaps = new IntSummaryStatistics();
        for (int packet = 0; packet < 300; packet++) {
            TransmissionPlan plan = radio.plan(100L * packet, 1);
            assertEquals(transmissions, plan.resources().size());
            for (int i = 1; i < transmissions; i++) {
                Resource next = plan.resources().get(i);
                ControlInformation control = plan.controlOf(i - 1, generation);
                assertTrue(control.resources().contains(next)
                        && control.resources().size() <= 3);
                gaps.accept((int) (next.slot() - control.slot()));
            }
        }
        assertEquals(List.of(1, widestGap), List.of(gaps.getMin(), gaps.getMax()));
    }

    @Test
    void reevaluationMovesAGrantOnlyIfAnotherRadioHasReservedItSince() {
        Radio radio = new Radio(Generation.NR, 100, 100, 0, 0, 1);
        TransmissionPlan plan = radio.plan(200, 1);
        long due = radio.scheduler.reevaluationSlot(plan, 200);
        assertEquals(plan.firstSlot() - 3, due);
        radio.listenUntil(due);
        assertEquals(plan, radio.scheduler.reevaluate(plan, due));

        radio.sensing.recordControl(due - 2, new ControlInformation(due - 2, 5, 0, 1, plan.resources()).bits(), 1e-9);
        TransmissionPlan moved = radio.scheduler.reevaluate(plan, due);

        assertNotEquals(plan.resources(), moved.resources());
        assertTrue(moved.firstSlot() > due && moved.firstSlot() <= 300);
        TransmissionPlan next = radio.plan(300, 1);
        assertFalse(next.isNewChoice());
        assertEquals(List.of(later(moved.resources().get(0), 100)), next.resources());
    }
}

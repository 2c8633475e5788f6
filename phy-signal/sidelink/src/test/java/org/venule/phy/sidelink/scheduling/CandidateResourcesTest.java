package org.venule.phy.sidelink.scheduling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.venule.core.access.Resource;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Decibels;
import org.venule.phy.sidelink.pool.Generation;
import org.venule.phy.sidelink.pool.ResourcePool;

/** Holds the selection against {@link StandardSteps}, after random histories. */
class CandidateResourcesTest {
    @ParameterizedTest
    @EnumSource(Generation.class)
    void findsWhatTheStandardsStepsFind(Generation generation) {
        int raised = 0;
        int undone = 0;
        int reduced = 0;
        for (int seed = 0; seed < 120; seed++) {
            RandomStream random = RandomStream.of(seed, 0, generation.name());
            SchedulingSettings settings = settings(generation, random);
            SensingWindow sensing = new SensingWindow(settings, 1, 7);
            StandardSteps steps = new StandardSteps(settings);
            live(settings, sensing, steps, random);
            SelectionRequest request = request(settings, sensing.nextSlot(), random);

            List<Resource> found = CandidateResources.find(settings, sensing, request, random);

            List<Resource> survivors = steps.survivors(request);
            if (generation == Generation.NR) {
                assertEquals(survivors, found, "seed " + seed);
            } else {
                assertQuietest(found, survivors, steps, request);
            }
            raised += steps.raises > 0 ? 1 : 0;
            undone += steps.undidUnmonitored ? 1 : 0;
            reduced += survivors.size() < steps.all(request).size() ? 1 : 0;
        }
        assertTrue(raised > 5 && undone > 2 && reduced > 60, "cases met: " + List.of(raised, undone, reduced));
    }

    private static void assertQuietest(
            List<Resource> found, List<Resource> survivors, StandardSteps steps, SelectionRequest request) {
        assertEquals((int) Math.ceil(steps.all(request).size() / 5.0), new HashSet<>(found).size());
        assertTrue(survivors.containsAll(found));
        double loudest = found.stream()
                .mapToDouble(each -> steps.meanRssi(each, request))
                .max()
                .orElseThrow();
        for (Resource other : survivors) {
            assertTrue(found.contains(other) || steps.meanRssi(other, request) >= loudest, other + " is quieter");
        }
    }

    private static SchedulingSettings settings(Generation generation, RandomStream random) {
        boolean isLte = generation == Generation.LTE;
        ResourcePool pool =
                new ResourcePool(generation, isLte ? 0 : random.nextInt(3), 5.9e9, 50, 10, 1 + random.nextInt(4), true);
        List<Integer> periods = new ArrayList<>();
        for (int each : isLte ? List.of(20, 50, 100, 200, 1000) : List.of(7, 20, 33, 100, 300)) {
            if (periods.isEmpty() || random.nextInt(2) == 0) {
                periods.add(pool.slotsIn(each));
            }
        }
        int period = random.nextInt(5) == 0 ? 0 : oneOf(periods, random);
        int longestWindow = period == 0 ? 100 : Math.min(100, period);
        return new SchedulingSettings(
                pool,
                period,
                periods,
                1 + random.nextInt(3),
                longestWindow - random.nextInt(longestWindow / 2),
                isLte ? 1000 : pool.slotsIn(oneOf(List.of(100, 1100), random)),
                Stream.generate(() -> Decibels.toFactor(-128 + 2 * random.nextInt(12)))
                        .limit(64)
                        .toList(),
                isLte ? 20 : oneOf(List.of(20, 35, 50), random),
                0,
                0,
                1,
                false);
    }

    /** Powers are small whole numbers, so sums are exact and ties are common. */
    private static void live(
            SchedulingSettings settings, SensingWindow sensing, StandardSteps steps, RandomStream random) {
        double sending = oneOf(List.of(0.0, 0.01, 0.03, 0.3), random);
        double hearing = oneOf(List.of(0.03, 0.2, 0.9), random);
        int subchannels = settings.pool().subchannels();
        for (int left = oneOf(List.of(30, 400, 1500), random); left > 0; left--) {
            long slot = sensing.nextSlot();
            if (random.nextDouble() < sending) {
                sensing.recordSent();
                steps.sentSlots.add(slot);
                continue;
            }
            if (random.nextDouble() < hearing) {
                StandardSteps.Heard heard =
                        new StandardSteps.Heard(control(settings, slot, random), random.uniform(-130, -90));
                sensing.recordControl(slot, heard.control().bits(), Decibels.toFactor(heard.rsrpDbm()));
                steps.heard.add(heard);
            }
            double[] powers = Stream.generate(() -> random.nextInt(4))
                    .limit(subchannels)
                    .mapToDouble(power -> power)
                    .toArray();
            sensing.recordMonitored(powers, 1);
            steps.rssiBySlot.put(slot, powers);
        }
    }

    private static ControlInformation control(SchedulingSettings settings, long slot, RandomStream random) {
        int length = 1 + random.nextInt(settings.pool().subchannels());
        int places = settings.pool().subchannels() - length + 1;
        List<Resource> named = new ArrayList<>(List.of(new Resource(slot, random.nextInt(places))));
        int gap = settings.isLte() ? random.nextInt(31) - 15 : random.nextInt(32);
        if (gap != 0 && random.nextInt(2) == 0) {
            named.add(gap < 0 ? 0 : 1, new Resource(slot + gap, random.nextInt(places)));
        }
        int period = random.nextInt(6) == 0 ? 0 : oneOf(settings.allowedPeriodsSlots(), random);
        return new ControlInformation(slot, 1 + random.nextInt(8), period, length, named);
    }

    private static SelectionRequest request(SchedulingSettings settings, long now, RandomStream random) {
        long taken = now + 1 + random.nextInt(20);
        return new SelectionRequest(
                now,
                now + settings.t2Slots(),
                1 + random.nextInt(settings.pool().subchannels()),
                1 + random.nextInt(8),
                settings.periodSlots(),
                settings.periodSlots() == 0 ? 1 : oneOf(List.of(2, 50, 150), random),
                slot -> slot == taken);
    }

    private static <T> T oneOf(List<T> values, RandomStream random) {
        return values.get(random.nextInt(values.size()));
    }
}

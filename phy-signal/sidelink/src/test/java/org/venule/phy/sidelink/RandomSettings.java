package org.venule.phy.sidelink;

import java.util.Collections;
import java.util.List;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Dbm;
import org.venule.phy.coding.ErrorCurve;
import org.venule.phy.coding.LogisticCurve;
import org.venule.phy.coding.TabulatedCurve;
import org.venule.phy.sidelink.pool.Allocations;
import org.venule.phy.sidelink.pool.Generation;
import org.venule.phy.sidelink.pool.ResourcePool;
import org.venule.phy.sidelink.scheduling.OccupancyLimits;
import org.venule.phy.sidelink.scheduling.SchedulingSettings;

/** Draws the pools and settings of a {@link RandomNetwork}. */
final class RandomSettings {
    static final double NOISE_MW = new Dbm(-98).milliwatts();

    /** It rises again in the middle, as a user's curve may. */
    private static final ErrorCurve BUMPY =
            new TabulatedCurve(new double[] {-5, 0, 4, 12}, new double[] {1, 0.3, 0.5, 0});

    private RandomSettings() {}

    static ResourcePool pool(Generation generation, RandomStream random) {
        boolean isLte = generation == Generation.LTE;
        int numerology = isLte ? 0 : random.nextInt(3);
        return new ResourcePool(
                generation,
                numerology,
                5.9e9 + 5e6 * random.nextInt(2),
                isLte ? 50 : 51,
                10,
                2 + random.nextInt(3),
                !isLte || random.nextInt(2) == 0);
    }

    static Allocations allocations(ResourcePool pool, RandomStream random) {
        return new Allocations(pool, 4 + random.nextInt(8), random.nextInt(3) > 0);
    }

    static SidelinkSettings settings(Allocations allocations, int mostTransmissions, RandomStream random) {
        ResourcePool pool = allocations.of(0, 1).pool();
        boolean isLte = pool.generation() == Generation.LTE;
        int period = pool.slotsIn(!isLte && random.nextInt(4) == 0 ? 0 : 20);
        SchedulingSettings scheduling = new SchedulingSettings(
                pool,
                period,
                List.of(pool.slotsIn(20)),
                1,
                pool.slotsIn(20),
                pool.slotsIn(isLte ? 1000 : 100),
                Collections.nCopies(64, new Dbm(random.uniform(-128, -110)).milliwatts()),
                20,
                0.3,
                0,
                1 + random.nextInt(Math.min(mostTransmissions, pool.generation().mostTransmissions())),
                !isLte && random.nextInt(2) == 0);
        SidelinkSettings.Receiving receiving = new SidelinkSettings.Receiving(
                new Dbm(random.nextInt(5) == 0 ? -90 : -103).milliwatts(),
                NOISE_MW * random.uniform(0.5, 2),
                new Dbm(-108).milliwatts(),
                new Dbm(random.uniform(-104, -90)).milliwatts(),
                random.nextInt(4) == 0 ? BUMPY : LogisticCurve.CONTROL,
                random.nextInt(3) > 0);
        return new SidelinkSettings(
                scheduling,
                allocations,
                random.nextInt(4) == 0 ? OccupancyLimits.ETSI : OccupancyLimits.NONE,
                20,
                random.nextInt(8) > 0,
                random.nextInt(4) == 0 ? BUMPY : null,
                receiving,
                bits -> {
                    throw new AssertionError(bits + " bits are too many");
                },
                () -> {});
    }
}

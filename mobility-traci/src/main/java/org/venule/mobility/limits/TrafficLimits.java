package org.venule.mobility.limits;

import java.util.function.Supplier;
import org.venule.core.failure.InputException;

/**
 * The most traffic that a source may hold.
 *
 * @param vehicles in one step, and also the number of their types
 * @param corners of all polygons together
 */
public record TrafficLimits(int vehicles, int outlines, int corners) {
    public static final TrafficLimits STANDARD = new TrafficLimits(1_000_000, 5_000_000, 50_000_000);

    public void checkVehicles(Supplier<String> where, long count) {
        check(where, count, vehicles, "vehicles at once");
    }

    public void checkTypes(Supplier<String> where, long count) {
        check(where, count, vehicles, "vehicle types");
    }

    public void checkOutlines(Supplier<String> where, long count, long allCorners) {
        check(where, count, outlines, "polygons");
        check(where, allCorners, corners, "corners of polygons");
    }

    private static void check(Supplier<String> where, long count, int limit, String what) {
        if (count > limit) {
            throw new InputException(
                    where.get(),
                    "there are " + count + " or more " + what + ", and the limit is " + limit,
                    "Cut the scenario down to the area under study.");
        }
    }
}

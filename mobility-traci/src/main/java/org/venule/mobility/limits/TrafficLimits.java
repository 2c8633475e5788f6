package org.venule.mobility.limits;

import org.venule.core.failure.InputException;

/** Limits far above real use, which keep a damaged or absurd source from filling the heap. */
public final class TrafficLimits {
    public static final int MAX_VEHICLES = 1_000_000;
    public static final int MAX_OUTLINES = 5_000_000;
    public static final int MAX_CORNERS = 50_000_000;

    private TrafficLimits() {}

    /** Refuses a step with too many vehicles. */
    public static void checkVehicles(String where, long vehicles) {
        check(where, vehicles, MAX_VEHICLES, "vehicles at once");
    }

    /** Refuses too many polygons, or too many corners in all of them together. */
    public static void checkOutlines(String where, long outlines, long corners) {
        check(where, outlines, MAX_OUTLINES, "polygons");
        check(where, corners, MAX_CORNERS, "corners of polygons");
    }

    private static void check(String where, long count, int limit, String what) {
        if (count > limit) {
            throw new InputException(
                    where,
                    "there are " + count + " or more " + what + ", and the limit is " + limit,
                    "Cut the scenario down to the area under study.");
        }
    }
}

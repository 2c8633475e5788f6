package org.venule.core.cp;

import org.venule.core.mobility.Vehicle;

/** What a perceived object is. The first three are profiles of vulnerable road users, with no sub-profile. */
public enum ObjectClass {
    PEDESTRIAN,
    BICYCLIST,
    MOTORCYCLIST,
    PASSENGER_CAR,
    LIGHT_TRUCK,
    HEAVY_TRUCK,
    /** The vehicle class "unknown". It also stands for all classes that only other stacks send. */
    UNKNOWN;

    /** By its size, as a sensor would. The bounds lie between SUMO's defaults for those classes. */
    static ObjectClass of(Vehicle vehicle) {
        double width = vehicle.type().widthMeters();
        double length = vehicle.type().lengthMeters();
        if (vehicle.isPerson()) {
            return PEDESTRIAN;
        } else if (width < 1.2) {
            return width < 0.7 ? BICYCLIST : MOTORCYCLIST;
        }
        return length < 6 ? PASSENGER_CAR : length < 7 ? LIGHT_TRUCK : HEAVY_TRUCK;
    }

    /** Whether it is encoded as a {@code vruSubClass}, and not as a {@code vehicleSubClass}. */
    public boolean isVulnerable() {
        return isTypeA() || this == MOTORCYCLIST;
    }

    /** Whether it is included by time alone, and not by its motion. */
    boolean isTypeA() {
        return this == PEDESTRIAN || this == BICYCLIST;
    }
}

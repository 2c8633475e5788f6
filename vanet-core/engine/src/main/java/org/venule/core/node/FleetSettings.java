package org.venule.core.node;

import java.util.List;
import java.util.Set;
import org.venule.core.mobility.Bounds;
import org.venule.core.mobility.Vehicle;

/**
 * Which vehicles get a node.
 *
 * @param penetrationRate the share of vehicles to equip, from 0 to 1
 * @param regionRectangles with {@code regionRoads}, the region of interest; if both are empty, it is everywhere
 */
public record FleetSettings(double penetrationRate, List<Bounds> regionRectangles, Set<String> regionRoads) {
    boolean isOfInterest(Vehicle vehicle) {
        return (regionRectangles.isEmpty() && regionRoads.isEmpty())
                || regionRoads.contains(vehicle.roadId())
                || regionRectangles.stream().anyMatch(rectangle -> rectangle.contains(vehicle.x(), vehicle.y()));
    }
}

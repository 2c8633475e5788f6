package org.venule.core.mobility;

import java.util.List;
import java.util.Set;

/**
 * The roads after a step.
 *
 * @param vehicles those on a road or parked, in string order of their ids; teleporting ones are left out
 * @param teleported the ids of the vehicles that began to teleport since the last step, even if they are back already
 * @param exhausted whether the source expects no further vehicle
 * @param persons in order of their ids, each one that {@link Vehicle#isPerson}; empty unless {@link
 *     Mobility#includePersons} was called
 */
public record Traffic(
        long time, List<Vehicle> vehicles, Set<String> teleported, boolean exhausted, List<Vehicle> persons) {
    public Traffic(long time, List<Vehicle> vehicles, Set<String> teleported, boolean exhausted) {
        this(time, vehicles, teleported, exhausted, List.of());
    }
}

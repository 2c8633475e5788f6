package org.venule.core.platoon;

import org.venule.core.event.Message;
import org.venule.core.mobility.Vehicle;

/**
 * The one message of platoons. It repeats its sender's whole part in the platoon, so a manoeuvre survives any loss.
 * Vehicles are named by their ids in SUMO, and an empty id is nobody.
 *
 * @param sender its sender at the step of {@code motion}
 * @param front whom it follows, or while it leads, whom it asks to be admitted by
 * @param follower whom it has admitted
 * @param leader whose motion its follower is to take for the leader's: the nearest vehicle, from the sender forward,
 *     that is not {@link PlatoonState#FOLLOWING}
 * @param ahead how many members drive ahead of it
 * @param behind how many drive behind it
 * @param cruiseSpeed that of the platoon's first vehicle, in metres a second
 */
public record PlatoonBeacon(
        Vehicle sender,
        CruiseControl.Motion motion,
        PlatoonState state,
        String front,
        String follower,
        String leader,
        int ahead,
        int behind,
        double cruiseSpeed)
        implements Message {}

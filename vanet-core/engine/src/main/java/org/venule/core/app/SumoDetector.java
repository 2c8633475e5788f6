package org.venule.core.app;

import java.util.List;
import org.venule.core.mobility.SumoDomain;

/** An induction loop or a lane area detector, with what it has measured in SUMO's last step. */
public final class SumoDetector extends SumoObject {
    SumoDetector(Sumo sumo, SumoDomain domain, String id) {
        super(sumo, domain, id);
    }

    /** Part of the map. */
    public String laneId() {
        return ask(0x51).text();
    }

    /** Where it begins, in metres from the start of the lane. Part of the map. */
    public double lanePosition() {
        return ask(0x42).number();
    }

    /** Those that were on it. */
    public List<String> vehicleIds() {
        return ask(0x12).texts();
    }

    /** How many were on it. */
    public int vehicleCount() {
        return ask(0x10).integer();
    }

    /** In metres a second, or -1 without vehicles. */
    public double meanSpeed() {
        return ask(0x11).number();
    }

    /** The share of the time (a loop) or of the length (an area) that was covered. */
    public double occupancyPercent() {
        return ask(0x13).number();
    }
}

package org.venule.core.app;

import java.util.List;
import org.venule.core.mobility.SumoDomain;

/** A lane of a road or across a junction. */
public final class SumoLane extends SumoObject {
    SumoLane(Sumo sumo, String id) {
        super(sumo, SumoDomain.LANE, id);
    }

    /** Part of the map. */
    public String roadId() {
        return ask(0x31).text();
    }

    /** In metres. Part of the map. */
    public double length() {
        return ask(0x44).number();
    }

    /** In metres. Part of the map. */
    public double width() {
        return ask(0x4d).number();
    }

    /** Its middle line. Part of the map. */
    public List<Node.Position> shape() {
        return ask(0x4e).items().stream().map(Sumo::position).toList();
    }

    /** In metres a second. It is not part of the map, because signs can change it. */
    public double speedLimit() {
        return ask(0x41).number();
    }

    /** Those on it. */
    public List<String> vehicleIds() {
        return ask(0x12).texts();
    }

    /** Of the vehicles on it, or else the limit, in metres a second. */
    public double meanSpeed() {
        return ask(0x11).number();
    }

    /** The vehicles slower than 0.1 m/s. */
    public int haltingCount() {
        return ask(0x14).integer();
    }

    /** Its length over the mean speed. */
    public double travelSeconds() {
        return ask(0x5a).number();
    }
}

package org.venule.core.app;

import java.util.List;
import org.venule.core.mobility.SumoDomain;

/** A road, which SUMO calls an edge. */
public final class SumoRoad extends SumoObject {
    SumoRoad(Sumo sumo, String id) {
        super(sumo, SumoDomain.ROAD, id);
    }

    /** The street's name, or empty. Part of the map. */
    public String name() {
        return ask(0x1b).text();
    }

    /** Part of the map. */
    public int laneCount() {
        return ask(0x52).integer();
    }

    /** One of its lanes, counted from the right, from 0. */
    public SumoLane lane(int index) {
        return sumo().lane(id() + '_' + index);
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

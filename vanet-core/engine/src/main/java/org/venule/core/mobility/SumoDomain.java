package org.venule.core.mobility;

import java.util.Locale;

/** A kind of object in SUMO. Later releases may add kinds. */
public enum SumoDomain {
    /** Fixed are the ids, their count, position and lane. */
    INDUCTION_LOOP(0xa0, 0x00, 0x01, 0x42, 0x51),
    /** Fixed are the ids and their count. */
    MULTI_ENTRY_EXIT_DETECTOR(0xa1, 0x00, 0x01),
    /** Fixed are the ids, their count, and the controlled lanes and links. */
    TRAFFIC_LIGHT(0xa2, 0x00, 0x01, 0x26, 0x27),
    /** Fixed are the ids, their count, the number of links, road, length, width and shape. */
    LANE(0xa3, 0x00, 0x01, 0x30, 0x31, 0x44, 0x4d, 0x4e),
    VEHICLE(0xa4),
    VEHICLE_TYPE(0xa5),
    ROUTE(0xa6),
    POINT_OF_INTEREST(0xa7),
    POLYGON(0xa8),
    /** Fixed are the ids, their count, position and shape. */
    JUNCTION(0xa9, 0x00, 0x01, 0x42, 0x4e),
    /** SUMO's edge. Fixed are the ids, their count, the street's name and the number of lanes. */
    ROAD(0xaa, 0x00, 0x01, 0x1b, 0x52),
    /** Fixed are the network's bounds and the conversion of positions. */
    SIMULATION(0xab, 0x7c, 0x82),
    /** Fixed are the ids, their count, position, length and lane. */
    LANE_AREA_DETECTOR(0xad, 0x00, 0x01, 0x42, 0x44, 0x51),
    PERSON(0xae),
    BUS_STOP(0xaf),
    PARKING_AREA(0x24),
    CHARGING_STATION(0x25),
    ROUTE_PROBE(0x26),
    CALIBRATOR(0x27),
    REROUTER(0x28),
    VARIABLE_SPEED_SIGN(0x29),
    MEAN_DATA(0x2a),
    OVERHEAD_WIRE(0x2b);

    private final int getCommand;
    private final int[] fixedVariables;

    SumoDomain(int getCommand, int... fixedVariables) {
        this.getCommand = getCommand;
        this.fixedVariables = fixedVariables;
    }

    /** The number of TraCI's command that retrieves the variables of this kind. */
    public int getCommand() {
        return getCommand;
    }

    boolean isFixed(int variable) {
        for (int fixed : fixedVariables) {
            if (fixed == variable) {
                return true;
            }
        }
        return false;
    }

    String describe(int variable, String id) {
        String kind = name().toLowerCase(Locale.ROOT).replace('_', ' ');
        return String.format(Locale.ROOT, "variable 0x%02x of the %s", variable, kind)
                + (id.isEmpty() ? "" : " \"" + id + '"');
    }
}

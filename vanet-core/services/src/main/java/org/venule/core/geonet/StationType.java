package org.venule.core.geonet;

import java.util.Optional;
import org.venule.core.mobility.Vehicle;

/** The station types of ETSI TS 102 894-2, by their numbers. */
public final class StationType {
    /** Also that of what has no type of its own, such as a train. */
    public static final int UNKNOWN = 0;

    /** That of all nodes that do not follow the traffic. */
    public static final int ROADSIDE_UNIT = 15;

    private static final int PEDESTRIAN = 1;
    private static final int CYCLIST = 2;
    private static final int MOPED = 3;
    private static final int MOTORCYCLE = 4;
    private static final int PASSENGER_CAR = 5;
    private static final int BUS = 6;
    private static final int LIGHT_TRUCK = 7;
    private static final int HEAVY_TRUCK = 8;
    private static final int SPECIAL_VEHICLE = 10;
    private static final int TRAM = 11;

    private StationType() {}

    /** That of a node with this vehicle or person, or with none. */
    public static int of(Optional<Vehicle> vehicle) {
        if (vehicle.isEmpty()) {
            return ROADSIDE_UNIT;
        }
        return vehicle.get().isPerson()
                ? PEDESTRIAN
                : ofClass(vehicle.get().type().vehicleClass());
    }

    /** SUMO's class "trailer" is a truck with one, while the standard's type is the trailer alone. */
    private static int ofClass(String vehicleClass) {
        return switch (vehicleClass) {
            case "pedestrian", "wheelchair" -> PEDESTRIAN;
            case "bicycle", "scooter" -> CYCLIST;
            case "moped" -> MOPED;
            case "motorcycle" -> MOTORCYCLE;
            case "passenger", "private", "taxi", "hov", "vip", "evehicle" -> PASSENGER_CAR;
            case "bus", "coach", "public_transport" -> BUS;
            case "delivery" -> LIGHT_TRUCK;
            case "truck", "trailer", "transport" -> HEAVY_TRUCK;
            case "emergency", "authority", "army", "public_emergency", "public_authority", "public_army" ->
                SPECIAL_VEHICLE;
            case "tram", "lightrail" -> TRAM;
            default -> UNKNOWN;
        };
    }
}

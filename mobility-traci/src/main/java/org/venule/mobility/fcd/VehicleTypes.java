package org.venule.mobility.fcd;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.venule.core.mobility.Vehicle;
import org.venule.mobility.limits.TrafficLimits;
import org.venule.mobility.xml.XmlStream;

/**
 * The bodies of vehicle types, from the {@code vType} elements of route and additional files. What they leave out has
 * SUMO's <a href="https://sumo.dlr.de/docs/Vehicle_Type_Parameter_Defaults.html">default for the vehicle class</a>.
 */
final class VehicleTypes {
    static final String DEFAULT_ID = "DEFAULT_VEHTYPE";

    private final Map<String, Vehicle.Type> types = new HashMap<>();

    VehicleTypes(List<Path> files, TrafficLimits limits) {

        for (Path file : files) {
            try (XmlStream xml = XmlStream.open(file)) {
                while (xml.next()) {
                    if (xml.name().equals("vType") && xml.attribute("id") != null) {
                        add(xml);
                        limits.checkTypes(xml::where, types.size());
                    }
                }
            }
        }
        types.putIfAbsent("DEFAULT_BIKETYPE", ofClass("DEFAULT_BIKETYPE", "bicycle"));
    }

    /** A type that no file defines is a passenger car. SUMO appends "@vehicle" to a type changed for one vehicle. */
    Vehicle.Type get(String id) {
        int at = id.indexOf('@');
        Vehicle.Type type = types.get(types.containsKey(id) || at < 0 ? id : id.substring(0, at));
        return type == null ? ofClass(id, "passenger") : type;
    }

    private void add(XmlStream xml) {
        Vehicle.Type usual = ofClass(xml.require("id"), xml.attribute("vClass", "passenger"));
        types.put(
                usual.id(),
                new Vehicle.Type(
                        usual.id(),
                        size(xml, "length", usual.lengthMeters()),
                        size(xml, "width", usual.widthMeters()),
                        size(xml, "height", usual.heightMeters())));
    }

    private static double size(XmlStream xml, String name, double usual) {
        double meters = xml.number(name, usual);
        if (meters < 0) {
            throw xml.error("the " + name + " " + meters + " is negative", "Give the size in metres.");
        }
        return meters;
    }

    private static Vehicle.Type ofClass(String id, String vehicleClass) {
        return switch (vehicleClass) {
            case "pedestrian" -> new Vehicle.Type(id, 0.215, 0.478, 1.719);
            case "bicycle" -> new Vehicle.Type(id, 1.6, 0.65, 1.7);
            case "moped" -> new Vehicle.Type(id, 2.1, 0.78, 1.7);
            case "motorcycle" -> new Vehicle.Type(id, 2.2, 0.9, 1.5);
            case "delivery", "emergency" -> new Vehicle.Type(id, 6.5, 2.16, 2.86);
            case "truck" -> new Vehicle.Type(id, 7.1, 2.4, 2.4);
            case "trailer" -> new Vehicle.Type(id, 16.5, 2.55, 4);
            case "bus" -> new Vehicle.Type(id, 12, 2.5, 3.4);
            case "coach" -> new Vehicle.Type(id, 14, 2.6, 4);
            case "tram" -> new Vehicle.Type(id, 22, 2.4, 3.2);
            case "rail_urban" -> new Vehicle.Type(id, 109.5, 3, 3.6);
            case "rail" -> new Vehicle.Type(id, 135, 2.84, 3.75);
            case "rail_electric", "rail_fast" -> new Vehicle.Type(id, 200, 2.95, 3.89);
            case "ship" -> new Vehicle.Type(id, 17, 4, 4);
            default -> new Vehicle.Type(id, 5, 1.8, 1.5);
        };
    }
}

package org.venule.mobility.fcd;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.venule.core.mobility.Vehicle;
import org.venule.mobility.limits.TrafficLimits;
import org.venule.mobility.xml.SumoIncludes;
import org.venule.mobility.xml.XmlStream;

/**
 * The bodies of vehicle types, from the {@code vType} elements of route and additional files. What they leave out has
 * SUMO's <a href="https://sumo.dlr.de/docs/Vehicle_Type_Parameter_Defaults.html">default for the vehicle class</a>.
 */
final class VehicleTypes {
    static final String DEFAULT_ID = "DEFAULT_VEHTYPE";
    static final String PERSON_ID = "DEFAULT_PEDTYPE";

    /** Classes that SUMO still reads under a former name. */
    private static final Map<String, String> RENAMED = Map.of(
            "public_emergency", "emergency",
            "public_authority", "authority",
            "public_army", "army",
            "public_transport", "bus",
            "transport", "truck",
            "lightrail", "tram",
            "cityrail", "rail_urban",
            "rail_slow", "rail");

    private final Map<String, Vehicle.Type> types = new HashMap<>();

    /** @param inherit whether a type takes what it leaves out from the one that its {@code refId} names */
    VehicleTypes(List<Path> files, boolean inherit, TrafficLimits limits) {
        types.put("DEFAULT_BIKETYPE", ofClass("DEFAULT_BIKETYPE", "bicycle"));
        types.put("DEFAULT_RAILTYPE", ofClass("DEFAULT_RAILTYPE", "rail"));
        types.put(PERSON_ID, ofClass(PERSON_ID, "pedestrian"));
        int builtIn = types.size();
        SumoIncludes.forEachElement(files, xml -> {
            if (xml.name().equals("vType") && xml.attribute("id") != null) {
                add(xml, inherit ? xml.attribute("refId") : null);
                limits.checkTypes(xml::where, types.size() - builtIn);
            }
        });
    }

    /** A type that no file defines is a passenger car. SUMO appends "@vehicle" to a type changed for one vehicle. */
    Vehicle.Type get(String id) {
        int at = id.indexOf('@');
        Vehicle.Type type = types.get(types.containsKey(id) || at < 0 ? id : id.substring(0, at));
        return type == null ? ofClass(id, "passenger") : type;
    }

    private void add(XmlStream xml, @Nullable String reference) {
        String id = xml.require("id");
        if (reference != null && !types.containsKey(reference) && !reference.startsWith("DEFAULT_")) {
            throw xml.error("no vType before this one is called \"" + reference + '"', "Correct the refId.");
        }
        Vehicle.Type usual = reference == null ? ofClass(id, classOf(xml, "passenger")) : get(reference);
        types.put(
                id,
                new Vehicle.Type(
                        id,
                        size(xml, "length", usual.lengthMeters()),
                        size(xml, "width", usual.widthMeters()),
                        size(xml, "height", usual.heightMeters()),
                        classOf(xml, usual.vehicleClass())));
    }

    private static String classOf(XmlStream xml, String usual) {
        String name = xml.attribute("vClass", usual);
        return RENAMED.getOrDefault(name, name);
    }

    private static double size(XmlStream xml, String name, double usual) {
        double meters = xml.number(name, usual);
        if (meters < 0) {
            throw xml.error("the " + name + " " + meters + " is negative", "Give the size in metres.");
        }
        return meters;
    }

    private static Vehicle.Type ofClass(String id, String vehicleClass) {
        return bodyOf(id, vehicleClass).withClass(vehicleClass);
    }

    private static Vehicle.Type bodyOf(String id, String vehicleClass) {
        return switch (vehicleClass) {
            case "pedestrian" -> new Vehicle.Type(id, 0.215, 0.478, 1.719);
            case "wheelchair" -> new Vehicle.Type(id, 0.5, 0.8, 1.5);
            case "scooter" -> new Vehicle.Type(id, 1.2, 0.5, 1.7);
            case "bicycle" -> new Vehicle.Type(id, 1.6, 0.65, 1.7);
            case "moped" -> new Vehicle.Type(id, 2.1, 0.78, 1.7);
            case "motorcycle" -> new Vehicle.Type(id, 2.2, 0.9, 1.5);
            case "delivery", "emergency" -> new Vehicle.Type(id, 6.5, 2.16, 2.86);
            case "truck" -> new Vehicle.Type(id, 7.1, 2.4, 2.4);
            case "trailer" -> new Vehicle.Type(id, 16.5, 2.55, 4);
            case "bus" -> new Vehicle.Type(id, 12, 2.5, 3.4);
            case "coach" -> new Vehicle.Type(id, 14, 2.6, 4);
            case "tram" -> new Vehicle.Type(id, 22, 2.4, 3.2);
            case "rail_urban", "subway" -> new Vehicle.Type(id, 109.5, 3, 3.6);
            case "rail" -> new Vehicle.Type(id, 135, 2.84, 3.75);
            case "rail_electric", "rail_fast" -> new Vehicle.Type(id, 200, 2.95, 3.89);
            case "ship" -> new Vehicle.Type(id, 17, 4, 4);
            case "container" -> new Vehicle.Type(id, 6.096, 2.5908, 1.5);
            case "drone" -> new Vehicle.Type(id, 0.5, 0.5, 1.5);
            case "aircraft" -> new Vehicle.Type(id, 72.7, 79.8, 1.5);
            default -> new Vehicle.Type(id, 5, 1.8, 1.5);
        };
    }
}

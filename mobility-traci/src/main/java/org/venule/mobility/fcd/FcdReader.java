package org.venule.mobility.fcd;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.venule.core.failure.InputException;
import org.venule.core.mobility.Vehicle;
import org.venule.core.units.Time;
import org.venule.mobility.limits.TrafficLimits;
import org.venule.mobility.traci.SumoAngle;
import org.venule.mobility.xml.XmlStream;

/** Reads the time steps of an FCD file one by one. Persons and containers are passed over. */
final class FcdReader implements AutoCloseable {
    static final String GEO_REMEDY = "Write the file again without --fcd-output.geo, so that positions are in metres.";

    private static final Pattern GEO_OPTION = Pattern.compile("fcd-output\\.geo value=.(true|1)");
    private static final int MAX_LANE_DIGITS = 4;
    private static final int[] SECONDS_IN = {1, 60, 3600, 86_400};

    private final XmlStream xml;
    private final VehicleTypes types;
    private final TrafficLimits limits;
    private long nextTime = -1;

    FcdReader(XmlStream xml, VehicleTypes types, TrafficLimits limits) {
        this.xml = xml;
        this.types = types;
        this.limits = limits;
        xml.onComment(comment -> {
            if (GEO_OPTION.matcher(comment).find()) {
                throw xml.error("the positions are geographic coordinates (fcd-output.geo)", GEO_REMEDY);
            }
        });
        try {
            readStep(); // up to the first <timestep>
        } catch (InputException e) {
            xml.close();
            throw e;
        }
    }

    /** The time of the step that {@link #readStep} would read, or {@link Time#NEVER} at the end. */
    long nextTime() {
        return nextTime;
    }

    /** The vehicles of the next step, in order of their ids. */
    List<Vehicle> readStep() {
        Map<String, Vehicle> vehicles = new TreeMap<>();
        long following = Time.NEVER;
        while (following == Time.NEVER && xml.next()) {
            if (xml.name().equals("timestep")) {
                following = readTime();
            } else if (xml.name().equals("vehicle") && nextTime >= 0) {
                Vehicle vehicle = readVehicle();
                if (vehicles.put(vehicle.id(), vehicle) != null) {
                    throw xml.error("the vehicle \"" + vehicle.id() + "\" is in this time step twice", "Remove one.");
                }
                limits.checkVehicles(xml::where, vehicles.size());
            }
        }
        nextTime = following;
        return List.copyOf(vehicles.values());
    }

    @Override
    public void close() {
        xml.close();
    }

    /** Seconds, or [[days:]hours:]minutes:seconds as {@code --human-readable-time} writes them. */
    private long readTime() {
        String text = xml.require("time");
        String[] parts = text.split(":", SECONDS_IN.length);
        double seconds = 0;
        for (int i = 0; i < parts.length; i++) {
            seconds += SECONDS_IN[i] * xml.parseNumber("the time", parts[parts.length - 1 - i]);
        }
        if (!(seconds >= 0 && seconds < Math.floor(Time.toSeconds(Time.NEVER)))) {
            throw xml.error("the time " + text + " is not within 53 days from 0", "Count seconds from the start.");
        }
        long time = Math.round(seconds * 1e6) * Time.MICROSECOND;
        if (time <= nextTime) {
            throw xml.error(
                    "the time " + text + " does not come after " + Time.format(nextTime), "Sort the steps by time.");
        }
        return time;
    }

    private Vehicle readVehicle() {
        String road = xml.attribute("edge", "");
        int laneIndex = -1;
        String lane = xml.attribute("lane", "");
        int cut = lane.lastIndexOf('_');
        if (cut >= 0 && isLaneIndex(lane.substring(cut + 1))) {
            road = lane.substring(0, cut);
            laneIndex = Integer.parseInt(lane.substring(cut + 1));
        }
        return new Vehicle(
                xml.require("id"),
                types.get(xml.attribute("type", VehicleTypes.DEFAULT_ID)),
                xml.number("x"),
                xml.number("y"),
                SumoAngle.toHeadingRadians(xml.number("angle")),
                xml.number("speed"),
                road,
                laneIndex,
                false);
    }

    private static boolean isLaneIndex(String text) {
        return !text.isEmpty()
                && text.length() <= MAX_LANE_DIGITS
                && text.chars().allMatch(c -> c >= '0' && c <= '9');
    }
}

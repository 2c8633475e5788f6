package org.venule.mobility.fcd;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Function;
import org.venule.core.failure.InputException;
import org.venule.core.mobility.Vehicle;
import org.venule.core.units.Time;
import org.venule.mobility.limits.TrafficLimits;
import org.venule.mobility.network.Georeference;
import org.venule.mobility.traci.SumoAngle;
import org.venule.mobility.xml.XmlStream;

/** Reads the time steps of an FCD file one by one. Containers are passed over, and persons unless asked for. */
final class FcdReader implements AutoCloseable {
    private static final int MAX_LANE_DIGITS = 4;
    private static final int[] SECONDS_IN = {1, 60, 3600, 86_400};

    private final XmlStream xml;
    private final FcdHeader header = new FcdHeader();
    private final Function<String, Vehicle.Type> types;
    private final FcdFrame frame;
    private final TrafficLimits limits;
    private long nextTime = -1;
    private boolean includesPersons;
    private List<Vehicle> persons = List.of();

    FcdReader(XmlStream xml, Function<String, Vehicle.Type> types, FcdFrame frame, TrafficLimits limits) {
        this.xml = xml;
        this.types = types;
        this.limits = limits;
        this.frame = frame;
        xml.onComment(header::addComment);
        try {
            readStep(); // up to the first <timestep>
        } catch (InputException e) {
            xml.close();
            throw e;
        }
        xml.onComment(comment -> {});
    }

    FcdHeader header() {
        return header;
    }

    /** The time of the step that {@link #readStep} would read, or {@link Time#NEVER} at the end. */
    long nextTime() {
        return nextTime;
    }

    void includePersons() {
        includesPersons = true;
    }

    /** Those of the step that was read last, in order of their ids. */
    List<Vehicle> persons() {
        return persons;
    }

    /** The vehicles of the next step, in order of their ids. */
    List<Vehicle> readStep() {
        Map<String, Vehicle> vehicles = new TreeMap<>();
        Map<String, Vehicle> walking = new TreeMap<>();
        long following = Time.NEVER;
        while (following == Time.NEVER && xml.next()) {
            if (xml.name().equals("timestep")) {
                following = readTime();
            } else if (nextTime < 0) {
                header.addElement(xml);
            } else if (xml.name().equals("vehicle")) {
                add(readVehicle(VehicleTypes.DEFAULT_ID), vehicles);
            } else if (includesPersons && xml.name().equals("person")) {
                add(readVehicle(VehicleTypes.PERSON_ID).asPerson(), walking);
            }
        }
        nextTime = following;
        persons = List.copyOf(walking.values());
        return List.copyOf(vehicles.values());
    }

    private void add(Vehicle next, Map<String, Vehicle> all) {
        if (all.put(next.id(), next) != null) {
            throw xml.error("the " + xml.name() + " \"" + next.id() + "\" is in this time step twice", "Remove one.");
        }
        limits.checkVehicles(xml::where, all.size());
    }

    @Override
    public void close() {
        xml.close();
    }

    /** Seconds, or [[days:]hours:]minutes:seconds as {@code --human-readable-time} writes them. */
    static OptionalLong parseTime(String text) {
        String[] parts = text.split(":", SECONDS_IN.length);
        double seconds = 0;
        try {
            for (int i = 0; i < parts.length; i++) {
                seconds += SECONDS_IN[i] * Double.parseDouble(parts[parts.length - 1 - i]);
            }
        } catch (NumberFormatException e) {
            return OptionalLong.empty();
        }
        return seconds >= 0 && seconds < Math.floor(Time.toSeconds(Time.NEVER))
                ? OptionalLong.of(Math.round(seconds * 1e6) * Time.MICROSECOND)
                : OptionalLong.empty();
    }

    private long readTime() {
        String text = xml.require("time");
        long time = parseTime(text)
                .orElseThrow(() -> xml.error(
                        "the time " + text + " is no number, or not within 53 days from 0",
                        "Count seconds from the start."));
        if (time <= nextTime) {
            throw xml.error(
                    "the time " + text + " does not come after " + Time.format(nextTime), "Sort the steps by time.");
        }
        return time;
    }

    private Vehicle readVehicle(String usualType) {
        String road = xml.attribute("edge", "");
        int laneIndex = -1;
        String lane = xml.attribute("lane", "");
        int cut = lane.lastIndexOf('_');
        if (cut >= 0 && isLaneIndex(lane.substring(cut + 1))) {
            road = lane.substring(0, cut);
            laneIndex = Integer.parseInt(lane.substring(cut + 1));
        }
        Georeference.Point place = readPlace();
        return new Vehicle(
                xml.require("id"),
                types.apply(xml.attribute("type", usualType)),
                place.x(),
                place.y(),
                SumoAngle.toHeadingRadians(xml.number("angle")),
                xml.number("speed"),
                road,
                laneIndex,
                false);
    }

    private Georeference.Point readPlace() {
        try {
            return frame.toMap(xml.number("x"), xml.number("y"));
        } catch (IllegalArgumentException e) {
            throw xml.error("the positions are geographic, but " + e.getMessage(), FcdFrame.REMEDY);
        }
    }

    private static boolean isLaneIndex(String text) {
        return !text.isEmpty()
                && text.length() <= MAX_LANE_DIGITS
                && text.chars().allMatch(c -> c >= '0' && c <= '9');
    }
}

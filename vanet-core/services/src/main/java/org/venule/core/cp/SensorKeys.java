package org.venule.core.cp;

import java.util.List;
import org.venule.core.app.Parameters;
import org.venule.core.app.Sensor;

/** Reads a node's sensors: the keys {@code appl.sensor*}, and the list {@code appl.sensors} that varies them. */
final class SensorKeys {
    private static final String LIST = "sensors";
    private static final double MOST_OFFSET_METERS = 200;

    /** A number that describes a sensor, with the bounds within which a CPM can tell of it. */
    private record Property(String key, String unit, double fallback, double least, double most) {
        /** In the list. */
        String name() {
            String name = key.substring("sensor".length());
            return Character.toLowerCase(name.charAt(0)) + name.substring(1);
        }

        double checked(double value, Parameters parameters, String blamed) {
            if (!(value >= least && value <= most)) {
                throw parameters.refusal(
                        blamed,
                        value + unit + " is no " + name() + " of a sensor that a CPM of TS 103 324 can describe",
                        "Give " + least + " to " + most + unit + ".");
            }
            return value;
        }
    }

    private static final List<Property> PROPERTIES = List.of(
            new Property("sensorRange", "m", Sensor.STANDARD.rangeMeters(), 0.1, 409.5),
            new Property("sensorFieldOfView", "deg", 360, 0.1, 360),
            new Property("sensorAhead", "m", 0, -MOST_OFFSET_METERS, MOST_OFFSET_METERS),
            new Property("sensorLeft", "m", 0, -MOST_OFFSET_METERS, MOST_OFFSET_METERS),
            new Property("sensorHeight", "m", 0, 0, MOST_OFFSET_METERS),
            new Property("sensorDirection", "deg", 0, -360, 360),
            new Property("sensorPositionNoise", "m", 0, 0, 40),
            new Property("sensorSpeedNoise", "mps", 0, 0, 40),
            new Property("sensorMissProbability", "", 0, 0, 1));

    private SensorKeys() {}

    static List<Sensor> read(Parameters parameters) {
        double[] shared = PROPERTIES.stream()
                .mapToDouble(each -> each.checked(
                        each.unit.isEmpty()
                                ? parameters.number(each.key(), each.fallback)
                                : parameters.quantity(each.key(), each.unit, each.fallback),
                        parameters,
                        each.key()))
                .toArray();
        String list = parameters.text(LIST, "").strip();
        List<String> entries = list.equals("none") ? List.of() : List.of(list.split(",", -1));
        if (entries.size() > Cpm.MOST_SENSORS) {
            throw parameters.refusal(
                    LIST, "a CPM of TS 103 324 describes at most " + Cpm.MOST_SENSORS + " sensors", "List fewer.");
        } else if (entries.size() > 1 && entries.stream().anyMatch(String::isBlank)) {
            throw parameters.refusal(LIST, "one of the sensors is empty", "Remove the spare comma.");
        }
        return entries.stream()
                .map(entry -> sensor(varied(shared, entry.strip(), parameters)))
                .toList();
    }

    private static double[] varied(double[] shared, String entry, Parameters parameters) {
        double[] values = shared.clone();
        List<String> names = PROPERTIES.stream().map(Property::name).toList();
        for (String pair : entry.isEmpty() ? new String[0] : entry.split("\\s+")) {
            String[] parts = pair.split("=", 2);
            int index = names.indexOf(parts[0]);
            if (index < 0 || parts.length < 2) {
                throw parameters.refusal(
                        LIST,
                        "\"" + pair + "\" sets nothing of a sensor",
                        "Write NAME=VALUE, such as range=80m, with one of " + String.join(", ", names) + ".");
            }
            Property property = PROPERTIES.get(index);
            if (!parts[1].matches("-?\\d+(\\.\\d+)?" + property.unit)) {
                throw parameters.refusal(
                        LIST,
                        "\"" + pair + "\" has no value of its kind",
                        "Write " + parts[0] + "=1" + property.unit + ".");
            }
            String number = parts[1].substring(0, parts[1].length() - property.unit.length());
            values[index] = property.checked(Double.parseDouble(number), parameters, LIST);
        }
        return values;
    }

    /** From the values of all {@link #PROPERTIES}. */
    private static Sensor sensor(double[] values) {
        return Sensor.of(values[0], Math.toRadians(values[1]))
                .at(new Sensor.Place(values[2], values[3], values[4], Math.toRadians(values[5])))
                .with(new Sensor.Errors(values[6], values[7], values[8]));
    }
}

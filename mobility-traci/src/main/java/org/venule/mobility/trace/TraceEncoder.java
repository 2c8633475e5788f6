package org.venule.mobility.trace;

import java.io.DataOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.venule.core.mobility.Bounds;
import org.venule.core.mobility.Outline;
import org.venule.core.mobility.TraciValue;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.Vehicle;

/** Writes the body of a trace; {@link TraceDecoder} is its mirror. */
final class TraceEncoder {
    /** Both sides forget their names at this count, so that memory does not grow with the length of a trace. */
    static final int NAME_TABLE_SIZE = 1 << 18;

    /** The bits of the first byte of a step. */
    static final int EXHAUSTED = 1;

    static final int HAS_PERSONS = 2;
    static final int HAS_JOINTS = 4;
    static final int HAS_CLASSES = 8;

    private final DataOutputStream out;
    private final Map<String, Integer> names = new HashMap<>();

    TraceEncoder(DataOutputStream out) {
        this.out = out;
    }

    void writeMap(Bounds bounds, List<Outline> outlines) throws IOException {
        writeDoubles(bounds.left(), bounds.bottom(), bounds.right(), bounds.top());
        writeCount(outlines.size());
        for (Outline outline : outlines) {
            out.writeUTF(outline.id());
            writeName(outline.type());
            writeCount(outline.coordinates().length / 2);
            writeDoubles(outline.coordinates());
        }
    }

    /** Like values stand together, and so do the like bytes of numbers: that is what lets gzip find repeats. */
    void writeStep(Traffic traffic) throws IOException {
        boolean hasJoints = traffic.vehicles().stream()
                .anyMatch(vehicle -> !vehicle.joints().isEmpty());
        boolean hasClasses = hasClasses(traffic);
        out.writeByte((traffic.exhausted() ? EXHAUSTED : 0)
                | (traffic.persons().isEmpty() ? 0 : HAS_PERSONS)
                | (hasJoints ? HAS_JOINTS : 0)
                | (hasClasses ? HAS_CLASSES : 0));
        writeCount(traffic.teleported().size());
        for (String id : new TreeSet<>(traffic.teleported())) {
            writeName(id);
        }
        writeVehicles(traffic.vehicles(), hasClasses);
        for (Vehicle vehicle : hasJoints ? traffic.vehicles() : List.<Vehicle>of()) {
            writeCount(vehicle.joints().size());
            for (TraciValue.Point joint : vehicle.joints()) {
                writeDoubles(joint.x(), joint.y());
            }
        }
        if (!traffic.persons().isEmpty()) {
            writeVehicles(traffic.persons(), hasClasses);
        }
    }

    /** Whether any type is not of the default class. */
    static boolean hasClasses(Traffic traffic) {
        return Stream.concat(traffic.vehicles().stream(), traffic.persons().stream())
                .anyMatch(vehicle -> !vehicle.type().vehicleClass().equals(Vehicle.Type.PASSENGER));
    }

    private void writeVehicles(List<Vehicle> vehicles, boolean hasClasses) throws IOException {
        writeCount(vehicles.size());
        List<Vehicle.Type> types =
                vehicles.stream().map(Vehicle::type).distinct().toList();
        Map<Vehicle.Type, Integer> typeNumbers = new HashMap<>();
        writeCount(types.size());
        for (Vehicle.Type type : types) {
            typeNumbers.put(type, typeNumbers.size());
            writeName(type.id());
            writeDoubles(type.lengthMeters(), type.widthMeters(), type.heightMeters());
            if (hasClasses) {
                writeName(type.vehicleClass());
            }
        }
        for (Vehicle vehicle : vehicles) {
            writeName(vehicle.id());
            writeCount(Objects.requireNonNull(typeNumbers.get(vehicle.type())));
            writeName(vehicle.roadId());
            writeCount(2 * (vehicle.laneIndex() + 1) + (vehicle.parked() ? 1 : 0));
        }
        writeColumn(vehicles, Vehicle::x);
        writeColumn(vehicles, Vehicle::y);
        writeColumn(vehicles, Vehicle::headingRadians);
        writeColumn(vehicles, Vehicle::speedMetersPerSecond);
    }

    private void writeColumn(List<Vehicle> vehicles, ToDoubleFunction<Vehicle> value) throws IOException {
        int count = vehicles.size();
        byte[] planes = new byte[Double.BYTES * count];
        for (int i = 0; i < count; i++) {
            long bits = Double.doubleToRawLongBits(value.applyAsDouble(vehicles.get(i)));
            for (int plane = 0; plane < Double.BYTES; plane++) {
                planes[plane * count + i] = (byte) (bits >>> (Long.SIZE - Byte.SIZE * (plane + 1)));
            }
        }
        out.write(planes);
    }

    private void writeDoubles(double... values) throws IOException {
        for (double value : values) {
            out.writeDouble(value);
        }
    }

    private void writeName(String name) throws IOException {
        Integer number = names.get(name);
        if (number != null) {
            writeCount(number);
            return;
        }
        writeCount(0);
        out.writeUTF(name);
        if (names.size() == NAME_TABLE_SIZE) {
            names.clear();
        }
        names.put(name, names.size() + 1);
    }

    private void writeCount(int count) throws IOException {
        int rest = count;
        for (; rest >= 0x80; rest >>>= 7) {
            out.write(rest | 0x80);
        }
        out.write(rest);
    }
}

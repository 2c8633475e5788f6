package org.venule.mobility.trace;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.venule.core.mobility.Bounds;
import org.venule.core.mobility.Outline;
import org.venule.core.mobility.TraciValue;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.Vehicle;
import org.venule.mobility.articulated.Articulation;
import org.venule.mobility.limits.TrafficLimits;

/**
 * Reads the body of a trace. What no source of traffic could have produced is an {@link IOException}, and memory grows
 * with the data that is there, not with the counts that announce it.
 */
final class TraceDecoder {
    private static final int MAX_LANE_CODE = 1 << 20;

    private final DataInputStream in;
    private final List<String> names = new ArrayList<>();

    TraceDecoder(DataInputStream in) {
        this.in = in;
    }

    Bounds readBounds() throws IOException {
        return new Bounds(readDouble(), readDouble(), readDouble(), readDouble());
    }

    List<Outline> readOutlines() throws IOException {
        List<Outline> outlines = new ArrayList<>();
        int cornersLeft = TrafficLimits.STANDARD.corners();
        for (int left = readCount(TrafficLimits.STANDARD.outlines()); left > 0; left--) {
            String id = in.readUTF();
            String type = readName();
            int corners = readCount(cornersLeft);
            cornersLeft -= corners;
            outlines.add(new Outline(id, type, readDoubles(2 * corners)));
        }
        return List.copyOf(outlines);
    }

    Traffic readStep(long time) throws IOException {
        int flags = in.readUnsignedByte();
        Set<String> teleported = new TreeSet<>();
        for (int left = readCount(TrafficLimits.STANDARD.vehicles()); left > 0; left--) {
            teleported.add(readName());
        }
        return new Traffic(
                time,
                (flags & TraceEncoder.HAS_JOINTS) == 0 ? readVehicles(flags) : withJoints(readVehicles(flags)),
                Collections.unmodifiableSet(teleported),
                (flags & TraceEncoder.EXHAUSTED) != 0,
                (flags & TraceEncoder.HAS_PERSONS) == 0
                        ? List.of()
                        : readVehicles(flags).stream().map(Vehicle::asPerson).toList());
    }

    private List<Vehicle> withJoints(List<Vehicle> straight) throws IOException {
        List<Vehicle> vehicles = new ArrayList<>();
        for (Vehicle vehicle : straight) {
            List<TraciValue.Point> joints = new ArrayList<>();
            for (int left = readCount(Articulation.MOST_SECTIONS); left > 0; left--) {
                joints.add(new TraciValue.Point(readDouble(), readDouble()));
            }
            vehicles.add(vehicle.withJoints(joints));
        }
        return List.copyOf(vehicles);
    }

    private record Labels(String id, Vehicle.Type type, String roadId, int laneCode) {}

    private List<Vehicle> readVehicles(int flags) throws IOException {
        int count = readCount(TrafficLimits.STANDARD.vehicles());
        List<Vehicle.Type> types = new ArrayList<>();
        for (int left = readCount(count); left > 0; left--) {
            Vehicle.Type type = new Vehicle.Type(readName(), readDouble(), readDouble(), readDouble());
            types.add((flags & TraceEncoder.HAS_CLASSES) == 0 ? type : type.withClass(readName()));
        }
        List<Labels> labels = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            String id = readName();
            if (i > 0 && id.compareTo(labels.get(i - 1).id()) <= 0) {
                throw new IOException("its vehicles are out of order");
            }
            labels.add(new Labels(id, types.get(readCount(types.size() - 1)), readName(), readCount(MAX_LANE_CODE)));
        }
        double[] x = readColumn(count);
        double[] y = readColumn(count);
        double[] heading = readColumn(count);
        double[] speed = readColumn(count);
        Vehicle[] vehicles = new Vehicle[count];
        for (int i = 0; i < count; i++) {
            Labels of = labels.get(i);
            int lane = of.laneCode() / 2 - 1;
            boolean parked = of.laneCode() % 2 == 1;
            vehicles[i] = new Vehicle(of.id(), of.type(), x[i], y[i], heading[i], speed[i], of.roadId(), lane, parked);
        }
        return List.of(vehicles);
    }

    private double[] readColumn(int count) throws IOException {
        byte[] planes = new byte[Double.BYTES * count];
        in.readFully(planes);
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            long bits = 0;
            for (int plane = 0; plane < Double.BYTES; plane++) {
                bits = bits << Byte.SIZE | planes[plane * count + i] & 0xff;
            }
            values[i] = finite(Double.longBitsToDouble(bits));
        }
        return values;
    }

    private double[] readDoubles(int count) throws IOException {
        double[] values = new double[Math.min(count, 1024)];
        for (int i = 0; i < count; i++) {
            if (i == values.length) {
                values = Arrays.copyOf(values, Math.min(count, 2 * i));
            }
            values[i] = readDouble();
        }
        return values;
    }

    private double readDouble() throws IOException {
        return finite(in.readDouble());
    }

    private static double finite(double value) throws IOException {
        if (!Double.isFinite(value)) {
            throw new IOException("it holds the number " + value);
        }
        return value;
    }

    private String readName() throws IOException {
        int number = readCount(names.size());
        if (number > 0) {
            return names.get(number - 1);
        }
        if (names.size() == TraceEncoder.NAME_TABLE_SIZE) {
            names.clear();
        }
        String name = in.readUTF();
        names.add(name);
        return name;
    }

    private int readCount(int limit) throws IOException {
        long count = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += 7) {
            int part = in.readUnsignedByte();
            count |= (long) (part & 0x7f) << shift;
            if (part < 0x80 && count <= limit) {
                return (int) count;
            }
            if (count > limit) {
                break;
            }
        }
        throw new IOException("it holds a count of " + count + " where at most " + limit + " can be");
    }
}

package org.venule.mobility.traci;

import java.io.IOException;
import java.net.ProtocolException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.venule.core.mobility.Vehicle;
import org.venule.mobility.limits.TrafficLimits;

/**
 * Subscribes to the list of vehicles and to each vehicle on it, and keeps what SUMO reported last. See
 * <a href="https://sumo.dlr.de/docs/TraCI/Vehicle_Value_Retrieval.html">vehicle value retrieval</a>.
 */
final class VehicleSubscriptions {
    private static final int SPEED = 0x40;
    private static final int POSITION = 0x42;
    private static final int ANGLE = 0x43;
    private static final int TYPE = 0x4f;
    private static final int ROAD = 0x50;
    private static final int LANE_INDEX = 0x52;
    private static final int STOP_STATE = 0xb5;
    private static final int PARKING_BIT = 2;

    private final Connection connection;
    private final TrafficLimits limits;
    private final Map<String, Vehicle.Type> types = new HashMap<>();
    private final Set<String> unmeasuredTypes = new TreeSet<>();

    /** Holds teleporting vehicles too: their subscriptions last, but they are not on the list. */
    private final Map<String, Vehicle> reported = new HashMap<>();

    private List<String> listed = List.of();

    VehicleSubscriptions(Connection connection, TrafficLimits limits) {
        this.connection = connection;
        this.limits = limits;
    }

    void subscribeToList(double nowSeconds) throws IOException {
        readAnswer(connection.exchange(new Request().subscribe(Domain.VEHICLE, "", nowSeconds, Domain.ID_LIST)));
    }

    /** Forgets the last step's results, and with them the vehicles that SUMO no longer reports. */
    void beginStep() {
        reported.clear();
        unmeasuredTypes.clear();
    }

    /** Reads one result of a subscription, after its command id. */
    void read(Reply reply) throws ProtocolException {
        String id = reply.readString();
        reply.readByte();
        if (id.isEmpty()) {
            listed = reply.variable(Domain.ID_LIST).typedStrings();
        } else if (reply.hasVariable(POSITION)) {
            reported.put(id, readVehicle(id, reply));
        }
    }

    /** A command may have changed a type's body. */
    void forgetTypes() {
        types.clear();
    }

    boolean isInSimulation(String id) {
        return reported.containsKey(id);
    }

    /** The listed vehicles in order of their ids. New vehicles take one round trip together, and new types another. */
    List<Vehicle> vehicles(double nowSeconds) throws IOException {
        limits.checkVehicles(() -> "SUMO", listed.size());
        subscribeToNew(nowSeconds);
        measureNewTypes();
        Vehicle[] vehicles = new Vehicle[listed.size()];
        for (int i = 0; i < vehicles.length; i++) {
            Vehicle vehicle = reported.get(listed.get(i));
            if (vehicle == null) {
                throw new ProtocolException("no state for the vehicle \"" + listed.get(i) + '"');
            }
            vehicles[i] = vehicle;
        }
        Arrays.sort(vehicles, Comparator.comparing(Vehicle::id));
        return List.of(vehicles);
    }

    /**
     * A subscription begins now, not earlier: for one that began in the past, SUMO copies all results that it has so
     * far, which is quadratic in the number of vehicles.
     */
    private void subscribeToNew(double nowSeconds) throws IOException {
        Request request = new Request();
        int count = 0;
        for (String id : listed) {
            if (!reported.containsKey(id)) {
                request.subscribe(
                        Domain.VEHICLE, id, nowSeconds, POSITION, ANGLE, SPEED, ROAD, LANE_INDEX, STOP_STATE, TYPE);
                count++;
            }
        }
        if (count > 0) {
            Reply reply = connection.exchange(request);
            for (int i = 0; i < count; i++) {
                readAnswer(reply);
            }
        }
    }

    private void readAnswer(Reply reply) throws ProtocolException {
        reply.expectSuccess(Domain.VEHICLE.subscribe());
        reply.expectCommand(Domain.VEHICLE.subscribed());
        read(reply);
    }

    private Vehicle readVehicle(String id, Reply reply) throws ProtocolException {
        double x = reply.type(ValueType.POSITION).readDouble();
        double y = reply.readDouble();
        double heading = SumoAngle.toHeadingRadians(reply.variable(ANGLE).typedDouble());
        double speed = reply.variable(SPEED).typedDouble();
        String road = reply.variable(ROAD).typedString();
        int lane = Math.max(-1, reply.variable(LANE_INDEX).typedInt());
        boolean parked = (reply.variable(STOP_STATE).typedInt() & PARKING_BIT) != 0;
        String typeId = reply.variable(TYPE).typedString();
        Vehicle.Type type = types.get(typeId);
        if (type == null) {
            unmeasuredTypes.add(typeId);
            type = new Vehicle.Type(typeId, 0, 0, 0);
        }
        return new Vehicle(id, type, x, y, heading, speed, road, lane, parked);
    }

    private void measureNewTypes() throws IOException {
        if (unmeasuredTypes.isEmpty()) {
            return;
        }
        for (Vehicle.Type type : VehicleTypeQuery.fetch(connection, unmeasuredTypes)) {
            types.put(type.id(), type);
        }
        unmeasuredTypes.clear();
        reported.replaceAll((id, v) ->
                VehicleTypeQuery.withType(v, types.getOrDefault(v.type().id(), v.type())));
    }
}

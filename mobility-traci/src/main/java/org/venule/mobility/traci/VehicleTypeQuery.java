package org.venule.mobility.traci;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.venule.core.mobility.Vehicle;

/**
 * Fetches the bodies and classes of vehicle types. See
 * <a href="https://sumo.dlr.de/docs/TraCI/VehicleType_Value_Retrieval.html">vehicle type value retrieval</a>.
 */
final class VehicleTypeQuery {
    private static final int LENGTH = 0x44;
    private static final int WIDTH = 0x4d;
    private static final int HEIGHT = 0xbc;
    private static final int VEHICLE_CLASS = 0x49;

    private VehicleTypeQuery() {}

    static Vehicle withType(Vehicle v, Vehicle.Type type) {
        return new Vehicle(
                v.id(),
                type,
                v.x(),
                v.y(),
                v.headingRadians(),
                v.speedMetersPerSecond(),
                v.roadId(),
                v.laneIndex(),
                v.parked());
    }

    static boolean isMeasure(int variable) {
        return variable == LENGTH || variable == WIDTH || variable == HEIGHT || variable == VEHICLE_CLASS;
    }

    static List<Vehicle.Type> fetch(Connection connection, Collection<String> ids) throws IOException {
        Domain domain = Domain.VEHICLE_TYPE;
        Request request = new Request();
        for (String id : ids) {
            request.get(domain, LENGTH, id)
                    .get(domain, WIDTH, id)
                    .get(domain, HEIGHT, id)
                    .get(domain, VEHICLE_CLASS, id);
        }
        Reply reply = connection.exchange(request);
        List<Vehicle.Type> types = new ArrayList<>();
        for (String id : ids) {
            types.add(new Vehicle.Type(
                    id,
                    reply.valueOf(domain, LENGTH).typedDouble(),
                    reply.valueOf(domain, WIDTH).typedDouble(),
                    reply.valueOf(domain, HEIGHT).typedDouble(),
                    reply.valueOf(domain, VEHICLE_CLASS).typedString()));
        }
        return types;
    }
}

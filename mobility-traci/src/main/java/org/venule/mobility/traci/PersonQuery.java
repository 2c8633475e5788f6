package org.venule.mobility.traci;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.venule.core.mobility.Vehicle;
import org.venule.mobility.limits.TrafficLimits;

/**
 * Fetches all persons that have departed, whether they walk, wait or ride. See
 * <a href="https://sumo.dlr.de/docs/TraCI/Person_Value_Retrieval.html">person value retrieval</a>.
 */
final class PersonQuery {
    private static final int SPEED = 0x40;
    private static final int POSITION = 0x42;
    private static final int ANGLE = 0x43;
    private static final int TYPE = 0x4f;
    private static final int ROAD = 0x50;

    private final Connection connection;
    private final Map<String, Vehicle.Type> types = new HashMap<>();

    private Set<String> present = Set.of();

    PersonQuery(Connection connection) {
        this.connection = connection;
    }

    /** In order of their ids. It takes two round trips, and one more for each new type. */
    List<Vehicle> fetch() throws IOException {
        Domain domain = Domain.PERSON;
        TreeSet<String> ids = new TreeSet<>(connection
                .exchange(new Request().get(domain, Domain.ID_LIST, ""))
                .valueOf(domain, Domain.ID_LIST)
                .typedStrings());
        TrafficLimits.STANDARD.checkVehicles(() -> "SUMO", ids.size());
        present = ids;
        if (ids.isEmpty()) {
            return List.of();
        }
        Request request = new Request();
        for (String id : ids) {
            for (int variable : new int[] {TYPE, POSITION, ANGLE, SPEED, ROAD}) {
                request.get(domain, variable, id);
            }
        }
        Reply reply = connection.exchange(request);
        List<Vehicle> unmeasured = new ArrayList<>();
        for (String id : ids) {
            Vehicle.Type type = new Vehicle.Type(reply.valueOf(domain, TYPE).typedString(), 0, 0, 0);
            double x = reply.valueOf(domain, POSITION).type(ValueType.POSITION).readDouble();
            double y = reply.readDouble();
            double heading =
                    SumoAngle.toHeadingRadians(reply.valueOf(domain, ANGLE).typedDouble());
            double speed = reply.valueOf(domain, SPEED).typedDouble();
            String road = reply.valueOf(domain, ROAD).typedString();
            unmeasured.add(new Vehicle(id, type, x, y, heading, speed, road, -1, false));
        }
        List<Vehicle> persons = new ArrayList<>();
        for (Vehicle person : unmeasured) {
            persons.add(VehicleTypeQuery.withType(person, measured(person.type().id()))
                    .asPerson());
        }
        return List.copyOf(persons);
    }

    boolean isInSimulation(String id) {
        return present.contains(id);
    }

    /** A command may have changed a type's body. */
    void forgetTypes() {
        types.clear();
    }

    private Vehicle.Type measured(String id) throws IOException {
        Vehicle.Type type = types.get(id);
        if (type == null) {
            type = VehicleTypeQuery.fetch(connection, List.of(id)).get(0);
            types.put(id, type);
        }
        return type;
    }
}

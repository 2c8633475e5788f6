package org.venule.mobility.traci;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.venule.core.mobility.Outline;
import org.venule.mobility.limits.TrafficLimits;

/**
 * Fetches all polygons, thousands a round trip. See
 * <a href="https://sumo.dlr.de/docs/TraCI/Polygon_Value_Retrieval.html">polygon value retrieval</a>.
 */
final class PolygonQuery {
    private static final int SHAPE = 0x4e;
    private static final int TYPE = 0x4f;

    /** Enough to make round trips negligible, and few enough to keep both sides' buffers small. */
    private static final int BATCH = 4096;

    private PolygonQuery() {}

    static List<Outline> fetch(Connection connection, TrafficLimits limits) throws IOException {
        List<String> ids = connection
                .exchange(new Request().get(Domain.POLYGON, Domain.ID_LIST, ""))
                .valueOf(Domain.POLYGON, Domain.ID_LIST)
                .typedStrings();
        long corners = 0;
        limits.checkOutlines(() -> "SUMO", ids.size(), corners);
        List<Outline> outlines = new ArrayList<>(ids.size());
        for (int from = 0; from < ids.size(); from += BATCH) {
            List<String> batch = ids.subList(from, Math.min(ids.size(), from + BATCH));

            Request request = new Request();
            for (String id : batch) {
                request.get(Domain.POLYGON, TYPE, id).get(Domain.POLYGON, SHAPE, id);
            }
            Reply reply = connection.exchange(request);
            for (String id : batch) {
                String type = reply.valueOf(Domain.POLYGON, TYPE).typedString();
                double[] coordinates = reply.valueOf(Domain.POLYGON, SHAPE).typedPolygon();
                corners += coordinates.length / 2;
                limits.checkOutlines(() -> "SUMO", ids.size(), corners);
                outlines.add(new Outline(id, type, coordinates));
            }
        }
        return List.copyOf(outlines);
    }
}

package org.venule.scenarios.run.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.venule.core.mobility.Outline;
import org.venule.mobility.roads.RoadMap;
import org.venule.models.geometry.Rings;
import org.venule.phy.cellular.channel.Cell;
import org.venule.phy.cellular.channel.CellLayout;
import org.venule.phy.cellular.channel.Site;
import org.venule.phy.propagation.Station;
import org.venule.scenarios.run.results.JsonObject;

/** Writes what is on a page's map, in whole decimetres, with each corner as the way from the one before. */
public final class MapJson {
    private static final int MOST_COORDINATES = 1_200_000;

    private MapJson() {}

    static long decimeters(double meters) {
        return Math.round(meters * 10);
    }

    /**
     * Adds the members {@code polygons} and {@code polygonsLeftOut}. If not all fit, buildings come first. A hole
     * follows its polygon and runs the other way round, which leaves it unfilled.
     */
    public static JsonObject withPolygons(JsonObject json, List<Outline> outlines) {
        int room = MOST_COORDINATES;
        List<Outline> joined = Outline.withHolesJoined(outlines);
        int leftOut = joined.size();
        JsonObject polygons = new JsonObject();
        for (boolean buildings : new boolean[] {true, false}) {
            List<long[]> kept = new ArrayList<>();
            for (Outline outline : joined) {
                double[] corners = outline.coordinates();
                if (outline.type().contains("building") == buildings && corners.length < room) {
                    room -= corners.length + 1;
                    kept.add(steps(corners, 0));
                    leftOut--;
                    for (double[] hole : outline.holes()) {
                        room -= hole.length + 1;
                        kept.add(steps(
                                Rings.isAnticlockwise(hole) == Rings.isAnticlockwise(corners)
                                        ? Rings.reversed(hole)
                                        : hole,
                                0));
                    }
                }
            }
            polygons.with(buildings ? "buildings" : "others", kept);
        }
        return json.with("polygons", polygons).with("polygonsLeftOut", leftOut);
    }

    /** Adds the members {@code roads} and {@code lanesLeftOut}. A lane is its width, and then its points. */
    public static JsonObject withRoads(JsonObject json, RoadMap roads) {
        int room = MOST_COORDINATES;
        List<long[]> lanes = new ArrayList<>();
        for (RoadMap.Lane lane : roads.lanes()) {
            room -= lane.shape().length + 1;
            if (room >= 0 && lane.shape().length > 0) {
                long[] numbers = steps(lane.shape(), 1);
                numbers[0] = decimeters(lane.widthMeters());
                lanes.add(numbers);
            }
        }
        List<long[]> junctions = new ArrayList<>();
        for (double[] shape : roads.junctions()) {
            room -= shape.length + 1;
            if (room >= 0 && shape.length > 0) {
                junctions.add(steps(shape, 0));
            }
        }
        return json.with("roads", new JsonObject().with("lanes", lanes).with("junctions", junctions))
                .with("lanesLeftOut", roads.lanes().size() - lanes.size());
    }

    /** The id, the place and the velocity of each station in turn. */
    public static long[] nodes(List<Station> stations) {
        return stations.stream()
                .flatMapToLong(each -> node(each.unit(), each.x(), each.y(), each.velocityX(), each.velocityY()))
                .toArray();
    }

    static LongStream node(int id, double x, double y, double velocityX, double velocityY) {
        return LongStream.of(id, decimeters(x), decimeters(y), decimeters(velocityX), decimeters(velocityY));
    }

    /** In the order of their indexes. The azimuth is in degrees from the north, and null for a cell all round. */
    public static List<JsonObject> cells(CellLayout layout) {
        List<JsonObject> cells = new ArrayList<>();
        for (Cell cell : layout.cells()) {
            Site site = cell.site();
            cells.add(new JsonObject()
                    .with("name", cell.name())
                    .with("place", new long[] {decimeters(site.x()), decimeters(site.y())})
                    .with("azimuth", site.sectors() == 0 ? null : Math.round(site.azimuthDegreesOf(cell.sector()))));
        }
        return cells;
    }

    /** The way to each point from the one before, after some places that are left free. */
    private static long[] steps(double[] points, int free) {
        long[] steps = new long[free + points.length];
        for (int at = 0; at < points.length; at++) {
            steps[free + at] = decimeters(points[at]) - (at < 2 ? 0 : decimeters(points[at - 2]));
        }
        return steps;
    }
}

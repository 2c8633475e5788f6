package org.venule.models.buildings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.valid.IsSimpleOp;
import org.venule.core.mobility.Outline;
import org.venule.models.geometry.NestedAreas;
import org.venule.models.geometry.Rings;

/**
 * Turns a scenario's polygons into buildings. An open outline is closed and repeated points are dropped, silently. One
 * that crosses itself or has no area keeps all its walls, as in Veins, and is named in a warning. One without a wall,
 * or with a coordinate that is no place on earth, is left out and named. A building within another counts too, as in
 * Veins, and is named.
 */
final class OutlineCheck {
    private static final int NAMES_IN_A_WARNING = 10;
    private static final String NESTED =
            "Buildings within buildings add their walls and metres, as in Veins. If one is a"
                    + " courtyard, give it the type \"hole:ID\" with the id of the building around it";
    private static final int FEW_CORNERS = 16;
    private static final double MAX_COORDINATE_METERS = 1e8;

    private final LineIntersector intersector = new RobustLineIntersector();
    private final GeometryFactory geometry = new GeometryFactory();
    private final List<Building> buildings = new ArrayList<>();
    private final Map<String, List<String>> idsByProblem = new LinkedHashMap<>();

    private final List<Outline> sources = new ArrayList<>();

    private OutlineCheck() {}

    static List<Building> buildings(
            List<Outline> outlines, Map<String, ObstacleType> types, Consumer<String> warnings) {
        OutlineCheck check = new OutlineCheck();
        for (Outline outline : outlines) {
            ObstacleType type = types.get(outline.type());
            if (outline.isHole()) {
                check.note("Holes whose type names the id of no polygon are left out", outline);
            } else if (type != null) {
                check.add(outline, type);
            }
        }
        check.noteNested();
        check.idsByProblem.forEach((problem, ids) -> warnings.accept(problem + ": " + named(ids)));
        if (check.buildings.isEmpty() && !outlines.isEmpty()) {
            warnings.accept("No building casts a shadow: none of the " + outlines.size()
                    + " polygons is an outline with a type of the obstacle table " + new TreeSet<>(types.keySet()));
        }
        return check.buildings;
    }

    private void add(Outline outline, ObstacleType type) {
        double[] corners = withoutRepeats(outline.coordinates());
        List<double[]> holes = outline.holes().isEmpty()
                ? List.of()
                : outline.holes().stream()
                        .map(OutlineCheck::withoutRepeats)
                        .filter(hole -> hole.length >= 4)
                        .toList();
        if (!isOnEarth(corners) || !holes.isEmpty() && !holes.stream().allMatch(OutlineCheck::isOnEarth)) {
            note("Polygons with a coordinate that is not a number within 100,000 km are left out", outline);
        } else if (corners.length < 4) {
            note("Polygons with fewer than two distinct points have no wall and are left out", outline);
        } else {
            boolean isSimple = isSimple(corners);
            if (!isSimple) {
                note("Polygons that cross themselves or have no area count with every wall as drawn", outline);
            }
            if (isSimple && !holes.isEmpty() && !Rings.polygon(corners, holes).isValid()) {
                note("Polygons whose holes cross a wall or lie outside count with every wall as drawn", outline);
                isSimple = false;
            }
            buildings.add(Building.of(corners, holes, type, isSimple));
            sources.add(outline);
        }
    }

    private void noteNested() {
        int[] simple = IntStream.range(0, buildings.size())
                .filter(at -> buildings.get(at).isSimple())
                .toArray();
        List<Building> areas = IntStream.of(simple).mapToObj(buildings::get).toList();
        NestedAreas.find(
                        areas.stream().map(Building::box).toList(),
                        at -> Rings.polygon(
                                areas.get(at).corners(), areas.get(at).holes()))
                .stream()
                .forEach(at -> note(NESTED, sources.get(simple[at])));
    }

    private void note(String problem, Outline outline) {
        idsByProblem.computeIfAbsent(problem, key -> new ArrayList<>()).add(outline.id());
    }

    private static String named(List<String> ids) {
        int shown = Math.min(ids.size(), NAMES_IN_A_WARNING);
        return String.join(", ", ids.subList(0, shown))
                + (shown < ids.size() ? " and " + (ids.size() - shown) + " more" : "");
    }

    private static double[] withoutRepeats(double[] points) {
        double[] corners = new double[points.length];
        int size = 0;
        for (int at = 0; at + 1 < points.length; at += 2) {
            if (size == 0 || points[at] != corners[size - 2] || points[at + 1] != corners[size - 1]) {
                corners[size++] = points[at];
                corners[size++] = points[at + 1];
            }
        }
        boolean closed = size > 2 && corners[0] == corners[size - 2] && corners[1] == corners[size - 1];
        return Arrays.copyOf(corners, closed ? size - 2 : size);
    }

    private static boolean isOnEarth(double[] corners) {
        for (double coordinate : corners) {
            if (!(Math.abs(coordinate) <= MAX_COORDINATE_METERS)) {
                return false;
            }
        }
        return true;
    }

    private boolean isSimple(double[] corners) {
        int count = corners.length / 2;
        Coordinate[] ring = Rings.closed(corners);
        if (count > FEW_CORNERS) {
            return IsSimpleOp.isSimple(geometry.createLineString(ring));
        }
        return count > 2 && !hasWallsThatMeet(ring);
    }

    /** Tries all pairs, which for a house is much quicker than the index that {@link IsSimpleOp} builds. */
    private boolean hasWallsThatMeet(Coordinate[] ring) {
        int walls = ring.length - 1;
        if (walls == 3) {
            return Orientation.index(ring[0], ring[1], ring[2]) == Orientation.COLLINEAR;
        }
        for (int wall = 2; wall < walls; wall++) {
            for (int other = wall == walls - 1 ? 1 : 0; other < wall - 1; other++) {
                intersector.computeIntersection(ring[wall], ring[wall + 1], ring[other], ring[other + 1]);
                if (intersector.hasIntersection()) {
                    return true;
                }
            }
        }
        return false;
    }
}

package org.venule.core.mobility;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A polygon as the scenario gives it. It may be open, cross itself or have no area.
 *
 * <p>SUMO's polygons have no holes. So files, TraCI and traces carry a hole as a polygon of its own, whose type is
 * {@link #HOLE_PREFIX} and the id of the polygon around it, until {@link #withHolesJoined} puts it there.
 *
 * @param coordinates x and y of each corner in turn, in metres; nobody changes the array
 * @param holes the same for each hole, such as a courtyard
 */
public record Outline(String id, String type, double[] coordinates, List<double[]> holes) {
    public static final String HOLE_PREFIX = "hole:";

    public Outline(String id, String type, double[] coordinates) {
        this(id, type, coordinates, List.of());
    }

    /** The same polygons with their holes in them. A hole whose polygon is missing stays as it is. */
    public static List<Outline> withHolesJoined(List<Outline> outlines) {
        Map<String, List<double[]>> holesById = new HashMap<>();
        outlines.stream()
                .filter(Outline::isHole)
                .forEach(hole -> holesById
                        .computeIfAbsent(hole.ownerId(), id -> new ArrayList<>())
                        .add(hole.coordinates));
        Set<String> owners = new HashSet<>();
        List<Outline> joined = new ArrayList<>(outlines.size());
        for (Outline outline : outlines) {
            List<double[]> holes = outline.isHole() ? null : holesById.get(outline.id);
            if (holes != null && owners.add(outline.id)) {
                joined.add(new Outline(outline.id, outline.type, outline.coordinates, List.copyOf(holes)));
            } else {
                joined.add(outline);
            }
        }
        joined.removeIf(outline -> outline.isHole() && owners.contains(outline.ownerId()));
        return joined;
    }

    public boolean isHole() {
        return type.startsWith(HOLE_PREFIX);
    }

    private String ownerId() {
        return type.substring(HOLE_PREFIX.length());
    }
}

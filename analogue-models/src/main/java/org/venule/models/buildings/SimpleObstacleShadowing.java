package org.venule.models.buildings;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.venule.core.mobility.Outline;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.MovingLinks;
import org.venule.phy.propagation.ObstacleModel;
import org.venule.phy.propagation.SharedLists;

/**
 * Shadowing by buildings (Sommer, Eckhoff, German and Dressler, WONS 2011): a loss for each wall on the line between
 * the antennas, seen from above, and for each metre inside. An antenna may be inside a building, and buildings may
 * overlap and have holes.
 */
public final class SimpleObstacleShadowing implements ObstacleModel {
    private final List<Outline> outlines;
    private final Map<String, ObstacleType> types;
    private final BuildingTree tree;
    private final ThreadLocal<BuildingSearch> searches;
    private final LineOfSight sight;

    /**
     * @param types the obstacle table; outlines of other types are ignored
     * @param warnings is told, by their ids, of the outlines that are not simple polygons
     */
    public SimpleObstacleShadowing(List<Outline> outlines, Map<String, ObstacleType> types, Consumer<String> warnings) {
        this.outlines = Outline.withHolesJoined(outlines);
        this.types = Map.copyOf(types);
        tree = new BuildingTree(OutlineCheck.buildings(this.outlines, types, warnings));
        searches = ThreadLocal.withInitial(() -> new BuildingSearch(tree));
        sight = new LineOfSight(tree);
    }

    /** Among the same buildings. */
    public LineOfSight sight() {
        return sight;
    }

    /** The outlines whose type is in the obstacle table. */
    public List<Outline> outlines() {
        return outlines.stream()
                .filter(outline -> !outline.isHole() && types.containsKey(outline.type()))
                .toList();
    }

    /** The losses of one of the {@link #outlines}. */
    public ObstacleType typeOf(Outline outline) {
        return Objects.requireNonNull(types.get(outline.type()));
    }

    /** The same buildings for one thread's lines of sight. */
    public NearWalls nearWalls() {
        return new NearWalls(tree);
    }

    @Override
    public void factors(Links links, double[] factors) {
        searches.get().factors(links, factors);
    }

    @Override
    public ObstacleLists findObstacles(MovingLinks links, SharedLists shared) {
        return searches.get().find(links, shared, searches);
    }
}

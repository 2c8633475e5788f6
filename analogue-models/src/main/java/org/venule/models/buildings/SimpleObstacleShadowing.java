package org.venule.models.buildings;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.venule.core.mobility.Outline;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Attenuator;
import org.venule.phy.propagation.Links;

/**
 * Shadowing by buildings (Sommer, Eckhoff, German and Dressler, WONS 2011): a loss for each wall on the line between
 * the antennas, seen from above, and for each metre inside. An antenna may be inside a building, and buildings may
 * overlap. In a city nearly all links are lost, so they are culled together before the rest are followed one by one.
 */
public final class SimpleObstacleShadowing implements AnalogueModel {
    /** To follow fewer links than this is quicker than to sweep around the sender. */
    private static final int LINKS_WORTH_A_SWEEP = 24;

    private final BuildingIndex index;
    private final ThreadLocal<ShadowCull> culls;
    private final ThreadLocal<Ray> rays;

    /**
     * @param types the obstacle table; outlines of other types are ignored
     * @param warnings is told, by their ids, of the outlines that are not simple polygons
     */
    public SimpleObstacleShadowing(List<Outline> outlines, Map<String, ObstacleType> types, Consumer<String> warnings) {
        List<Building> buildings = OutlineCheck.buildings(outlines, types, warnings);
        index = new BuildingIndex(buildings);
        Skyline skyline = new Skyline(buildings);
        culls = ThreadLocal.withInitial(() -> new ShadowCull(skyline));
        int maxCorners = buildings.stream()
                .mapToInt(building -> building.corners().length / 2)
                .reduce(0, Math::max);
        rays = ThreadLocal.withInitial(() -> new Ray(maxCorners));
    }

    @Override
    public double maxGain() {
        return 1;
    }

    @Override
    public void cull(Links links) {
        if (links.size() >= LINKS_WORTH_A_SWEEP) {
            culls.get().cull(links);
        }
    }

    @Override
    public Attenuator prepare(Links links) {
        return (from, to, powerMw) -> attenuate(links, from, to, powerMw);
    }

    private void attenuate(Links links, int from, int to, double[] powerMw) {
        Ray ray = rays.get();
        ray.startAt(links.senderX(), links.senderY());
        for (int link = from; link < to; link++) {
            ray.aimAt(links, link);
            index.trace(ray);
            Links.scale(powerMw, link, ray.factor());
        }
    }
}

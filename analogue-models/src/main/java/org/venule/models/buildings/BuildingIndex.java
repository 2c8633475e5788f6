package org.venule.models.buildings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Finds the buildings on a ray. They are kept in tiers by size, so that one factory does not widen the search among all
 * houses. Immutable.
 */
final class BuildingIndex {
    private static final double SMALLEST_TIER_METERS = 20;
    private static final double TIER_RATIO = 3;

    private record Tier(StripWalk eastWest, StripWalk northSouth) {}

    private final Tier[] tiers;

    BuildingIndex(List<Building> buildings) {
        Map<Double, List<Building>> byRadius = new TreeMap<>();
        buildings.forEach(building -> byRadius.computeIfAbsent(tierRadius(building), key -> new ArrayList<>())
                .add(building));
        tiers = byRadius.values().stream().map(BuildingIndex::tier).toArray(Tier[]::new);
    }

    private static double tierRadius(Building building) {
        double radius = SMALLEST_TIER_METERS;
        while (radius < building.radius()) {
            radius *= TIER_RATIO;
        }
        return radius;
    }

    private static Tier tier(List<Building> buildings) {
        double greatest = buildings.stream().mapToDouble(Building::radius).reduce(SMALLEST_TIER_METERS / 2, Math::max);
        return new Tier(
                new StripWalk(buildings, Building::centreX, Building::centreY, greatest),
                new StripWalk(buildings, Building::centreY, Building::centreX, greatest));
    }

    /** Lets the ray cross every building on its way, or enough of them to be lost. */
    void trace(Ray ray) {
        boolean eastWest = Math.abs(ray.east()) >= Math.abs(ray.north());
        double u = eastWest ? ray.x() : ray.y();
        double v = eastWest ? ray.y() : ray.x();
        double alongU = eastWest ? ray.east() : ray.north();
        double alongV = eastWest ? ray.north() : ray.east();
        for (Tier tier : tiers) {
            (eastWest ? tier.eastWest() : tier.northSouth()).walk(ray, u, v, alongU, alongV);
        }
    }
}

package org.venule.models.buildings;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.venule.models.geometry.Signs;
import org.venule.models.geometry.StripIndex;

/**
 * Leads a ray through buildings of similar size, strip by strip from the sender, until it ends or is lost. The strips
 * lie across one axis, u, and serve the rays that run closer to that axis than to the other, v. A building is listed
 * once, by its centre, and the search is widened by the greatest radius. Immutable.
 */
final class StripWalk {
    private static final double STRIP_RADII = 3;
    private static final double CELL_RADII = 0.5;
    private static final int CIRCLE = 3;

    private final StripIndex index;
    private final double greatestRadius;
    /** u, v and radius of each slot's building. */
    private final double[] circles;

    private final double[][] corners;
    private final ObstacleType[] types;

    StripWalk(
            List<Building> buildings,
            ToDoubleFunction<Building> u,
            ToDoubleFunction<Building> v,
            double greatestRadius) {
        double[] centreU = buildings.stream().mapToDouble(u).toArray();
        double[] centreV = buildings.stream().mapToDouble(v).toArray();
        this.greatestRadius = greatestRadius;
        index = new StripIndex(centreU, centreV, STRIP_RADII * greatestRadius, CELL_RADII * greatestRadius);
        circles = new double[CIRCLE * centreU.length];
        corners = new double[centreU.length][];
        types = new ObstacleType[centreU.length];
        for (int slot = 0; slot < centreU.length; slot++) {
            Building building = buildings.get(index.point(slot));
            circles[CIRCLE * slot] = u.applyAsDouble(building);
            circles[CIRCLE * slot + 1] = v.applyAsDouble(building);
            circles[CIRCLE * slot + 2] = building.radius();
            corners[slot] = building.corners();
            types[slot] = building.type();
        }
    }

    /** For a ray from (u, v) to (u + alongU, v + alongV), where |alongU| is at least |alongV|. */
    void walk(Ray ray, double u, double v, double alongU, double alongV) {
        double slope = alongV / alongU;
        double secant = Math.sqrt(1 + slope * slope);
        double intercept = v - slope * u;
        double halfStrip = index.stripMeters() / 2;
        double spread = Math.abs(slope) * halfStrip + secant * greatestRadius;
        int step = 1 - 2 * Signs.negative(alongU);
        int end = index.strip(u + alongU + step * greatestRadius) + step;
        for (int strip = index.strip(u - step * greatestRadius); strip != end && !ray.isLost(); strip += step) {
            double middle = intercept + slope * (index.stripStart(strip) + halfStrip);
            int endSlot = index.endSlot(strip, middle + spread);
            for (int slot = index.firstSlot(strip, middle - spread); slot < endSlot; slot++) {
                double offLine = circles[CIRCLE * slot + 1] - intercept - slope * circles[CIRCLE * slot];
                if (Math.abs(offLine) <= secant * circles[CIRCLE * slot + 2]) {
                    ray.cross(corners[slot], types[slot]);
                }
            }
        }
    }
}

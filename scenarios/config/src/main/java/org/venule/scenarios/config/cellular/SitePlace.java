package org.venule.scenarios.config.cellular;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.venule.core.mobility.Bounds;

/**
 * Where a site is, in SUMO's frame.
 *
 * @param given what its source says in place of some keys, by their names and in their usual units
 */
record SitePlace(double x, double y, Map<String, Double> given) {
    /** How many sites {@link #onGrid} makes at most. */
    static double countOnGrid(Bounds map, double spacing) {
        return (2 * steps(map.top() - map.bottom(), rowSpacing(spacing)) + 1)
                * (2 * steps(map.right() - map.left(), spacing) + 1);
    }

    /** A hexagonal grid with a site in the middle of the map, and with all others whose hexagon reaches the map. */
    static List<SitePlace> onGrid(Bounds map, double spacing) {
        List<SitePlace> places = new ArrayList<>();
        int rows = (int) steps(map.top() - map.bottom(), rowSpacing(spacing));
        int columns = (int) steps(map.right() - map.left(), spacing);
        double halfWidth = (map.right() - map.left()) / 2;
        for (int row = -rows; row <= rows; row++) {
            for (int column = -columns - 1; column <= columns; column++) {
                double east = (column + (row % 2 == 0 ? 0 : 0.5)) * spacing;
                if (Math.abs(east) < halfWidth + spacing / 2) {
                    double y = (map.bottom() + map.top()) / 2 + row * rowSpacing(spacing);
                    places.add(new SitePlace(map.left() + halfWidth + east, y, Map.of()));
                }
            }
        }
        return places;
    }

    private static double rowSpacing(double spacing) {
        return spacing * Math.sqrt(3) / 2;
    }

    private static double steps(double length, double spacing) {
        return Math.floor(length / 2 / spacing + 0.5);
    }
}

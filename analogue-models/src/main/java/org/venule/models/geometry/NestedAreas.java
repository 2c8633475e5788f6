package org.venule.models.geometry;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedPolygon;

/** Finds the areas that lie wholly within another. One in a hole does not, and of two equal ones the later does. */
public final class NestedAreas {
    private static final double CELL_METERS = 20;

    private NestedAreas() {}

    /**
     * The numbers of these areas.
     *
     * @param boxes the rectangle around each area
     * @param areas gives valid geometries, and is asked only for those whose boxes are nested
     */
    public static BitSet find(List<Envelope> boxes, IntFunction<Polygon> areas) {
        double[] west = new double[boxes.size()];
        double[] south = new double[boxes.size()];
        for (int number = 0; number < west.length; number++) {
            west[number] = boxes.get(number).getMinX();
            south[number] = boxes.get(number).getMinY();
        }
        StripIndex corners = new StripIndex(west, south, CELL_METERS, CELL_METERS);
        BitSet nested = new BitSet();
        for (int outer = 0; outer < west.length; outer++) {
            addThoseWithin(outer, boxes, areas, corners, nested);
        }
        return nested;
    }

    private static void addThoseWithin(
            int outer, List<Envelope> boxes, IntFunction<Polygon> areas, StripIndex corners, BitSet nested) {
        Envelope box = boxes.get(outer);
        PreparedPolygon around = null;
        for (int strip = corners.strip(box.getMinX()); strip <= corners.strip(box.getMaxX()); strip++) {
            int end = corners.endSlot(strip, box.getMaxY());
            for (int slot = corners.firstSlot(strip, box.getMinY()); slot < end; slot++) {
                int inner = corners.point(slot);
                if (inner != outer && !nested.get(inner) && box.covers(boxes.get(inner))) {
                    around = around == null ? new PreparedPolygon(areas.apply(outer)) : around;
                    Geometry area = areas.apply(inner);
                    nested.set(inner, covers(around, area) && (outer < inner || !area.covers(around.getGeometry())));
                }
            }
        }
    }

    /** Most neighbours have a corner outside, which spares them the costly test. */
    private static boolean covers(PreparedPolygon around, Geometry area) {
        for (Coordinate corner : area.getCoordinates()) {
            if (around.getPointLocator().locate(corner) == Location.EXTERIOR) {
                return false;
            }
        }
        return around.covers(area);
    }
}

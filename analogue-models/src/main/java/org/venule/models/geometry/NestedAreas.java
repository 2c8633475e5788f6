package org.venule.models.geometry;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Finds the areas that lie wholly within another. One in a hole does not, and of two equal ones the later does. */
public final class NestedAreas {
    private NestedAreas() {}

    /**
     * The numbers of these areas.
     *
     * @param boxes the rectangle around each area
     * @param areas gives valid geometries, and is asked only for those whose boxes are nested
     */
    public static BitSet find(List<Envelope> boxes, IntFunction<Geometry> areas) {
        HPRtree tree = new HPRtree();
        for (int number = 0; number < boxes.size(); number++) {
            tree.insert(boxes.get(number), number);
        }
        Map<Integer, PreparedGeometry> prepared = new HashMap<>();
        BitSet nested = new BitSet();
        for (int inner = 0; inner < boxes.size(); inner++) {
            for (Object item : tree.query(boxes.get(inner))) {
                int outer = (Integer) item;
                if (outer != inner && boxes.get(outer).covers(boxes.get(inner))) {
                    PreparedGeometry around =
                            prepared.computeIfAbsent(outer, key -> PreparedGeometryFactory.prepare(areas.apply(key)));
                    Geometry area = areas.apply(inner);
                    if (around.covers(area) && (outer < inner || !area.covers(around.getGeometry()))) {
                        nested.set(inner);
                        break;
                    }
                }
            }
        }
        return nested;
    }
}

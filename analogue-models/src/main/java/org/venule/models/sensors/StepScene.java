package org.venule.models.sensors;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venule.core.mobility.Vehicle;
import org.venule.models.geometry.StripIndex;

/** The vehicles and persons of one mobility step, indexed by place and by number. Immutable. */
final class StepScene {
    private static final double STRIP_METERS = 64;
    private static final double CELL_METERS = 16;

    /** In the order of the index's slots. */
    final BodyBox[] boxes;

    final StripIndex index;
    final double greatestRadius;

    private final Int2ObjectMap<Vehicle> byNumber = new Int2ObjectOpenHashMap<>();

    StepScene(List<BodyBox> unsorted) {
        index = new StripIndex(
                unsorted.stream().mapToDouble(BodyBox::y).toArray(),
                unsorted.stream().mapToDouble(BodyBox::x).toArray(),
                STRIP_METERS,
                CELL_METERS);
        boxes = new BodyBox[unsorted.size()];
        Arrays.setAll(boxes, slot -> unsorted.get(index.point(slot)));
        greatestRadius = unsorted.stream().mapToDouble(BodyBox::radius).max().orElse(0);
        unsorted.forEach(box -> byNumber.put(box.owner().object(), box.owner().truth()));
    }

    /** Null if it is not on the road. */
    @Nullable
    Vehicle vehicle(int object) {
        return byNumber.get(object);
    }
}

package org.venule.core.measures;

import java.util.List;
import org.venule.core.mobility.Bounds;

/**
 * How a run takes its measures by distance and by place.
 *
 * @param senderArea only senders in one of these rectangles count by distance; without any, all do
 * @param awarenessWindow how long a reception keeps a node aware of its sender
 * @param cellMeters the side of a square of the map
 * @param cellRangeMeters the reception ratio of a square counts the bins of distance below it
 */
public record MeasureSettings(
        List<Bounds> senderArea,
        long awarenessWindow,
        boolean splitsByMessage,
        double cellMeters,
        double cellRangeMeters) {
    boolean countsSenderAt(double x, double y) {
        return senderArea.isEmpty() || senderArea.stream().anyMatch(rectangle -> rectangle.contains(x, y));
    }
}

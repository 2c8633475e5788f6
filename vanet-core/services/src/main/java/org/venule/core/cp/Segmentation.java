package org.venule.core.cp;

import java.util.ArrayList;
import java.util.List;

/**
 * Divides the objects of one generation event among CPMs of a limited length. The first has the sensors.
 *
 * @param mostBytes of one CPM
 */
record Segmentation(int mostBytes, boolean isFromVehicle) {
    /** Whether a segment holds these sensors, and another any one object. */
    boolean hasRoomFor(List<SensorInformation> sensors) {
        return Cpm.bytes(isFromVehicle, true, sensors, 0) <= mostBytes
                && Cpm.bytes(isFromVehicle, true, List.of(), PerceivedObject.MOST_BITS) <= mostBytes;
    }

    /** The objects of each segment, in their order. Those that the last possible one cannot hold are left out. */
    List<List<PerceivedObject>> split(List<SensorInformation> sensors, List<PerceivedObject> objects) {
        if (endOfSegment(false, sensors, objects, 0) == objects.size()) {
            return List.of(objects);
        }
        List<List<PerceivedObject>> segments = new ArrayList<>();
        for (int start = 0; start < objects.size() && segments.size() < Cpm.MOST_SEGMENTS; ) {
            int end = endOfSegment(true, segments.isEmpty() ? sensors : List.of(), objects, start);
            segments.add(objects.subList(start, end));
            start = end;
        }
        return segments;
    }

    private int endOfSegment(
            boolean isSegmented, List<SensorInformation> sensors, List<PerceivedObject> objects, int start) {
        int bits = 0;
        int end = start;
        for (; end < objects.size() && end - start < Cpm.MOST_OBJECTS; end++) {
            bits += objects.get(end).bits();
            if (Cpm.bytes(isFromVehicle, isSegmented, sensors, bits) > mostBytes) {
                break;
            }
        }
        return end;
    }
}
